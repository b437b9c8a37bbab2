import assert from 'node:assert/strict';
import { transfer } from 'enclose-ts';
import { collect, opaque, range, scenario } from './scenario';

const tableOf = (length: number) => range(length).map((id) => ({ id, tags: [`tag ${id}`], made: new Date(id) }));

/** Counts the times that this thread has seen the very same object. */
function timesSeen(value: object): number {
  const seen: WeakMap<object, number> = Reflect.get(globalThis, 'seen') ?? new WeakMap();
  Reflect.set(globalThis, 'seen', seen.set(value, (seen.get(value) ?? 0) + 1));
  return seen.get(value)!;
}

scenario('a shared value reaches each thread once, by every operator', async (pool) => {
  const table = pool.share(tableOf(1000));
  const counts: number[] = [];
  for (let n = 0; n < 3; n++) {
    counts.push(await pool.run(() => timesSeen(table)));
    counts.push(await pool.with({ retries: 1 }).run(timesSeen, table));
    counts.push(...(await pool.map([0], () => timesSeen(table))));
    counts.push(...(await collect(pool.stream([table], timesSeen))));
    counts.push(...(await collect(pool.iterate(() => [timesSeen(table)]))));
  }
  assert.ok(counts.filter((count) => count === 1).length <= 2, String(counts));
  assert.deepEqual(await pool.run(() => table), tableOf(1000));
});

scenario('the parts of a shared value keep their identity, wherever they turn up', async (pool) => {
  const table = pool.share(tableOf(3000));
  const index = pool.share({ byTag: new Map(table.map((row) => [row.tags[0], row])), weights: Float64Array.of(0.5) });
  const [last, dates] = [table[2999], table.map(({ made }) => made)];
  assert.deepEqual(await pool.map(table, (row) => table.indexOf(row), { batchSize: 1500 }), range(3000));
  assert.ok(await pool.run(() => index.byTag.get('tag 2999') === last && dates[7] === table[7].made));
  const mixed = await pool.run(
    (before: Uint8Array, row: typeof last, after: Uint8Array) => [before[0], row.id, index.weights[0], after[0]],
    transfer(Uint8Array.of(1)),
    table[2],
    transfer(Uint8Array.of(3)),
  );
  assert.deepEqual(mixed, [1, 2, 0.5, 3]);
});

scenario('a shared value is sent again to the thread that replaces a dead one', async (pool) => {
  const table = pool.share(tableOf(5));
  await assert.rejects(
    pool.run(() => process.exit(table.length)),
    { code: 'worker-died' },
  );
  assert.deepEqual(await pool.map(range(5), (n) => table[n].id), range(5));
});

scenario('a change to a shared value throws, on both sides', async (pool) => {
  const state = pool.share({ table: tableOf(2), names: new Set(['a']), math: Math });
  assert.throws(() => state.table[1].tags.push('more'), TypeError);
  await assert.rejects(
    pool.run((given: typeof state) => given.table.reverse(), state),
    TypeError,
  );
  assert.ok(!Object.isFrozen(Math));
  state.names.add('b');
  await assert.rejects(
    pool.run(() => state.names.size),
    /A Set had 1 entries .* and has 2 now/,
  );
});

scenario('share takes data only, and leaves what it refuses as it was', async (pool) => {
  class Index {
    rows = tableOf(3);
    find(id: number): string {
      return this.rows[id].tags[0];
    }
  }
  const index = new Index();
  assert.throws(() => pool.share(index), /takes data only.*pool\.share\(index\.rows\)/);
  assert.throws(() => pool.share(opaque('text') as object), /needs an object/);
  const waiting = { list: [{ on: Promise.resolve() }] };
  assert.throws(() => pool.share(waiting), { path: 'value.list[0].on' });
  assert.deepEqual([index, waiting].map(Object.isExtensible), [true, true]);
  assert.equal(pool.share(index.rows), pool.share(index.rows));
  assert.equal(await pool.run(() => index.find(2)), 'tag 2');
});
