const { buildErrors, createEngineProject, diagnosticsOf, programs, resultsOf } = require('./support/project');

const PACKAGES = {
  'node_modules/shapes/package.json': { name: 'shapes' },
  'node_modules/shapes/index.js':
    'exports.Shape = class Shape { describe() { return `</script> ${Shape.name} of ${this.sides}`; } };',
  'node_modules/shapes/index.d.ts': 'export class Shape { describe(): string }',
  'node_modules/needs-node/package.json': { name: 'needs-node' },
  'node_modules/needs-node/index.js': 'exports.hostname = () => require("os").hostname();',
};

const lastLine = (text) => JSON.parse(text.trim().split('\n').at(-1));

describe.each([
  ['playwright-core', '{ chromium as launcher }'],
  ['puppeteer-core', 'launcher'],
])('%s', (module, launcher) => {
  let project, results;
  beforeAll(() => {
    project = createEngineProject({
      ...PACKAGES,
      ...programs('page-packages.ts', 'chromium.ts', 'report.ts'),
      'open-page.ts': `
        import ${launcher} from '${module}';
        import { launchOptions } from './chromium';
        export async function openPage() {
          const browser = await launcher.launch(launchOptions);
          return { page: await browser.newPage(), close: () => browser.close() };
        }`,
    });
    project.build();
    // The bundles are made by the build.
    project.write('node_modules/esbuild', null);
    results = lastLine(project.run('page-packages.ts'));
  });
  afterAll(() => project.remove());

  test('builds with no diagnostic', () => expect(diagnosticsOf(project)).toEqual([]));

  test.each(
    Object.entries({
      commonJs: 'fooBar',
      module: [[1, 2], [3]],
      dual: '0.3',
      subclass: '</script> Shape of 4',
      held: [[1], [2]],
      wrapper: 'inAWrapper',
      globals: [],
    }),
  )('%s', (key, expected) => expect(results[key]).toEqual(expected));

  test('a function carries only what it uses', () => {
    const { none, plain, shaken, idle } = results.sizes;
    expect(none).toBe(plain);
    expect(shaken).toBeLessThan(10_000);
    expect(idle).toBeLessThan(10_000);
  });
});

const header = "import type { Page } from 'playwright-core';\n";

test('a package that needs a Node built-in is a build error that names both', () => {
  const errors = buildErrors({
    ...PACKAGES,
    'main.ts': `${header}import { hostname } from 'needs-node';
      export const f = (page: Page) => page.evaluate(() => hostname());`,
  });
  expect(errors['main.ts']).toMatch(/unavailable-import[^]*needs-node needs the Node built-in os[^]*Fix:/);
});

test('without esbuild, the build says to install it', () => {
  const project = createEngineProject({
    'main.ts': `${header}import { camelCase } from 'lodash';
      export const f = (page: Page) => page.evaluate(() => camelCase('a b'));`,
  });
  try {
    project.write('node_modules/esbuild', null);
    const script = `require('@babel/core').transformFileSync('main.ts', { plugins: ['module:enclose-ts/babel'], presets: ['@babel/preset-typescript'] })`;
    expect(project.node(['-e', script]).stderr).toMatch(/unavailable-import[^]*Fix: install it: .*esbuild/);
  } finally {
    project.remove();
  }
});

test('the sender bundles what the build did not see reach a page', () => {
  const project = createEngineProject({
    'main.js': `
      const { enclose } = require('enclose-ts');
      const { camelCase } = require('lodash');
      const page = { evaluate: (fn) => require('node:vm').runInNewContext(\`(\${fn})()\`) };
      /** @param {import('playwright-core').Page} page */
      const run = (page) => page.evaluate(() => hidden[0]());
      const hidden = [];
      Reflect.set(eval('hidden'), 0, enclose(() => camelCase('lost and found')));
      console.log(JSON.stringify(run(page)));`,
  });
  try {
    expect(resultsOf(project, 'main.js')).toBe('lostAndFound');
    expect(project.read('out/main.js')).not.toContain('.packages(');
  } finally {
    project.remove();
  }
});
