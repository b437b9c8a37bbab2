// What only ES modules have, run as Node runs them.
const { createProject } = require('../../support/project');
const { comparing } = require('./monorepo');

const CASES = {
  'import.meta.url': [
    "() => new URL('./data.txt', import.meta.url).pathname.split('/').slice(-2)",
    ['src', 'data.txt'],
  ],
  'dirname and filename': [
    '() => { const { dirname, filename } = import.meta; return filename.slice(dirname.length + 1); }',
    'main.js',
  ],
  "a helper's own import.meta": ["() => where().split('/').slice(-2)", ['lib', 'where.js']],
  'one variable of env, without the others': ['() => [import.meta.env.MODE, import.meta.env.NONE]', ['test', null]],
  'env, where there is none': ['() => mode()', 'none'],
  'a file that awaits at its top level': ["async () => (await import('./slow.js')).value", 2],
  'JSON, with its attribute': ["async () => (await import('./data.json', { with: { type: 'json' } })).default", [1]],
  'a loaded file that reads import.meta': ["async () => (await import('./lib/where.js')).where() === where()", true],
  "a built-in's default export, in a file that the worker runs": ["async () => (await import('./names.js')).name", 'b'],
};

let project, printed;
beforeAll(() => {
  project = createProject({
    'package.json': { name: 'scratch', type: 'module' },
    'src/lib/where.ts': `export const where = () => import.meta.url; export const mode = () => import.meta.env?.MODE ?? 'none';`,
    'src/slow.ts': 'export const value = await Promise.resolve(2);',
    'src/names.ts': `import path from 'node:path'; export const name = path.basename('a/b');`,
    'src/data.json': [1],
    'out/src/data.json': [1],
    'src/main.ts': comparing(
      `import { Socket } from 'node:net'; import { mode, where } from './lib/where.js';
      import.meta.env = { MODE: 'test', link: new Socket() };`,
      Object.values(CASES).map(([closure]) => closure),
    ),
  });
  project.build({ presets: [require.resolve('@babel/preset-typescript')] });
  printed = project.run('src/main.ts').trim().split('\n');
});
afterAll(() => project.remove());

test.each(Object.entries(CASES).map(([title, [, value]], index) => [title, value, index]))('%s', (_, value, index) => {
  expect(printed[index]).toBe(JSON.stringify(value));
});
