// A page loads only the parts of the runtime that its project can need.
const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { Build } = require('../../dist/transforms/bundlers/build');
const { standInFiles, standInFor } = require('../../dist/transforms/bundlers/output/unused-parts');
const { createSite } = require('./web/site');

const HELLO = `
  import { createPool } from 'enclose-ts/web';
  const format = new Intl.ListFormat('en');
  createPool()
    .run((names: string[]) => 'Hello, ' + format.format(names), ['you', 'me'])
    .then((text) => console.log('outcome: ' + JSON.stringify(text)));`;

/** For each part, some text that only it has. */
const TRACES = {
  setup: 'which packages keep for good',
  recipes: 'cannot be made again on a worker',
  packages: 'isLuxonDateTime',
  source: 'getBuiltinModule',
  lazyFiles: 'the sender has not loaded',
};

/** web-primitives.test.js has the pages that get these. */
const ONLY_FOR_PRIMITIVES = /(?:walk|pool-methods)\.js$/;

const partsIn = (text) => Object.keys(TRACES).filter((part) => text.includes(TRACES[part]));

describe('a hello-world page', () => {
  let site;
  beforeAll(() => (site = createSite({ 'src/page.ts': HELLO })));
  afterAll(() => site.remove());

  test.each(['vite', 'webpack', 'esbuild'])('built by %s, loads no optional part', async (host) => {
    const pageOf = await site.build(host, ['page']);
    expect(await site.outcomeOf(pageOf('page'))).toBe('Hello, you and me');
    expect(partsIn(site.loadedScripts().join())).toEqual([]);
  });

  test.each([
    ['opens payloads', { 'src/open.ts': "export { unpack } from 'enclose-ts';" }],
    [
      'has a library that ships code',
      {
        'package.json': { dependencies: { library: '*' } },
        'node_modules/library/package.json': { name: 'library', peerDependencies: { 'enclose-ts': '*' } },
      },
    ],
  ])('keeps every part if its project %s', (_, files) => {
    const other = createSite({ 'src/page.ts': HELLO, ...files });
    const leftOutOf = ({ dir }) => {
      const build = new Build(dir, { manifest: false });
      build.start();
      return standInFiles().filter(([file]) => standInFor(build, file));
    };
    try {
      expect(leftOutOf(site)).toEqual(standInFiles().filter(([, standIn]) => !ONLY_FOR_PRIMITIVES.test(standIn)));
      expect(leftOutOf(other)).toEqual([]);
    } finally {
      other.remove();
    }
  });
});

const wholeRuntime = (options) =>
  buildSync({
    entryPoints: [
      'runtime/index',
      'runtime/marks',
      'engines/web/index',
      'engines/web/worker',
      'engines/threads/index',
    ].map((file) => path.join(__dirname, '../../dist/src', `${file}.js`)),
    ...{ bundle: true, platform: 'node', packages: 'external', outdir: 'unused', write: false, ...options },
  });

test('the whole runtime has the text by which those parts are known', () => {
  expect(
    partsIn(
      wholeRuntime()
        .outputFiles.map(({ text }) => text)
        .join(),
    ),
  ).toEqual(Object.keys(TRACES));
});

test('a stand-in exports all that the remaining files take from its original', () => {
  const standIns = new Map(standInFiles());
  const { inputs } = wholeRuntime({ metafile: true }).metafile;
  const remaining = new Set(
    Object.keys(inputs).filter((file) => /(?:runtime|web|threads)\/(?:index|marks|worker)\.js$/.test(file)),
  );
  const taken = [];
  for (const file of remaining) {
    const text = fs.readFileSync(file, 'utf8');
    for (const { path: imported, original } of inputs[file].imports.filter(({ external }) => !external)) {
      const standIn = standIns.get(path.resolve(imported));
      if (!standIn) remaining.add(imported);
      const variable = standIn && new RegExp(String.raw`(\w+_\d) = require\("${original}"\)`).exec(text)?.[1];
      if (!variable) continue;
      for (const [, name] of text.matchAll(new RegExp(String.raw`\b${variable}\.(\w+)`, 'g'))) {
        taken.push([standIn, name]);
      }
    }
  }
  expect(taken.length).toBeGreaterThan(10);
  expect(taken.filter(([standIn, name]) => !(name in require(standIn)))).toEqual([]);
});
