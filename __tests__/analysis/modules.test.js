const fs = require('node:fs');
const path = require('node:path');
const { scratch, shippedOutput } = require('./support');

const link = (project, from, to) => {
  fs.mkdirSync(path.dirname(path.join(project.dir, from)), { recursive: true });
  fs.symlinkSync(path.join(project.dir, to), path.join(project.dir, from), 'junction');
};
const capturesOf = (project) =>
  project.manifest().closures.flatMap(({ captures }) => captures.map(({ path, kind }) => `${kind} ${path}`));

/** Stands for whatever resolves aliases in a user's build. */
const rewriteImports = (map) => () => ({
  visitor: {
    ImportDeclaration({ node }) {
      node.source.value = map[node.source.value] ?? node.source.value;
    },
  },
});

test('code behind a path alias travels by value', () => {
  const project = scratch({
    'tsconfig.json': { compilerOptions: { paths: { '@lib/*': ['./src/lib/*'] } }, include: ['src'] },
    'src/lib/tax.ts': `const RATE = 0.5; export const tax = (n: number) => n * RATE;`,
    'src/main.ts': `import { tax } from '@lib/tax'; import { print, remote } from './remote'; remote(() => tax(8)).then(print);`,
  });
  expect(shippedOutput(project, { plugins: [rewriteImports({ '@lib/tax': './lib/tax' })] })).toBe(4);
  expect(capturesOf(project)).toEqual(['variable RATE', 'function tax']);
});

test('a workspace travels by value from its sources, and by reference once it is built', () => {
  const project = scratch({
    'packages/live/package.json': { name: '@acme/live', main: 'index.ts' },
    'packages/live/index.ts': `let bonus = 0; export const set = (n: number) => (bonus = n); export const add = (n: number) => n + bonus;`,
    'out/built/package.json': { name: '@acme/built', main: 'index.js', types: 'index.d.ts' },
    'out/built/index.js': `exports.twice = (n) => n * 2;`,
    'out/built/index.d.ts': `export declare const twice: (n: number) => number;`,
    'src/main.ts': `
      import { add, set } from '@acme/live';
      import { twice } from '@acme/built';
      import { print, remote } from './remote';
      set(5);
      remote(() => twice(add(1))).then(print);`,
  });
  link(project, 'node_modules/@acme/live', 'packages/live');
  link(project, 'node_modules/@acme/built', 'out/built');
  expect(shippedOutput(project, { plugins: [rewriteImports({ '@acme/live': '../packages/live' })] })).toBe(12);
  expect(capturesOf(project)).toEqual(['function add', 'variable bonus', 'import twice']);
});

test('a workspace that the build leaves out is imported by the worker', () => {
  const project = scratch({
    'out/plain/package.json': { name: 'plain', main: 'index.js' },
    'out/plain/index.js': `exports.twice = (n) => n * 2;`,
    'src/main.ts': `import { twice } from 'plain'; import { print, remote } from './remote'; remote(() => twice(4)).then(print);`,
  });
  link(project, 'node_modules/plain', 'out/plain');
  expect(shippedOutput(project)).toBe(8);
});

test('an instance of such a workspace travels with its class, which the worker imports', () => {
  const project = scratch({
    'out/plain/package.json': { name: 'plain', main: 'index.js' },
    'out/plain/index.js': `export class Shape { area() { return 0; } }`,
    'src/main.ts': `
      import { print, remote } from './remote';
      import { Shape } from 'plain';
      const shape = new Shape();
      remote(() => shape instanceof Shape).then(print);`,
  });
  link(project, 'node_modules/plain', 'out/plain');
  project.build();
  project.write('out/plain/index.js', `exports.Shape = class { area() { return 0; } };`);
  expect(project.run('src/main.ts').trim()).toBe('true');
});

test('JavaScript beside its own declarations, a package behind a barrel, and JSON', () => {
  const project = scratch({
    'src/vendor.js': `const K = 3; export const scale = (n) => n * K;`,
    'src/vendor.d.ts': `export declare function scale(n: number): number;`,
    'src/barrel.ts': `export { basename as base } from 'node:path'; export * from './vendor';`,
    'src/data.json': { limit: 2, unused: 'x' },
    'out/src/data.json': { limit: 2, unused: 'x' },
    'src/main.ts': `
      import { base, scale } from './barrel';
      import data from './data.json';
      import { print, remote } from './remote';
      remote(() => [base('a/b'), scale(data.limit)]).then(print);`,
  });
  expect(shippedOutput(project)).toEqual(['b', 6]);
  expect(capturesOf(project)).toEqual(['variable K', 'import base', 'variable data.limit', 'function scale']);
});
