const fs = require('node:fs');
const { Store } = require('../../dist/src/project/store');
const { scratch, SHIPS_HELPER, SMALL_TSCONFIG } = require('./scratch');

const CACHE = 'node_modules/.cache/enclose-ts';
const entriesOf = (project) => fs.readdirSync(project.at(CACHE)).map((name) => `${CACHE}/${name}`);

test('a warm build loads no TypeScript, and still writes the manifest', () => {
  const project = scratch(SHIPS_HELPER);
  const cold = project.planAfresh('src/helper.ts');
  expect(cold).toMatchObject({ plan: { rewrite: {} }, loadedTypeScript: true });
  const manifest = project.read('enclose.manifest.json');
  project.write({ 'enclose.manifest.json': null, 'src/helper.ts': SHIPS_HELPER['src/helper.ts'] });
  expect(project.planAfresh('src/helper.ts')).toEqual({ plan: cold.plan, loadedTypeScript: false });
  expect(project.read('enclose.manifest.json')).toBe(manifest);
});

test('a cached plan outlasts a new hard link to an installed file, as pnpm makes for another project', () => {
  const project = scratch({
    'tsconfig.json': SMALL_TSCONFIG,
    'src/job.ts': "import { pack } from 'enclose-ts';\nimport { limit } from 'limits';\npack(() => limit);",
    'node_modules/limits/index.d.ts': 'export const limit: number;',
  });
  const cold = project.planAfresh('src/job.ts');
  fs.linkSync(project.at('node_modules/limits/index.d.ts'), project.at('../linked.d.ts'));
  expect(project.planAfresh('src/job.ts')).toEqual({ plan: cold.plan, loadedTypeScript: false });
});

describe('a cached plan is not used after', () => {
  const project = scratch({
    'tsconfig.json': SMALL_TSCONFIG,
    'src/job.ts': "import { pack } from 'enclose-ts';\nimport { limit } from '../lib/limit';\npack(() => limit);",
    'lib/limit.ts': "import type { Limit } from 'limits';\nexport const limit = JSON.parse('1') as Limit;",
  });
  let opened = 0;
  // Another manifest path makes another project, which shares nothing with the last but the cache on disk.
  const severities = (options) =>
    project
      .open({ manifest: `${opened++}.json`, ...options })
      .planFile(project.at('src/job.ts'), project.read('src/job.ts'))
      .diagnostics.map(({ severity }) => severity);

  test('a package is installed', () => {
    expect(severities()).toEqual([]);
    project.write('node_modules/limits/index.d.ts', 'export type Limit = Promise<number>;');
    expect(severities()).toEqual(['error']);
  });

  test('an option changes', () => {
    expect(severities({ rules: { 'unserializable-capture': 'warn' } })).toEqual(['warn']);
  });

  test("a package's types change", () => {
    project.write('node_modules/limits/index.d.ts', 'export type Limit = number;');
    expect(severities()).toEqual([]);
  });

  test('an imported file outside the tsconfig changes', () => {
    project.write('lib/limit.ts', 'export const limit = Promise.resolve(1);');
    expect(severities()).toEqual(['error']);
  });
});

test('another build of enclose-ts has another identity', () => {
  const project = scratch();
  const installed = '../node_modules/enclose-ts/dist/src';
  const buildId = () => project.node(['-p', `require('${installed}/project/environment').buildId()`]).stdout;
  const before = buildId();
  expect(buildId()).toBe(before);
  project.write(`${installed}/diagnostics/catalogue.js`, '');
  expect(buildId()).not.toBe(before);
});

describe('the store', () => {
  const project = scratch();
  const store = new Store(project.dir);

  test.each([
    ['cut short', (text) => text.slice(0, -2)],
    ['altered, yet valid JSON', (text) => text.replace('"old"', '"new"')],
    ['of another format', (text) => text.replace('cache 1', 'cache 2')],
    ['empty', () => ''],
  ])('misses an entry that is %s', (_, damage) => {
    store.write('key', ['old']);
    expect(store.read('key')).toEqual(['old']);
    project.write(`${CACHE}/key`, damage(project.read(`${CACHE}/key`)));
    expect(store.read('key')).toBeUndefined();
  });

  test('is bounded, and drops what was used least recently', () => {
    for (let index = 0; index < 40; index++) {
      store.write(`key${index}`, index);
      fs.utimesSync(project.at(`${CACHE}/key${index}`), index, index);
      store.read('key0');
    }
    expect(entriesOf(project)).toHaveLength(16);
    expect([store.read('key0'), store.read('key1'), store.read('key39')]).toEqual([0, undefined, 39]);
  });
});
