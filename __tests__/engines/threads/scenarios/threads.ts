import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { perWorker } from 'enclose-ts';
import { camelCase } from 'lodash';
import { failureOf, scenario, scratchFile, untilExists } from './scenario';

/** Held weakly on the worker, to see when it is freed. */
const watched = perWorker(() => new Array<WeakRef<object>>());

function watch(value: object): number {
  const refs = watched.get();
  if (refs.at(-1)?.deref() !== value) refs.push(new WeakRef(value));
  return refs.length;
}

scenario('a thread unpacks the captures of a map once, and frees them afterwards', async (_, open) => {
  const pool = open({ threads: 1 });
  const table = new Map([[1, 2]]);
  const copies = await pool.map([{ n: 1 }, { n: 2 }, { n: 3 }], () => watch(table), { batchSize: 1 });
  assert.deepEqual(copies, [1, 1, 1]);
  const isFreed = async (): Promise<boolean> => {
    (await import('node:v8')).setFlagsFromString('--expose-gc');
    (await import('node:vm')).runInNewContext('gc')();
    return watched.get()[0].deref() === undefined;
  };
  for (let tries = 0; !(await pool.run(isFreed)); tries++) assert.ok(tries < 50, 'The captures were kept');
});

scenario('per-worker values outlast idle time and failures', async (_, open) => {
  const pool = open({ threads: 1 });
  const counter = perWorker(() => ({ n: 0 }));
  const count = (): Promise<number> => pool.run(() => ++counter.get().n);
  await count();
  await assert.rejects(pool.map([1, 2], () => assert.fail()));
  await sleep(300);
  assert.equal(await count(), 2);
});

scenario('timers run between tasks', async (pool) => {
  const file = scratchFile();
  await pool.run(() => void setTimeout(() => writeFileSync(file, ''), 50));
  await untilExists(file);
});

scenario('no more threads run than were asked for', async (_, open) => {
  const ids = await open({ threads: 3 }).map(Array(60).keys(), () => sleep(20, threadId));
  assert.ok(new Set(ids).size <= 3);
});

scenario('a run gets its turn during a long map', async (pool) => {
  const controller = new AbortController();
  const long = pool.map(Array(10_000).keys(), () => sleep(100), { batchSize: 1, signal: controller.signal });
  assert.equal(await pool.run(() => 'through'), 'through');
  controller.abort();
  await assert.rejects(long, { name: 'AbortError' });
});

scenario('a thread that runs out of memory is replaced', async (_, open) => {
  const pool = open({ threads: 1, resourceLimits: { maxOldGenerationSizeMb: 32 } });
  const hog = failureOf(
    pool.run(() => {
      for (const kept = []; ;) kept.push({ text: `item ${kept.length}` });
    }),
  );
  assert.equal(await pool.run(() => 'next'), 'next');
  const { code, message } = await hog;
  assert.equal(code, 'worker-died');
  assert.match(message, /memory/);
});

scenario('a death between tasks is a warning', async (pool) => {
  const alive = setInterval(() => {}, 1000);
  await pool.run(() => void setTimeout(() => assert.fail('late'), 200));
  const [warning] = await once(process, 'warning');
  clearInterval(alive);
  assert.match(warning.message, /late/);
  assert.equal(await pool.run(() => 1), 1);
});

scenario('packages resolve from root', async (_, open) => {
  const root = scratchFile();
  mkdirSync(`${root}/node_modules/lodash`, { recursive: true });
  writeFileSync(`${root}/node_modules/lodash/index.js`, 'exports.camelCase = () => "other";');
  assert.equal(await open({ root }).run(() => camelCase('a b')), 'other');
});
