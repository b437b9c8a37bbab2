// What the manifest says of a real project, and what an edit changes in it.
const Ajv = require('ajv');
const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const JOB = `import { pack } from 'enclose-ts';
import { clamp } from './clamp';

export class Job {
  limit = 9;
  unused = 'a';
  scale(n: number) {
    return clamp(n * 2, this.limit);
  }
  run() {
    return [pack((n: number) => this.scale(n) + 1), pack(() => 'a b')];
  }
}
`;
const CLAMP = `export const clamp = (n: number, max: number) => Math.min(n, max);
export const other = () => 1;
`;

/** Each edit is a copy of the two files in a folder of its own, so that one analysis serves them all. */
const SAME_HASH = {
  comments: [JOB.replace('=> this', '=> /* twice */ this').replace('return clamp', '// why\nreturn clamp'), CLAMP],
  spacing: [JOB.replace('this.scale(n) + 1', '\n\tthis.scale( n )+1'), CLAMP.replace('(n, max)', '(n,\n  max)')],
  'line-ends': [JOB.replaceAll('\n', '\r\n'), CLAMP.replaceAll('\n', '\r\n')],
  'byte-order-mark': [`\ufeff${JOB}`, CLAMP],
  types: [JOB.replace('scale(n: number)', 'scale(n: number): number'), CLAMP],
  'lines-above': [JOB.replace('export class', 'export const first = () => pack(() => 1);\n\nexport class'), CLAMP],
  'method-above': [JOB.replace('  run()', '  retry() { return pack(() => 2); }\n  run()'), CLAMP],
  'unreached-code': [JOB.replace("'a';", "'b';"), CLAMP.replace('() => 1', '() => 2')],
  'captured-value': [JOB.replace('= 9', '= 10'), CLAMP],
};
const OTHER_HASH = {
  closure: [JOB.replace('+ 1', '+ 2'), CLAMP],
  method: [JOB.replace('n * 2', 'n * 3'), CLAMP],
  helper: [JOB, CLAMP.replace('min', 'max')],
};

const VALUES = `import { pack } from 'enclose-ts';
const apiKey = 'hunter2-string';
const pin = 80417263;
const big = 91827364n;
const settings = { user: 'hunter2-member', codes: ['hunter2-element', 55667788] } as const;
const wrapped = Object.freeze({ word: 'hunter2-frozen' });
const sign = () => 'hunter2-result' as const;
const blocked = { word: 'hunter2-blocked', later: Promise.resolve('hunter2-promised' as const) } as const;
class Vault { readonly phrase = 'hunter2-field'; open() { return pack(() => [this.phrase]); } }
pack(() => [apiKey, pin, big, settings, wrapped, sign()]);
pack(() => blocked);
`;

let project, manifest;
beforeAll(() => {
  const copies = { original: [JOB, CLAMP], string: [JOB.replace('a b', 'a  b'), CLAMP], ...SAME_HASH, ...OTHER_HASH };
  project = createProject({
    'values.ts': VALUES,
    'shapes.ts': 'class Shape { sides = 3; }\nexport const make = () => new Shape();',
    'foreign-type.ts': `import { pack } from 'enclose-ts';
      import * as shapes from './shapes';
      const all = { shapes, one: shapes.make() };
      pack(() => all);`,
  });
  for (const [name, [job, clamp]] of Object.entries(copies)) {
    project.write({ [`${name}/job.ts`]: job, [`${name}/clamp.ts`]: clamp });
  }
  checkAsJson(project);
  manifest = project.manifest();
});
afterAll(() => project.remove());

const closureOf = (folder, index = 0) => manifest.closures.find(({ id }) => id === `${folder}/job.ts#Job.run:${index}`);

test('it fits the schema', () => {
  const validate = new Ajv().compile(require('enclose-ts/manifest.schema.json'));
  validate(manifest);
  expect(validate.errors).toBeNull();
});

test.each(Object.keys(SAME_HASH))('the id, hash and captures survive: %s', (name) => {
  const { hash, captures } = closureOf('original');
  expect(closureOf(name)).toMatchObject({ hash, captures });
});

test.each(Object.keys(OTHER_HASH))('an edit to the %s changes the hash, and not that of its neighbour', (name) => {
  expect(closureOf(name).hash).not.toBe(closureOf('original').hash);
  expect(closureOf(name, 1).hash).toBe(closureOf('original', 1).hash);
});

test('spacing inside a string is code', () => {
  expect(closureOf('string', 1).hash).not.toBe(closureOf('original', 1).hash);
});

test('it holds no captured value, not even as a literal type', () => {
  const text = JSON.stringify(manifest.closures.filter(({ file }) => file === 'values.ts'));
  expect(text).toContain('apiKey');
  expect(text.match(/hunter2-\w+|80417263|91827364|55667788/g)).toBeNull();
});

test('it holds no absolute path', () => {
  expect(JSON.stringify(manifest)).not.toContain(project.dir);
});

test('a build writes the same bytes, for the whole project, and drops a deleted file', () => {
  const written = project.read('enclose.manifest.json');
  project.write('enclose.manifest.json', null);
  const build =
    "require('@babel/core').transformFileSync('shapes.ts', { plugins: ['enclose-ts/babel'], presets: ['@babel/preset-typescript'] })";
  expect(project.node(['-e', build]).stderr).toBe('');
  expect(project.read('enclose.manifest.json')).toBe(written);

  project.write('helper', null);
  project.node(['-e', build]);
  expect(project.manifest().closures).toEqual(manifest.closures.filter(({ file }) => !file.startsWith('helper/')));
});
