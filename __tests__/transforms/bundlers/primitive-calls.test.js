// Which files a page can bundle with no walk. A wrong yes would refuse a call that works.
const path = require('node:path');
const { Build } = require('../../../dist/transforms/bundlers/build');
const { sendsOnlyPrimitives } = require('../../../dist/transforms/bundlers/output/primitives');
const { createProject } = require('../../support/project');

const IMPORT = "import { createPool } from 'enclose-ts/web';\ndeclare const given: string;\n";
const run = (args) => `createPool().run(${args});`;
const given = (argument) => run(`(it: unknown) => it, ${argument}`);

const PASSING = {
  literals: given("1, 'a', true, null, undefined, 2n"),
  operators: given('given + 1, -given.length, `${given}`, typeof given, given === "a"'),
  conversions: given('Number(given), JSON.stringify(given)'),
  choices: given("given ? 1 : 'a', 1 || (2 as number)"),
  constants: `const a = 1, b = a; ${run('(n: number) => n + b, a')}`,
  'a named pool': `const pool = createPool({ threads: 2 }), timed = pool.with({ timeout: 1 });
    export const ask = (text: string) => timed.run((it: string) => it.length, String(text)).then(() => pool.close());`,
  'another variable of that name': 'const pool = createPool(); pool.run(() => 1); export const id = (pool: 1) => pool;',
  'quiet globals': run('async () => { const seen: Map<string, Date> = new Map(); return { seen, a: Math.PI }; }'),
};

const FAILING = {
  'an argument that only its type vouches for': given('given'),
  'a choice of one': given('1 && given'),
  'an assignment': `let a; ${given('(a = given)')}`,
  'a variable': `let a: unknown = 1; a = given; ${given('a')}`,
  'a spread': given('...[1]'),
  'a destructured constant': `const { length } = 'a'; ${given('length')}`,
  'a shadowed constant': `const a = 1; export const ask = (a: string) => createPool().run(() => a);`,
  'a shadowed conversion': `const Number = (it: string) => [it]; ${given('Number(given)')}`,
  'a captured object': `const a = { b: 1 }; ${run('() => a.b')}`,
  'a captured function': `const twice = (n: number) => 2 * n; ${run('() => twice(1)')}`,
  'a closure with a name': `const one = () => 1; ${run('one')}`,
  'a timer': run('() => { const a = [1]; setTimeout(() => a.pop()); return a; }'),
  'a timer in a shorthand': run('() => Object.keys({ setTimeout })'),
  'an exported pool': 'export const pool = createPool(); pool.run(() => 1);',
  'a pool that is exported later': 'const pool = createPool(); pool.run(() => 1); export { pool };',
  'a pool that is passed on': 'const pool = createPool(); pool.run(() => 1); console.log({ pool });',
  'a pool that is the default export': 'const pool = createPool(); pool.run(() => 1); export default pool;',
  'a pool that a namespace exports': 'export namespace all { export const pool = createPool(); pool.run(() => 1); }',
  'a view that is passed on': 'const pool = createPool(); pool.run(() => 1); console.log(pool.with({}));',
  'createPool passed on': `${run('() => 1')} export { createPool };`,
  'another method': 'createPool().map([1], (n) => n);',
  'a limit': 'createPool({ maxBytes: 10 }).run(() => 1);',
  'the rest of the runtime': `${run('() => 1')} export { inspect } from 'enclose-ts';`,
};

const fileOf = (name) => `src/${name.replaceAll(' ', '-')}.ts`;

let project;
let build;
beforeAll(() => {
  const files = Object.entries({ ...PASSING, ...FAILING }).map(([name, text]) => [fileOf(name), IMPORT + text]);
  project = createProject(Object.fromEntries(files));
  build = new Build(project.dir, { manifest: false });
  build.start();
});
afterAll(() => project.remove());

function passes(name) {
  const file = path.join(project.dir, fileOf(name));
  return sendsOnlyPrimitives(file, build.textOf(file), build.rewriteOf(file));
}

test.each(Object.keys(PASSING))('a file with %s needs no walk', (name) => expect(passes(name)).toBe(true));

test.each(Object.keys(FAILING))('a file with %s keeps the walk', (name) => expect(passes(name)).toBe(false));
