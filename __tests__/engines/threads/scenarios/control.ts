import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from 'enclose-ts/threads';
import { opaque, scenario, scratchFile, untilExists } from './scenario';

function spin(started: string): never {
  writeFileSync(started, '');
  for (;;);
}

/** Two items that wait for each other finish only if both threads are free. */
async function assertBothThreadsFree(pool: Pool): Promise<void> {
  const files = [scratchFile(), scratchFile()];
  await pool.map(files, (file, index) => (writeFileSync(file, ''), untilExists(files[1 - index])));
}

scenario('progress counts items up to the total', async (pool) => {
  const seen: number[][] = [];
  await pool.map('abcdef', (letter) => letter, { batchSize: 2, onProgress: (...counts) => seen.push(counts) });
  assert.deepEqual(seen, [
    [2, 6],
    [4, 6],
    [6, 6],
  ]);
});

scenario('an error in onProgress rejects the map', async (pool) => {
  await assert.rejects(
    pool.map([1], (n) => n, { onProgress: () => assert.fail('mine') }),
    /mine/,
  );
});

scenario('one slow item holds up few others', async (pool) => {
  const release = scratchFile();
  const onProgress = (done: number): void => void (done >= 950 && writeFileSync(release, ''));
  await pool.map(Array(1000).keys(), (n) => (n === 0 ? untilExists(release) : undefined), { onProgress });
});

scenario('a signal that has aborted runs nothing', async (pool) => {
  const file = scratchFile();
  const reason = new Error('no');
  const call = pool.map([1], () => writeFileSync(file, ''), { signal: AbortSignal.abort(reason) });
  await assert.rejects(call, (error) => error === reason);
  await pool.close();
  assert.ok(!existsSync(file));
});

scenario('abort ends busy loops, and the pool carries on', async (pool) => {
  const files = [scratchFile(), scratchFile(), scratchFile()];
  const controller = new AbortController();
  const call = pool.map(files, (file) => spin(file), { signal: controller.signal });
  await Promise.all(files.slice(0, 2).map(untilExists));
  controller.abort();
  await assert.rejects(call, { name: 'AbortError' });
  await assertBothThreadsFree(pool);
  assert.ok(!existsSync(files[2]));
});

scenario('abort just after the call harms no other call', async (pool) => {
  const controller = new AbortController();
  const aborted = pool.map([1, 2, 3], () => sleep(60_000), { signal: controller.signal });
  const other = pool.map([1, 2, 3], (n) => -n);
  controller.abort();
  await assert.rejects(aborted, { name: 'AbortError' });
  assert.deepEqual(await other, [-1, -2, -3]);
});

scenario('a finished map leaves no listener on its signal', async (pool) => {
  const { signal } = new AbortController();
  await pool.map([1, 2], (n) => n, { signal });
  assert.deepEqual(getEventListeners(signal, 'abort'), []);
});

scenario('the first failure stops the rest', async (pool) => {
  const log = scratchFile();
  const work = async (n: number): Promise<void> => {
    appendFileSync(log, '.');
    if (n === 2) throw new Error('third');
    await sleep(50);
  };
  await assert.rejects(pool.map(Array(4000).keys(), work, { batchSize: 1000 }), /third/);
  await assertBothThreadsFree(pool);
  assert.ok(readFileSync(log).length < 1000);
});

scenario('close waits for calls already made, refuses new ones, and may be repeated', async (pool) => {
  const results: unknown[] = [];
  pool.map([1, 2, 3, 4, 5], (n) => sleep(50, n)).then((values) => results.push(...values));
  const closing = [pool.close(), pool.close()];
  await assert.rejects(
    pool.run(() => 1),
    { code: 'pool-closed' },
  );
  await assert.rejects(
    pool.map([], (n) => n),
    { code: 'pool-closed' },
  );
  await Promise.all(closing);
  assert.deepEqual(results, [1, 2, 3, 4, 5]);
  await pool.close();
});

scenario('close stops what outlasts closeTimeout', async (pool, open) => {
  const impatient = open({ closeTimeout: 50 });
  const file = scratchFile();
  const call = assert.rejects(
    impatient.run(() => spin(file)),
    { code: 'pool-closed' },
  );
  await untilExists(file);
  await Promise.all([impatient.close(), call]);
  await assertBothThreadsFree(pool);
});

scenario('bad options are named', async (pool, open) => {
  await assert.rejects(
    pool.map([1], (n) => n, { batchSize: 0 }),
    /"batchSize" .* positive integer, not 0/,
  );
  await assert.rejects(
    pool.map([1], (n) => n, opaque({ signal: 1 }) as object),
    /"signal" .* AbortSignal/,
  );
  assert.throws(() => open(opaque({ maxByte: 1 }) as object), /Did you mean "maxBytes"/);
});
