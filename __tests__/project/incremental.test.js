// Whatever is done to a project, the plan that a watcher or the next process makes must be the one made from nothing.
// SEED and EDITS choose another run, or a longer one.
const path = require('node:path');
const { scratch, SMALL_TSCONFIG } = require('./scratch');

const { SEED = '1', EDITS = '24' } = process.env;

const job = (n) => `import { pack } from 'enclose-ts';
import { Base } from './base-${n % 4}';
import { scale } from './helper-${n % 6}';

export class Job${n} extends Base {
  pending = Promise.resolve(1);
  weigh(x: number) { return super.weigh(x) * 2 + ${n}; }
  plain() { return pack((x: number) => x - 1); }
  helped() { return pack((x: number) => scale(x + 3) + this.size); }
  inherited() { return pack((x: number) => this.label(x) + ' of ' + this.weigh(x)); }
  lazy() { return pack(async (x: number) => (await import('./lazy-${n % 5}.js')).half(x) * 5); }
  rejected() { return pack(() => [this.pending, this.size * 7]); }
}
`;

const numbered = (name, count, textOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/${name}-${n}.ts`, textOf(n)]));

const FILES = {
  'tsconfig.json': SMALL_TSCONFIG,
  ...numbered('job', 12, job),
  ...numbered('helper', 6, (n) => `const step = ${n};\nexport function scale(x: number) { return x * 10 + step; }\n`),
  ...numbered('lazy', 5, (n) => `export function half(x: number) { return x / 2 + ${n}; }\n`),
  ...numbered(
    'base',
    4,
    (n) => `export class Base {
  #unit = 'kg';
  size = ${n};
  weigh(x: number) { return x * 3; }
  label(x: number) { return x + ' ' + this.#unit; }
  idle(x: number) { return x + 4; }
}
`,
  ),
};

test('random edits, renames and deletions give the plan of a cold analysis', () => {
  const project = scratch(FILES);
  const script = path.join(__dirname, 'random-edits.js');
  const { stdout, stderr } = project.node([script, SEED, EDITS], { timeout: undefined });
  expect(stderr).toBe('');
  const { patched, analysed } = JSON.parse(stdout);
  expect(Math.min(patched.watcher, patched.newProcess, analysed)).toBeGreaterThan(0);
});
