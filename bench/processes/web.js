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
  const pool = createPool({ threads: 1 });
  const remote = wrap<(n: number, by: number) => number>(new Worker(new URL('./exposed.ts', import.meta.url), { type: 'module' }));
  const contenders = {
    ours: (n: number, by: number) => pool.run((it: number) => it * by, n),
    comlink: (n: number, by: number) => remote(n, by),
  };
  async function callMany(name: keyof typeof contenders, count: number) {
    for (let n = 0; n < count; n++) if ((await contenders[name](n, 3)) !== 3 * n) throw new Error(name + ' is wrong');
  }
  Object.assign(globalThis, { callMany });`;

const EXPOSED = "import { expose } from 'comlink'; expose((n: number, by: number) => n * by);";

const CALLS_A_ROUND = 2000;
const WARMING_ROUNDS = 3;

async function size(site, url) {
  assert.equal(await site.outcomeOf(url), 'Hello, world');
  return { kilobytes: site.loadedScripts().reduce((sum, text) => sum + gzipSync(text).length, 0) / 1000 };
}

async function call(site, url) {
  const page = await site.newPage();
  await page.goto(url);
  const browser = await page.browser().target().createCDPSession();
  async function clocks() {
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
    const seconds = processInfo.reduce((sum, { type, cpuTime }) => sum + (type === 'renderer' ? cpuTime : 0), 0);
    return { ms: performance.now(), cpuMs: 1000 * seconds };
  }
  const samples = { ours: [], comlink: [] };
  const names = Object.keys(samples);
  for (let round = -WARMING_ROUNDS; round < Number(rounds); round++) {
    for (const name of names.reverse()) {
      const before = await clocks();
      await page.evaluate((...args) => globalThis.callMany(...args), name, CALLS_A_ROUND);
      const { ms, cpuMs } = await clocks();
      if (round < 0) continue;
      samples[name].push({ ms: (ms - before.ms) / CALLS_A_ROUND, cpuMs: (cpuMs - before.cpuMs) / CALLS_A_ROUND });
    }
  }
  return samples;
}

async function main() {
  const site = createSite(
    row === 'size' ? { 'src/page.ts': HELLO } : { 'src/page.ts': CALLS, 'src/exposed.ts': EXPOSED },
  );
  try {
    return await { size, call }[row](site, (await site.build('vite', ['page']))('page'));
  } finally {
    await site.remove();
  }
}

main().then((report) => console.log(JSON.stringify(report)));
