// A page that is known to send only primitives loads neither the walk nor the decoder, until a result needs them.
const { gzipSync } = require('node:zlib');
const { createSite, hasFirefox } = require('./web/site');

const BUDGET_BYTES = 25_000;

const HELLO = `
  import { createPool } from 'enclose-ts/web';
  const greeting = 'Hello';
  createPool().run((name: string) => greeting + ', ' + name, 'world').then((text) => console.log('outcome: ' + JSON.stringify(text)));`;

// Each check has a pool of its own, so that its worker has loaded nothing yet.
const RESULTS = `
  import { createPool } from 'enclose-ts/web';
  const [half, big] = [1, 2];
  const text = 'é\\ud800' + location.hash, count = 10n ** 20n, zero = -0;
  const failure = (call: Promise<unknown>) => call.then(() => undefined, (error) => error);
  const checks = {
    async primitives() {
      const back = await createPool().run((...all: unknown[]) => all.concat(text, count, zero), null, undefined, half / big);
      return back.map((it) => (Object.is(it, -0) ? '-0' : typeof it + ':' + String(it)));
    },
    async plain() {
      const rows = await createPool().run(() => {
        const rows: any[] = [{ id: 1, tags: ['a'] }, { id: 2, tags: [] }];
        return (rows[0].all = rows);
      });
      return [rows[0].all === rows, rows[0].tags, rows[1]];
    },
    async rich() {
      const it = await createPool().run(() => ({ when: new Date(5), seen: new Map([[1, new Uint8Array([2])]]), round: Math.round }));
      return [it.when.getTime(), it.seen.get(1)![0], it.round === Math.round];
    },
    async unusual() {
      const [own, frozen, sparse] = await createPool().run(() => [JSON.parse('{"__proto__":1}'), Object.freeze([1]), [, 1]]);
      return [Object.keys(own), Object.isFrozen(frozen), 0 in sparse];
    },
    async thrown() {
      const error = await failure(createPool().run(() => { throw Object.assign(new RangeError('far'), { by: 2 }); }));
      return [error instanceof RangeError, error.message, error.by, await failure(createPool().run(() => { throw 7; }))];
    },
    async refused() {
      const { code, path } = await failure(createPool().run((): any => ({ later: Promise.resolve() })));
      return [code, path];
    },
    async timeout() {
      const pool = createPool({ threads: 1 });
      const { name, code } = await failure(pool.with({ timeout: 50 }).run(() => { for (;;); }));
      const next = await pool.run(() => 'next');
      await pool.close();
      return [name, code, next];
    },
  };
  async function main() {
    const outcome: Record<string, unknown> = {};
    for (const [name, check] of Object.entries(checks)) outcome[name] = await check().catch(String);
    console.log('outcome: ' + JSON.stringify(outcome));
  }
  main();`;

const EXPECTED = {
  primitives: ['object:null', 'undefined:undefined', 'number:0.5', 'string:é\ud800', `bigint:${10n ** 20n}`, '-0'],
  plain: [true, ['a'], { id: 2, tags: [] }],
  rich: [5, 2, true],
  unusual: [['__proto__'], true, false],
  thrown: [true, 'far', 2, 7],
  refused: ['unserializable-capture', 'result.later'],
  timeout: ['PoolError', 'timed-out', 'next'],
};

const ENTRIES = ['hello', 'results'];

let site;
beforeAll(() => (site = createSite({ 'src/hello.ts': HELLO, 'src/results.ts': RESULTS })));
afterAll(() => site.remove());

test('a hello-world page and its worker load at most 25 kB', async () => {
  const pageOf = await site.build('vite', ENTRIES);
  expect(await site.outcomeOf(pageOf('hello'))).toBe('Hello, world');
  const bytes = site.loadedScripts().reduce((sum, text) => sum + gzipSync(text).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(BUDGET_BYTES);
});

test.each([
  ...['vite', 'vite-vendor', 'webpack', 'esbuild'].map((host) => [host, 'chromium']),
  ...(hasFirefox ? [['vite', 'firefox']] : []),
])("built by %s, in %s, under script-src 'self', any result or failure comes back", async (host, browser) => {
  const pageOf = await site.build(host, ENTRIES, { 'content-security-policy': "script-src 'self'" });
  site.loadedScripts();
  expect(await site.outcomeOf(pageOf('results'), browser)).toEqual(EXPECTED);
  expect(site.loadedScripts().join()).toContain('sending more than primitives');
});
