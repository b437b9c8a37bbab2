const fs = require('node:fs');
const path = require('node:path');
const { buildErrors, programs } = require('./support/project');
const { createSite, hasFirefox } = require('./web/site');

const EXPECTED = {
  polyfills: [],
  packages: [[[1, 2], [3]], [[1, 2, 3]]],
  classes: 'saved </script>$&\u20282.50',
  perWorker: 1,
  twins: true,
  codecs: 'a++',
  unpacked: [[1]],
  blobs: ['text!', 'a.txt', 5, '/a', [8, 8]],
  images: [true, [1, 2, 3, 4], true, 1, 0],
  moved: [0, true, 1, [9, 8, 7, 255]],
  refused: [
    ['unserializable-capture', 'node.output'],
    ['unserializable-capture', 'arguments[0]'],
  ],
  stacks: [
    [true, []],
    [true, ['later']],
  ],
  deaths: [['worker-died', null], ['worker-died', null], 'unharmed'],
};

let site;
beforeAll(() => {
  site = createSite({
    'src/page.ts': programs('web-page.ts')['web-page.ts'],
    // In the same project, but not in the page's bundle.
    'src/server.ts': `import { pack } from 'enclose-ts'; import broken from 'broken'; pack(() => broken());`,
    'node_modules/broken/index.js': 'this does not parse',
    'node_modules/needs-a-dom/index.js': 'document.title = "loaded";',
  });
});
afterAll(() => site.remove());

async function check(host, names, { browser, policy } = {}) {
  const pageOf = await site.build(host, ['page'], policy && { 'content-security-policy': policy });
  return site.outcomeOf(`${pageOf('page')}&checks=${names}`, browser);
}

test.each([
  ...['vite', 'vite-vendor', 'vite-dev', 'webpack', 'esbuild'].map((host) => [host, 'chromium']),
  ...(hasFirefox ? [['vite', 'firefox']] : []),
])('built by %s, in %s', async (host, browser) => {
  expect(await check(host, Object.keys(EXPECTED), { browser })).toEqual(EXPECTED);
});

test.each(['vite', 'vite-vendor', 'webpack', 'esbuild'])("built by %s, under script-src 'self'", async (host) => {
  expect(await check(host, Object.keys(EXPECTED), { policy: "script-src 'self'" })).toEqual(EXPECTED);
});

test.each([
  ['vite-dev', "script-src 'self'", /'unsafe-eval' in script-src/],
  ['vite', "worker-src 'none'", /'self' in the worker-src/],
  ['no-plugin', undefined, /add the plugin for your bundler/],
])('built by %s, under %s, a call says what to change', async (host, policy, message) => {
  const { packages } = await check(host, ['packages'], { policy });
  expect(packages.message).toMatch(message);
});

test('a busy page is no timeout', async () => {
  expect(await check('vite', ['packages', 'busyPage'])).toMatchObject({ busyPage: [1, 2] });
});

test('a DOM node in a capture is a build error with its path', () => {
  const errors = buildErrors({
    'view.ts': `import { createPool } from 'enclose-ts/web';
      export class View {
        parts = { list: document.createElement('ul') };
        count = () => createPool().run(() => this.parts.list.querySelectorAll('li').length);
      }`,
  });
  expect(errors['view.ts']).toMatch(
    /unserializable-capture[^]*this\.parts\.list[^]*HTMLUListElement[^]*Fix: a worker has no DOM/,
  );
});

test('examples/web removes the noise, and shows its progress', async () => {
  const folder = path.join(__dirname, '../../examples/web');
  const files = ['index.html', 'package.json', 'tsconfig.json', 'vite.config.mjs', 'src/main.ts', 'src/picture.ts'];
  const example = createSite(Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file))])));
  try {
    const url = await example.start(['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0']);
    const page = await example.newPage();
    await page.goto(url, { timeout: 200_000 });
    const whitePixels = () =>
      page.$eval('canvas', (canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffffffff).length;
      });
    expect(await whitePixels()).toBeGreaterThan(10_000);
    await page.click('button');
    const status = await page.$('[role=status]');
    await page.waitForFunction((it) => it.textContent.endsWith('.'), { timeout: 200_000 }, status);
    expect(await status.evaluate((it) => it.textContent)).toMatch(/^Filtered 480 rows/);
    expect(await page.$eval('progress', (it) => it.value)).toBe(1);
    expect(await whitePixels()).toBeLessThan(100);
    expect(example.manifest().closures[0].leftBehind).toContain('this.progress');
  } finally {
    await example.remove();
  }
});
