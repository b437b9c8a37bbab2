import assert from 'node:assert/strict';
import { Socket } from 'node:net';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { camelCase } from 'lodash';
import { failureOf, opaque, range, scenario } from './scenario';

class Money {
  #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  format(): string {
    return `$${(this.#cents / 100).toFixed(2)}`;
  }
}

scenario('a class that holds a socket ships a method, off the main thread', async (pool) => {
  class Job {
    link = new Socket();
    factor = 3;
    scale(n: number): number {
      return n * this.factor;
    }
    run(): Promise<unknown> {
      return pool.map([1, 2], (n) => [this.scale(n), isMainThread]);
    }
  }
  assert.deepEqual(await new Job().run(), [
    [3, false],
    [6, false],
  ]);
});

scenario('packages and built-ins are imported on the worker', async (pool) => {
  assert.equal(await pool.run((file: string) => camelCase(basename(file)), '/a/two-words'), 'twoWords');
});

scenario('what structured clone would damage survives both ways', async (pool) => {
  const values = [Buffer.from('hi'), new URL('file:///a?b'), Object.create(null), Symbol.for('s'), -0, undefined, 1n];
  assert.deepEqual(await pool.map(values, (value) => value), values);
  assert.deepEqual(await pool.run((...all: unknown[]) => all, ...values), values);
});

scenario('instances and functions come back as results', async (pool) => {
  const [money] = await pool.map([250], (cents) => new Money(cents));
  assert.equal(money.format(), '$2.50');
  assert.deepEqual((await pool.run(() => range))(2), [0, 1]);
});

scenario('results and errors are instances of the classes that the sender has', async (pool) => {
  class Point {
    constructor(readonly x: number) {}
  }
  class Offside extends Error {}
  const made = await pool.map(range(100), (x) => new Point(x));
  const passed = await pool.map(made, (point) => point);
  const moved = await pool.map(made, (point) => new Point(point.x));
  for (const points of [made, passed, moved]) {
    assert.deepEqual(
      points,
      range(100).map((x) => new Point(x)),
    );
  }
  await assert.rejects(
    pool.run(() => Promise.reject(new Offside())),
    Offside,
  );
});

scenario('a function that the closure makes comes back, and a class does not', async (pool) => {
  const { add } = await pool.run((a: number) => ({ add: (b: number) => a + b }), 2);
  assert.equal(add(3), 5);
  const call = pool.run(() => ({ Made: class {} }));
  await assert.rejects(call, { code: 'not-compiled', path: 'result.Made', message: /made on the worker/ });
});

scenario('run keeps identity between the closure and its arguments', async (pool) => {
  const price = new Money(5);
  const facts = await pool.run((a: Money, b: Money) => [a === price, a === b, a instanceof Money], price, price);
  assert.deepEqual(facts, [true, true, true]);
});

scenario('map keeps identity between the closure and the items of every batch', async (pool) => {
  const sentinel = { end: true };
  const items = range(40).map((n) => [sentinel, new Money(n), { end: true }][n % 3]);
  const describe = (item: object): string =>
    item === sentinel ? 'sentinel' : item instanceof Money ? item.format() : 'other';
  assert.deepEqual(await pool.map(items, describe, { batchSize: 2 }), items.map(describe));
});

scenario('an item keeps the fields that the closure leaves out of the same object as a capture', async (pool) => {
  const config = { name: 'a', extra: { depth: 2 } };
  const results = await pool.map([config, config], (item) => config.name + JSON.stringify(item), { batchSize: 1 });
  assert.deepEqual(results, Array(2).fill(`a${JSON.stringify(config)}`));
});

scenario('items may be functions that share a capture with the closure', async (pool) => {
  const table = { n: 4 };
  const items = [() => table, () => ({ n: 4 })];
  assert.deepEqual(await pool.map(items, (item) => item() === table, { batchSize: 1 }), [true, false]);
});

scenario('changes after the call are not seen', async (pool) => {
  const settings = { add: 1 };
  const items = range(500).map((n) => ({ n }));
  const mapped = pool.map(items, (item) => item.n + settings.add);
  const ran = pool.run((item: { n: number }) => item.n + settings.add, items[7]);
  settings.add = 1000;
  for (const item of items) item.n = -1;
  items.length = 0;
  assert.deepEqual(await Promise.all([mapped, ran]), [range(501).slice(1), 8]);
});

scenario('order and indexes are kept when later items finish first', async (pool) => {
  const results = await pool.map([300, 0, 20, 0, 0], async (ms, index) => (await sleep(ms), `${index}:${ms}`));
  assert.deepEqual(results, ['0:300', '1:0', '2:20', '3:0', '4:0']);
  assert.deepEqual(
    await pool.map(range(10_007), (n, index) => n + index),
    range(10_007).map((n) => 2 * n),
  );
});

scenario('any iterable will do, an empty one too', async (pool) => {
  function* letters(): Generator<string> {
    yield* 'ab';
  }
  assert.deepEqual(await pool.map(letters(), (letter) => letter + letter), ['aa', 'bb']);
  assert.deepEqual(await pool.map(new Map([['k', 1]]), ([key, n]) => key + n), ['k1']);
  assert.deepEqual(await pool.map(Uint8Array.of(200), (n) => n * 2), [400]);
  assert.deepEqual(await pool.map([], (n) => n), []);
  await assert.rejects(
    pool.map(opaque({ length: 1 }) as number[], (n) => n),
    /must be iterable/,
  );
});

scenario('calls at the same time do not mix', async (pool) => {
  const calls = range(12).map((k) => pool.map(range(9), (n) => n * k));
  assert.deepEqual(
    await Promise.all(calls),
    range(12).map((k) => range(9).map((n) => n * k)),
  );
});

scenario('what cannot travel is a rejection that gives its path', async (pool) => {
  const hidden = opaque({ link: new Socket() });
  const items = [...range(300), hidden];
  const failures = await Promise.all([
    failureOf(pool.map(items, (item) => String(item))),
    failureOf(pool.run((a: number, b: unknown) => a + String(b), 1, hidden)),
    failureOf(pool.map([1], () => JSON.stringify(hidden))),
    failureOf(pool.run(() => opaque({ link: new Socket() }))),
    failureOf(pool.map(range(300), (n) => opaque(n === 203 ? { link: new Socket() } : n), { batchSize: 50 })),
  ]);
  const paths = ['items[300].link', 'arguments[1].link', 'hidden.link', 'result.link', 'results[203].link'];
  assert.deepEqual(
    failures.map(({ code, path }) => [code, path]),
    paths.map((path) => ['unserializable-capture', path]),
  );
  failures.forEach(({ message }, index) => assert.ok(message.includes(paths[index]), message));
});

scenario('a function that was not compiled is a rejection', async (pool) => {
  const made = Reflect.construct(Function, ['return 1']) as () => number;
  await assert.rejects(pool.run(made), { code: 'not-compiled' });
  await assert.rejects(pool.run(opaque(undefined) as () => void), /needs a function/);
});

scenario('maxBytes limits each payload', async (_, open) => {
  const text = 'x'.repeat(10_000);
  const pool = open({ maxBytes: 5000 });
  await assert.rejects(
    pool.run(() => text),
    { code: 'payload-too-large' },
  );
  await assert.rejects(
    pool.map([text], (item) => item),
    { code: 'payload-too-large' },
  );
});
