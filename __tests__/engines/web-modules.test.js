// A page gets the runtime as ES modules, and gets each optional part as soon as its project needs it.
const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { asEsModule } = require('../../dist/transforms/bundlers/output/as-es-module');
const { createSite } = require('./web/site');

const SOURCES = path.join(__dirname, '../../dist/src');

function exportsOf(contents) {
  const define = { exports: 'LEFT_OVER', module: 'LEFT_OVER', require: 'LEFT_OVER' };
  const { metafile, outputFiles } = buildSync({
    stdin: { contents },
    define,
    format: 'esm',
    metafile: true,
    write: false,
  });
  expect(outputFiles[0].text).not.toContain('LEFT_OVER');
  return Object.values(metafile.outputs)[0].exports.sort();
}

test('each file that a page can load has the same exports as an ES module', () => {
  const files = ['runtime', 'engines/work', 'engines/web', 'packages/values']
    .flatMap((folder) => fs.readdirSync(path.join(SOURCES, folder), { recursive: true }).map((it) => `${folder}/${it}`))
    .filter((file) => file.endsWith('.js'));
  const kept = [];
  for (const file of files) {
    const text = asEsModule(fs.readFileSync(path.join(SOURCES, file), 'utf8'));
    if (text === undefined) kept.push(path.basename(file, '.js'));
    else expect([file, exportsOf(text)]).toEqual([file, Object.keys(require(path.join(SOURCES, file))).sort()]);
  }
  // These need Node, or name a file that a browser gets empty.
  expect(kept.sort()).toEqual(['folders', 'index', 'installed', 'own-keys', 'page-bundle', 'page-packages']);
});

const PAGE = `
  import enclose, { codec } from 'enclose-ts';
  import { createPool } from 'enclose-ts/web';
  class Counter { #count = 1; next() { return this.#count + 1; } }
  class Money { constructor(readonly cents: number) {} }
  codec(Money, (money) => money.cents, (cents) => new Money(cents + 100));
  const [counter, money] = [new Counter(), new Money(5)];
  createPool()
    .run(() => [counter.next(), money.cents])
    .then((result) => console.log('outcome: ' + JSON.stringify([...result, enclose.codec === codec])));`;

describe('a page with private members, a codec and a default import', () => {
  let site;
  beforeAll(() => (site = createSite({ 'src/page.ts': PAGE })));
  afterAll(() => site.remove());

  test.each(['vite', 'esbuild'])('runs when built by %s', async (host) => {
    const pageOf = await site.build(host, ['page']);
    expect(await site.outcomeOf(pageOf('page'))).toEqual([2, 105, true]);
  });
});
