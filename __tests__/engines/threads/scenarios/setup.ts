// Set-up that changes between two calls of one sender.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import Decimal from 'decimal.js';
import { collect, range, scenario, scratchFile, untilExists } from './scenario';

declare global {
  var unit: string;
}

const third = (): string => new Decimal(1).div(3).toString();

scenario('two calls in flight at once each have the set-up of their own moment', async (pool) => {
  const files = [scratchFile(), scratchFile()];
  /** Neither call goes on until the other has begun. */
  async function meet(own: number): Promise<string[]> {
    writeFileSync(files[own], '');
    await untilExists(files[1 - own]);
    return [third(), globalThis.unit];
  }
  Decimal.set({ precision: 3 });
  globalThis.unit = 'km';
  const first = pool.run(meet, 0);
  Decimal.set({ precision: 6 });
  globalThis.unit = 'mi';
  const second = pool.run(meet, 1);
  assert.deepEqual(await Promise.all([first, second]), [
    ['0.333', 'km'],
    ['0.333333', 'mi'],
  ]);
});

scenario('the batches of maps with different set-up may take turns on a thread', async (pool) => {
  const calls = range(4).map((n) => {
    if (n > 0) Decimal.set({ precision: n });
    const results = n % 2 ? pool.map(range(12), third, { batchSize: 1 }) : collect(pool.stream(range(12), third));
    return { results, local: third() };
  });
  assert.equal(new Set(calls.map(({ local }) => local)).size, 4);
  for (const { results, local } of calls) assert.deepEqual(await results, Array(12).fill(local));
});

scenario('a generator keeps its set-up while later calls have another', async (pool) => {
  Decimal.set({ precision: 2 });
  const values = pool.iterate(function* () {
    for (let n = 0; n < 2000; n++) yield third();
  });
  await values.next();
  Decimal.set({ precision: 4 });
  assert.deepEqual(await pool.map(range(4), third), Array(4).fill('0.3333'));
  assert.deepEqual(new Set(await collect(values)), new Set(['0.33']));
});
