// In a large project only the files that may be loaded together with an operator are searched.
const { scratch } = require('./support');

const FILLER = `/* ${'unrelated '.repeat(30_000)} */ export const filler = 1;`;
const BULK = { 'src/filler-1.ts': FILLER, 'src/filler-2.ts': FILLER };

const REGISTRY = `
  export const steps: ((n: number) => number)[] = [];
  export function register(step: (n: number) => number) { steps.push(step); }`;

const main = (head = '') => `
  import { register, steps } from './registry';
  import { print, remote } from './remote';
  ${head}
  register((n) => n + 1);
  remote(() => steps.map((step) => step(10))).then(print);`;

const PLUGIN = `
  import { register } from './registry';
  export function install() { register((n) => n * 2); }`;

function build(files) {
  const project = scratch({ 'src/registry.ts': REGISTRY, 'src/main.ts': main(), ...files });
  project.build();
  return project;
}

function outputOf(project, ...args) {
  const { stdout, stderr } = project.node([...args, 'out/src/main.js']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const LOAD_UNSEEN = ['-e', "require('./out/src/plugin').install(); require('./out/src/main');"];

test('a file that is not loaded with the closure stays as it is, and its function is refused if it turns up', () => {
  const project = build({ ...BULK, 'src/plugin.ts': PLUGIN });
  expect(outputOf(project)).toEqual([11]);
  expect(project.read('out/src/plugin.js')).not.toContain('enclose-ts');
  expect(project.node(LOAD_UNSEEN).stderr).toContain('not-compiled');
});

test('a small project is searched whole', () => {
  expect(outputOf(build({ 'src/plugin.ts': PLUGIN }), ...LOAD_UNSEEN)).toEqual([20, 11]);
});

test.each([
  ['is imported', { 'src/main.ts': main("import { install } from './plugin'; install();") }, []],
  ['is loaded by a computed path', { 'src/main.ts': main("require('./plug' + 'in').install();") }, []],
  [
    'is loaded by an importer of the closure',
    { 'src/start.ts': "export const start = () => [require('./plugin').install(), require('./main')];" },
    ['-e', "require('./out/src/start').start()"],
  ],
  ['registers itself', { 'src/plugin.ts': `${PLUGIN}\nregister((n) => n * 2);` }, ['-r', './out/src/plugin.js']],
  [
    'calls a function of its own to register',
    { 'src/plugin.ts': `${PLUGIN}\ninstall();` },
    ['-r', './out/src/plugin.js'],
  ],
  ['may be loaded by a component', { 'src/view.ts': "export * from './view.vue';" }, LOAD_UNSEEN],
])('a file that %s is searched', (_, files, args) => {
  expect(outputOf(build({ ...BULK, 'src/plugin.ts': PLUGIN, ...files }), ...args)).toEqual([20, 11]);
});

test('the set-up of a preloaded script travels with its functions', () => {
  const project = build({
    ...BULK,
    'src/main.ts': `
      import { print, remote } from './remote';
      remote(() => (globalThis as any).triple(2)).then(print);`,
    'src/preload.ts': "import './globals';",
    'src/globals.ts': "import { times } from './times';\n(globalThis as any).triple = times(3);",
    'src/times.ts': 'export const times = (k: number) => (n: number) => n * k;',
  });
  expect(outputOf(project, '-r', './out/src/preload.js')).toBe(6);
});

test('an untyped pool makes an operator of a function in a file that imports none', () => {
  const project = build({
    ...BULK,
    'src/main.ts': `
      import { createPool } from 'enclose-ts/threads';
      import { total } from './total';
      const pool = createPool({ threads: 1 });
      total(pool, 3).then((sum: number[]) => console.log(JSON.stringify(sum))).finally(() => pool.close());`,
    'src/total.ts': `
      import * as parallel from './parallel';
      export const total = (pool: any, k: number) => parallel.map(pool, (n: number) => n * k);`,
    'src/parallel.ts': 'export const map = (pool: any, fn: any) => pool.map([1, 2], fn);',
  });
  expect(outputOf(project)).toEqual([3, 6]);
  expect(project.manifest().closures.map(({ file }) => file)).toContain('src/total.ts');
});
