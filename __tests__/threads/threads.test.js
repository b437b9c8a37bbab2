const { buildScenarios, CONTRACT, testScenarios } = require('./scenarios');

const FILES = [...CONTRACT, 'threads'];

const PRINTS = `
  import { createPool } from 'enclose-ts/threads';
  const pool = createPool();
  pool
    .run(() => {
      for (let line = 0; line < 100; line++) console.log(line), console.error(line);
    })
    .then(() => pool.close());`;

let project;
beforeAll(() => (project = buildScenarios(FILES, { 'prints.ts': PRINTS })));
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

test('the entry exports createPool alone', () => {
  expect(Object.keys(require('enclose-ts/threads'))).toEqual(['createPool']);
});
