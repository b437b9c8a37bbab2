const { buildErrors, createEngineProject, diagnosticsOf, programs, resultsOf } = require('./support/project');

const ENGINES = [
  {
    name: 'playwright',
    module: 'playwright-core',
    launcher: '{ chromium as launcher }',
    counts: { page: 5, frame: 5, handle: 4, locator: 4 },
    own: { initScripts: [41, 42], wrapper: 42 },
  },
  {
    name: 'puppeteer',
    module: 'puppeteer-core',
    launcher: 'launcher',
    counts: { page: 6, frame: 6, handle: 4, locator: 1 },
    own: { initScripts: 42, frozen: 42 },
  },
];

describe.each(ENGINES)('$name', ({ name, module, launcher, counts, own }) => {
  const openPage = `
    import ${launcher} from '${module}';
    import { launchOptions } from './chromium';
    export async function openPage() {
      const browser = await launcher.launch(launchOptions);
      return { page: await browser.newPage(), close: () => browser.close() };
    }`;

  describe('closures in the page', () => {
    let project, results;
    beforeAll(() => {
      project = createEngineProject(programs(`${name}.ts`, 'chromium.ts', 'report.ts', 'values.ts'));
      results = resultsOf(project, `${name}.ts`);
    });
    afterAll(() => project.remove());

    test('build with no diagnostic', () => expect(diagnosticsOf(project)).toEqual([]));

    test.each(
      Object.entries({
        operators: Object.fromEntries(Object.entries(counts).map(([owner, n]) => [owner, Array(n).fill(42)])),
        webWorker: [42, 42],
        selectorEngine: '1',
        pageObject: 30,
        globals: [42, 'Shop', 'undefined', 'undefined'],
        handleArgument: 42,
        untypedHandle: { code: 'unserializable-capture', error: expect.stringContaining('hidden') },
        ...own,
      }),
    )('%s', (key, expected) => expect(results[key]).toEqual(expected));

    test.each(['values', ...(name === 'puppeteer' ? ['textInQueryHandler'] : [])])('%s: as a local call', (key) => {
      expect(results[key]).toEqual({ local: expect.anything(), shipped: results[key].local });
    });
  });

  test('existing page code builds with no diagnostic and behaves as it does without the plugin', () => {
    const project = createEngineProject({
      ...programs('existing.ts', 'chromium.ts', 'report.ts'),
      'open-page.ts': openPage,
    });
    try {
      // As Playwright's own compiler does, leave `import()` for the page.
      const env = { targets: { node: 'current' }, modules: 'commonjs', exclude: ['transform-dynamic-import'] };
      const presets = [[require.resolve('@babel/preset-env'), env], require.resolve('@babel/preset-typescript')];
      const before = resultsOf(project, 'existing.ts', { babel: { presets, plugins: [] } });
      expect(Object.entries(before).filter(([, result]) => result?.error)).toEqual([]);
      expect(resultsOf(project, 'existing.ts', { babel: { presets } })).toEqual(before);
      expect(project.manifest().closures.length).toBeGreaterThan(20);
      expect(diagnosticsOf(project)).toEqual([]);
    } finally {
      project.remove();
    }
  });

  test('plain JavaScript with no tsconfig: a field that holds the page, a wrapper, a destructured parameter', () => {
    const project = createEngineProject({
      ...programs('chromium.ts'),
      'tsconfig.json': null,
      'shop.js': `
        class Shop {
          constructor(page) { this.page = page; this.rate = 2; }
          price(n) { return n * this.rate; }
          total() { return this.page.evaluate(() => this.price(1)); }
        }
        const inPage = (page, fn, ...args) => page.evaluate(fn, ...args);
        const step = ({ page }, k) => page.$eval('body', (body) => body.children.length + k);
        module.exports = { Shop, inPage, step };`,
      'main.js': `
        const { ${name === 'playwright' ? 'chromium' : 'default'}: launcher } = require('${module}');
        const { launchOptions } = require('./chromium');
        const { Shop, inPage, step } = require('./shop');
        launcher.launch(launchOptions).then(async (browser) => {
          const page = await browser.newPage();
          const k = 3;
          const results = [new Shop(page).total(), inPage(page, (n) => n * k, 1), step({ page }, 4)];
          console.log(JSON.stringify(await Promise.all(results.map((result) => result.catch(String)))));
          await browser.close();
        });`,
    });
    try {
      expect(resultsOf(project, 'main.js')).toEqual([2, 3, 4]);
    } finally {
      project.remove();
    }
  });

  describe('build errors', () => {
    const header = `import type { ElementHandle, Page } from '${module}';\n`;
    let errors;
    beforeAll(() => {
      errors = buildErrors({
        'handle.ts': `${header}export const f = (page: Page, button: ElementHandle) => page.evaluate(() => String(button));`,
        'page.ts': `${header}export const f = (page: Page) => page.evaluate(() => page.url());`,
        'built-in.ts': `${header}import { join } from 'node:path';
          export const f = (page: Page) => page.$eval('a', (a) => join(a.href));`,
        'write.ts': `${header}export function f(page: Page) { let n = 0; return page.evaluate(() => { n++; }); }`,
        'local.ts': `${header}import { chunk } from 'lodash';
          export async function f(page: Page, seen: unknown[]) {
            await page.exposeFunction('pairs', (list: number[]) => seen.push(chunk(list), page.url()));
            await page.waitForResponse((response) => seen.push(response.url(), page) > 1);
            page.on('console', (message) => seen.push(message));
          }`,
      });
    });

    test.each([
      ['handle.ts', /unserializable-capture[^]*button[^]*Fix:.*argument/],
      ['page.ts', /unserializable-capture[^]*Page[^]*Fix:/],
      ['built-in.ts', /unavailable-import[^]*path[^]*Fix:/],
      ['write.ts', /lost-write[^]*Fix:/],
    ])('%s', (file, message) => expect(errors[file]).toMatch(message));

    test('callbacks that run on the sender are left alone', () => expect(errors['local.ts']).toBeUndefined());
  });
});
