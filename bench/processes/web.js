// node web.js size | call ROUNDS: builds a page with Vite, opens it in Chromium, and reports.
const assert = require('node:assert/strict');
const { gzipSync } = require('node:zlib');
const { createSite } = require('../../__tests__/engines/web/site');

const [row, rounds] = process.argv.slice(2);

const HELLO = `
  import { createPool } from 'enclose-ts/web';
  const greeting = 'Hello';
  createPool().run((name: string) => greeting + ', ' + name, 'world').then((text) => console.log('outcome: ' + JSON.stringify(text)));`;

const CALLS = `
  import { wrap } from 'comlink';
  import { createPool } from 'enclose-ts/web';
  const CALLS = 1000;
  const pool = createPool({ threads: 1 });
  const remote = wrap<(n: number, by: number) => number>(new Worker(new URL('./exposed.ts', import.meta.url), { type: 'module' }));
  const contenders = Object.entries({
    ours: (n: number, by: number) => pool.run((it: number) => it * by, n),
    comlink: (n: number, by: number) => remote(n, by),
  });
  const samples: Record<string, object[]> = { ours: [], comlink: [] };
  for (let round = -3; round < ${Number(rounds)}; round++) {
    for (const [name, call] of contenders.reverse()) {
      const start = performance.now();
      for (let n = 0; n < CALLS; n++) if ((await call(n, 3)) !== 3 * n) throw new TypeError(name + ' is wrong');
      if (round >= 0) samples[name].push({ microseconds: ((performance.now() - start) * 1000) / CALLS });
    }
  }
  console.log('outcome: ' + JSON.stringify(samples));`;

const EXPOSED = "import { expose } from 'comlink'; expose((n: number, by: number) => n * by);";

async function main() {
  const site = createSite(
    row === 'size' ? { 'src/page.ts': HELLO } : { 'src/page.ts': CALLS, 'src/exposed.ts': EXPOSED },
  );
  try {
    const outcome = await site.outcomeOf((await site.build('vite', ['page']))('page'));
    if (row !== 'size') return outcome;
    assert.equal(outcome, 'Hello, world');
    return { kilobytes: site.loadedScripts().reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000 };
  } finally {
    await site.remove();
  }
}

main().then((report) => console.log(JSON.stringify(report)));
