const { buildScenarios, CONTRACT, testScenarios } = require('./scenarios');

const FILES = [...CONTRACT, 'threads', 'memory', 'environment'];

const PRINTS = `
  import { createPool } from 'enclose-ts/threads';
  const pool = createPool();
  pool
    .run(() => {
      for (let line = 0; line < 100; line++) console.log(line), console.error(line);
    })
    .then(() => pool.close());`;

const CANNOT_START = `
  import { createPool } from 'enclose-ts/threads';
  const pool = createPool({ threads: 2 });
  for (const n of [1, 2, 3, 4, 5]) pool.run(() => n).catch((error) => console.log(error.code, error.cause.message));`;

let project;
beforeAll(() => (project = buildScenarios(FILES, { 'prints.ts': PRINTS, 'cannot-start.ts': CANNOT_START })));
afterAll(() => project.remove());

testScenarios(FILES, () => ({ project, entry: 'enclose-ts/threads', options: { threads: 2 } }));

test.each([
  ['a file', ['out/prints.js']],
  ['a file, with a V8 flag', ['--max-old-space-size=500', 'out/prints.js']],
  ['a module given as text', ['--input-type=module', '--eval', 'import "./out/prints.js"']],
])('all that a closure prints arrives, when Node runs %s', (_, args) => {
  const lines = Array.from({ length: 100 }, (_, line) => `${line}\n`).join('');
  expect(project.node(args)).toMatchObject({ status: 0, stdout: lines, stderr: lines });
});

test('threads that cannot start reject every call', () => {
  project.write('preload.cjs', 'if (!require("node:worker_threads").isMainThread) throw new Error("main only");');
  const { status, stdout } = project.node(['--require', './preload.cjs', 'out/cannot-start.js']);
  expect([status, stdout]).toEqual([0, 'worker-died main only\n'.repeat(5)]);
});

test('the entry exports createPool alone', () => {
  expect(Object.keys(require('enclose-ts/threads'))).toEqual(['createPool']);
});
