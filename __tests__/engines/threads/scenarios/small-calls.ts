// The second call of a closure that holds only primitives and shared values is packed with no walk.
import assert from 'node:assert/strict';
import { opaque, range, scenario } from './scenario';

scenario('a repeated small call gives every primitive back, as capture and as argument', async (pool) => {
  const texts = ['', 'plain', 'é', '\ud800', 'x'.repeat(3000), 'é'.repeat(20_000)];
  for (const value of [undefined, null, true, 0, -0, 300, -7, 0.5, NaN, -(2n ** 70n), ...texts]) {
    assert.equal(await pool.run(() => value), value);
    assert.equal(await pool.run((_: number, given: typeof value) => given, 1, value), value);
  }
});

scenario('a repeated small call still takes what needs the walk, and refuses what cannot travel', async (pool) => {
  const send = (value: unknown, argument?: unknown): Promise<unknown> =>
    pool.run((given: unknown) => [value, given, value === given], argument);
  const row = { id: 1 };
  assert.deepEqual(await send(1), [1, undefined, false]);
  assert.deepEqual(await send(2, 2), [2, 2, true]);
  assert.deepEqual(await send(row, row), [row, row, true]);
  assert.deepEqual(await send(Symbol.for('key')), [Symbol.for('key'), undefined, false]);
  await assert.rejects(send(1, opaque(new Proxy({}, {}))), /Proxy/);
});

scenario('a repeated small call keeps to maxBytes', async (_, open) => {
  const pool = open({ maxBytes: 1000 });
  const send = (text: string): Promise<number> => pool.run(() => text.length);
  assert.deepEqual([await send('a'), await send('ab')], [1, 2]);
  await assert.rejects(send('a'.repeat(1000)), { code: 'payload-too-large' });
});

scenario('a repeated small call names the same shared objects', async (pool) => {
  const table = pool.share(range(5).map((id) => ({ id })));
  for (const [id, row] of table.entries()) {
    assert.equal(await pool.run((given: object) => table[id] === row && given === row && row.id, row), id);
  }
});
