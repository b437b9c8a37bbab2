// Set-up, package values, recipes and lazy files, wherever the packages have to be bundled.
const path = require('node:path');
const { programs } = require('./support/project');
const { createSite, runAlone } = require('./web/site');

const SHARED = Object.fromEntries(
  Object.entries(programs('packages/checks.ts', 'packages/values.ts', 'packages/lazy.ts')).map(([name, text]) => [
    `src/${path.basename(name)}`,
    text,
  ]),
);

const NAMES = Array.from(SHARED['src/checks.ts'].matchAll(/^ {2}(\w+): \(\) => run/gm), ([, name]) => name);
const ALL_EQUAL = Object.fromEntries(NAMES.map((name) => [name, true]));

const onPool = (engine) => `
  import { createPool } from 'enclose-ts/${engine}';
  import { checksOn, compare } from './checks';
  const pool = createPool({ threads: 1 });
  compare(checksOn((fn) => pool.run(fn))).then((outcome) => console.log('outcome: ' + JSON.stringify(outcome)));`;

const outcomeIn = ({ stdout, stderr }) => (stderr ? stderr : JSON.parse(stdout.replace('outcome: ', '')));

describe('with a pool', () => {
  let site;
  beforeAll(() => (site = createSite({ ...SHARED, 'src/page.ts': onPool('web'), 'src/job.ts': onPool('threads') })));
  afterAll(() => site.remove());

  test.each(['vite', 'vite-dev', 'webpack'])('on Web Workers, built by %s', async (host) => {
    const pageOf = await site.build(host, ['page']);
    // A browser cannot see whether a closure's cache is what the recorded calls made it.
    const memoized = expect.stringMatching(/hidden state cannot be checked.*perWorker/);
    expect(await site.outcomeOf(pageOf('page'))).toEqual({ ...ALL_EQUAL, memoized });
  });

  test('on the threads of a bundle that runs alone', async () => {
    await site.build('esbuild-node', ['job']);
    expect(outcomeIn(runAlone(path.join(site.dir, 'dist/esbuild-node'), 'job.js'))).toEqual(ALL_EQUAL);
  });
});

test('in page functions', () => {
  const site = createSite({
    ...SHARED,
    'src/chromium.ts': programs('chromium.ts')['chromium.ts'],
    'src/main.ts': `
      import { chromium } from 'playwright-core';
      import { checksOn, compare } from './checks';
      import { launchOptions } from './chromium';
      async function main() {
        const browser = await chromium.launch(launchOptions);
        const page = await browser.newPage();
        console.log('outcome: ' + JSON.stringify(await compare(checksOn((fn) => page.evaluate(fn)))));
        await browser.close();
      }
      main();`,
  });
  try {
    const run = site.node(['--import', 'enclose-ts/register', 'src/main.ts'], { timeout: 200_000 });
    expect(outcomeIn(run)).toEqual(ALL_EQUAL);
  } finally {
    site.remove();
  }
});
