const { createRequire } = require('node:module');
const { buildScenarios, CONTRACT, testScenarios } = require('./scenarios');

const fromRepository = createRequire(require.resolve('../../../package.json'));
const FILES = [...CONTRACT, 'setup', 'share', 'small-calls', 'threads', 'memory', 'environment'];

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

const PROGRESS = `
  import { createPool } from 'enclose-ts/threads';
  const [terminal, progress] = process.argv.slice(2).map((flag) => flag === 'yes');
  Object.assign(process.stderr, { isTTY: terminal, columns: 120 });
  async function main() {
    const pool = createPool({ threads: 1 });
    await pool.map([1, 2, 3], (n) => n, { progress });
    for await (const _ of pool.stream(Array(5).keys(), (n) => n, { progress }));
    console.log(Object.keys(require.cache).some((file) => file.includes('cli-progress')));
  }
  main();`;

const DISPOSES = `
  import { createPool } from 'enclose-ts/threads';
  async function use() {
    await using pool = createPool();
    return { pool, unawaited: pool.run(() => 'finished') };
  }
  use().then(async ({ pool, unawaited }) => {
    console.log(await Promise.race([unawaited, 'pending']), await pool.run(() => 1).catch((error) => error.code));
  });`;

const PROGRAMS = {
  'prints.ts': PRINTS,
  'cannot-start.ts': CANNOT_START,
  'progress.ts': PROGRESS,
  'disposes.ts': DISPOSES,
};

let project;
beforeAll(() => (project = buildScenarios(FILES, PROGRAMS)));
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

test('a progress bar is drawn, and its library loaded, only when asked for on a terminal', () => {
  const shown = project.node(['out/progress.js', 'yes', 'yes']);
  expect(shown).toMatchObject({ status: 0, stdout: 'true\n', stderr: expect.stringMatching(/100% \| 3\/3[^]*5\/5/) });
  for (const flags of [
    ['yes', 'no'],
    ['no', 'yes'],
  ]) {
    expect(project.node(['out/progress.js', ...flags])).toMatchObject({ status: 0, stdout: 'false\n', stderr: '' });
  }
});

test('await using waits for the calls and closes the pool', () => {
  expect(project.run('disposes.ts')).toBe('finished pool-closed\n');
});

test('the entry exports createPool alone', () => {
  expect(Object.keys(fromRepository('enclose-ts/threads'))).toEqual(['createPool']);
});
