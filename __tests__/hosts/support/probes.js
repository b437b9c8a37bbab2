// Programs that are built beside the fixtures, and that report on the host which built them.

/** Where a stack trace, through the source map, puts an error after and inside code that was rewritten. */
const SOURCE_MAP = `import { remote } from '../support/remote';

type Unused = { removed: 'by the compiler' };
const note = 'é😀';
class Job {
  by = 2;
  fail(): string { return new Error(note).stack!; }
  async run() {
    const closure = (): [number, string] => [this.by + this.fail().length, new Error(note).stack!];
    await remote(closure); const after = new Error().stack!;
    return [this.fail(), closure()[1], after];
  }
}
export const main = () => new Job().run();
`;

/** Toolchains differ on which fields an instance has, and in what order, and on whether they run setters. */
const CLASS_FIELDS = `import { remote } from '../support/remote';
import { Plain } from './plain.js';

class Base { inherited = 1; }
class Item extends Base {
  unset?: number;
  first = 1;
  constructor(public given: number) { super(); }
}
class Watched { log: number[] = []; set size(value: number) { this.log.push(value); } }
// @ts-ignore
class Sized extends Watched { size = 2; }
const describe = () => [Object.keys(new Item(3)), new Sized().log, Object.entries(new Plain())];
export const main = async () => ({ local: describe(), shipped: await remote(describe) });
`;

const PLAIN_CLASS = `class Watched { log = []; set size(value) { this.log.push(value); } }
export class Plain extends Watched { empty; size = 2; }
`;

const probe = (name, text, more) => ({
  name,
  input: 'input.ts',
  sources: { 'input.ts': text, ...more },
  header: () => undefined,
});

const CLASS_FIELDS_PROBE = probe('class-fields', CLASS_FIELDS, { 'plain.js': PLAIN_CLASS });
const PROBES = [probe('source-map', SOURCE_MAP), CLASS_FIELDS_PROBE];

module.exports = { CLASS_FIELDS_PROBE, PROBES, SOURCE_MAP, probe };
