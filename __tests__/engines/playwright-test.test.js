// The set-up for @playwright/test that docs/engines.md gives.
const path = require('node:path');
const { createEngineProject, programs } = require('./support/project');

const CONFIG = `
  import 'enclose-ts/playwright';
  import { defineConfig } from '@playwright/test';
  import { launchOptions } from './chromium';
  export default defineConfig({ use: { launchOptions }, reporter: 'list', workers: 1 });`;

const FIXTURES = `
  import { test as base, type Page } from '@playwright/test';
  export const double = (n: number) => n * 2;
  export class Shop {
    private selector = 'li';
    constructor(private page: Page) {}
    count() { return this.page.evaluate(() => document.querySelectorAll(this.selector).length); }
  }
  export const test = base.extend<{ shop: Shop }>({ shop: ({ page }, use) => use(new Shop(page)) });`;

const spec = (expression) => `
  import { expect } from '@playwright/test';
  import { double, test } from './fixtures';
  const k = double(1);
  test('typed', async ({ page, shop }) => {
    await page.setContent('<li></li>');
    expect([await shop.count(), await page.evaluate(() => ${expression})]).toEqual([1, 4]);
  });`;

const PLAIN = `
  import { expect, test } from '@playwright/test';
  const k = 4;
  test('plain', async ({ page }) => expect(await page.locator('body').evaluate(() => k)).toBe(4));`;

describe.each(['commonjs', 'module'])('in a %s package', (type) => {
  let project;
  beforeAll(() => {
    project = createEngineProject({
      ...programs('chromium.ts'),
      'package.json': { type },
      'tsconfig.json': { compilerOptions: { module: 'preserve', target: 'ES2022', strict: true, types: ['node'] } },
      'playwright.config.ts': CONFIG,
      'fixtures.ts': FIXTURES,
      'shop.spec.ts': spec('k + 2'),
      'plain.spec.js': PLAIN,
    });
  });
  afterAll(() => project.remove());

  function runTests(variables) {
    const env = {
      ...process.env,
      ...variables,
      PWTEST_CACHE_DIR: path.join(project.dir, 'node_modules/.cache/playwright'),
      FORCE_COLOR: '0',
    };
    // Playwright refuses to run under jest, which it detects by this variable.
    delete env.JEST_WORKER_ID;
    const { stdout, stderr } = project.node(['node_modules/@playwright/test/cli.js', 'test'], {
      env,
      timeout: 250_000,
    });
    return stdout + stderr;
  }

  test('fixtures, page objects and plain JavaScript ship their captures', () => {
    expect(runTests()).toMatch(/2 passed/);
  });

  test('a helper in an unchanged, cached file becomes shippable', () => {
    project.write('shop.spec.ts', spec('double(k)'));
    expect(runTests()).toMatch(/2 passed/);
  });

  test('with NODE_OPTIONS, so does one that the configuration imports', () => {
    project.write('playwright.config.ts', CONFIG.replace('enclose-ts/playwright', './fixtures'));
    try {
      expect(runTests({ NODE_OPTIONS: '--import enclose-ts/playwright' })).toMatch(/2 passed/);
    } finally {
      project.write('playwright.config.ts', CONFIG);
    }
  });

  test('a diagnostic fails the run', () => {
    project.write('shop.spec.ts', spec('page.url()'));
    expect(runTests()).toMatch(/unserializable-capture\] shop\.spec\.ts:7[^]*Fix:/);
  });
});
