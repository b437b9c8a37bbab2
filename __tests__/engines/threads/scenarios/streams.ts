import assert from 'node:assert/strict';
import { createReadStream, existsSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect, countRun, failureOf, opaque, range, scenario, scratchFile, spin, untilExists } from './scenario';

/** Counts without end, and tells how far it got and whether it was closed. */
function counter(): { taken: number; isClosed: boolean; items: AsyncGenerator<number> } {
  async function* count(): AsyncGenerator<number> {
    try {
      for (;;) yield source.taken++;
    } finally {
      source.isClosed = true;
    }
  }
  const source = { taken: 0, isClosed: false, items: count() };
  return source;
}

async function* slowly<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) yield sleep(0, item);
}

scenario('stream and map take any iterable or async iterable, and keep the order', async (pool) => {
  const doubled = range(5000).map((n) => 2 * n);
  const add = (n: number, index: number): number => n + index;
  assert.deepEqual(await collect(pool.stream(range(5000), add)), doubled);
  assert.deepEqual(await pool.map(Readable.from(range(5000)), add), doubled);
  assert.deepEqual(await collect(pool.stream(slowly([200, 0, 50, 0]), (ms) => sleep(ms, ms))), [200, 0, 50, 0]);
  assert.deepEqual([await pool.map(slowly([]), add), await collect(pool.stream([], add))], [[], []]);
});

scenario('stream takes readline, and fits a pipeline', async (pool) => {
  const file = scratchFile();
  writeFileSync(file, range(3000).join('\n'));
  const numbers = pool.stream(createInterface({ input: createReadStream(file) }), (line) => Number(line));
  await sleep(100);
  assert.deepEqual(await collect(numbers), range(3000));
  let text = '';
  const sink = new Writable({ write: (chunk, _, done) => ((text += chunk), done()) });
  await pipeline(
    Readable.from(['a', 'b']),
    (rows: AsyncIterable<string>) => pool.stream(rows, (row) => row + row),
    sink,
  );
  assert.equal(text, 'aabb');
});

scenario('without order, a slow item holds up no other', async (pool) => {
  const release = scratchFile();
  const seen: number[] = [];
  const work = async (n: number): Promise<number> => (n === 0 && (await untilExists(release)), n);
  for await (const n of pool.stream(range(200), work, { ordered: false })) {
    if (seen.push(n) === 199) writeFileSync(release, '');
  }
  assert.deepEqual([seen.pop(), seen.sort((a, b) => a - b)], [0, range(200).slice(1)]);
});

scenario('a result comes without waiting for more items', async (pool) => {
  const source = new PassThrough({ objectMode: true });
  const results = pool.stream<number, number>(source, (n) => -n, { concurrency: 50 });
  for (const n of range(5)) {
    source.write(n + 1);
    assert.equal((await results.next()).value, -n - 1);
  }
  const pending = results.next();
  await results.return!();
  assert.deepEqual([(await pending).done, source.destroyed], [true, true]);
});

scenario(
  'a stream takes a bounded number of items ahead of its reader, and leaving closes the source',
  async (pool) => {
    const source = counter();
    for await (const n of pool.stream(source.items, (item) => item)) {
      if (n === 3 || n === 100_000) await sleep(500);
      assert.ok(source.taken - n < (n <= 3 ? 300 : 40_000), `${source.taken} were taken for ${n}`);
      if (n === 100_000) break;
    }
    assert.ok(source.isClosed);
  },
);

scenario(
  'a stream outlasts a reader that pauses for long, and one that is left open lets the process end',
  async (pool) => {
    const offset = 5;
    const results = pool.stream(counter().items, (n) => n + offset, { batchSize: 1 });
    assert.equal((await results.next()).value, 5);
    await sleep(7500);
    for (const n of range(100)) assert.equal((await results.next()).value, n + 6);
  },
);

scenario('leaving a stream stops its work, and closes readline', async (pool) => {
  const input = new PassThrough();
  const lines = createInterface({ input });
  let isClosed = false;
  lines.on('close', () => (isClosed = true));
  setImmediate(() => input.write('quick\nstuck\nstuck\n'));
  for await (const line of pool.stream(lines, (text) => (text === 'stuck' ? spin() : text), { batchSize: 1 })) {
    assert.equal(line, 'quick');
    break;
  }
  assert.deepEqual([isClosed, await pool.run(() => 'free')], [true, 'free']);
});

scenario('an abort closes the source, even while nobody reads', async (pool) => {
  const [source, controller] = [counter(), new AbortController()];
  const results = pool.stream(source.items, (n) => n, { signal: controller.signal });
  await results.next();
  controller.abort('enough');
  while (!source.isClosed) await sleep(10);
  assert.equal(await failureOf(results.next()), 'enough');
  assert.ok((await results.next()).done);
  const unread = Readable.from([1]);
  assert.equal(await failureOf(collect(pool.with({ signal: controller.signal }).stream(unread, (n) => n))), 'enough');
  assert.ok(unread.destroyed);
});

scenario('what the source throws comes after the results of its items', async (pool) => {
  async function* broken(): AsyncGenerator<number> {
    yield* range(300);
    throw new Error('the source broke');
  }
  const seen: number[] = [];
  await assert.rejects(
    collect(
      pool.stream(broken(), (n) => n),
      seen,
    ),
    /the source broke/,
  );
  assert.deepEqual(seen, range(300));
  await assert.rejects(
    pool.map(broken(), (n) => n),
    /the source broke/,
  );
  const missing = pool.stream(createReadStream('missing'), (chunk) => chunk);
  await sleep(100);
  await assert.rejects(collect(missing), { code: 'ENOENT' });
});

scenario('an item that fails comes after the results before it, and closes the source', async (pool) => {
  const faults: [string | undefined, () => never][] = [
    [undefined, () => JSON.parse('{') as never],
    ['timed-out', () => spin()],
    ['worker-died', () => process.exit(1)],
  ];
  for (const [code, fault] of faults) {
    const [source, seen] = [counter(), new Array<number>()];
    const results = pool
      .with({ timeout: 1000 })
      .stream(source.items, (n) => (n === 57 ? fault() : n), { batchSize: 25 });
    const error = await failureOf(collect(results, seen));
    assert.deepEqual([error.code, error.index, seen, source.isClosed], [code, 57, range(57), true]);
  }
  const source = counter();
  await assert.rejects(
    pool.map(source.items, (n) => assert.ok(n !== 9)),
    { index: 9 },
  );
  assert.ok(source.isClosed);
});

scenario('a stream retries, in order', async (pool) => {
  const log = scratchFile();
  const flaky = async (n: number): Promise<number> => (n % 7 === 0 && countRun(log, n) === 1 ? assert.fail() : n);
  assert.deepEqual(await collect(pool.with({ retries: 1 }).stream(range(100), flaky, { concurrency: 5 })), range(100));
});

scenario('streamed items keep their classes, and one that cannot travel is named', async (pool) => {
  class Point {
    constructor(readonly x: number) {}
  }
  const points = range(100).map((x) => new Point(x));
  assert.deepEqual(await collect(pool.stream(points, (point) => (point instanceof Point ? point : null))), points);
  const items = [...range(300), opaque({ link: new Socket() })];
  await assert.rejects(collect(pool.stream(items, (item) => String(item))), { path: 'items[300].link' });
});

scenario('a source may fill one object over and over', async (pool) => {
  function* rows(): Generator<{ n: number }> {
    for (const row = { n: 0 }; row.n < 300; row.n++) yield row;
  }
  assert.deepEqual(await collect(pool.stream(rows(), (row) => row.n)), range(300));
});

scenario('progress of a stream has a total once that is known', async (pool) => {
  const seen: number[][] = [];
  const onProgress = (...counts: number[]): number => seen.push(counts);
  await collect(pool.stream([1, 2], (n) => n, { batchSize: 1, onProgress }));
  const endless = pool.stream(counter().items, (n) => n, { batchSize: 1, onProgress });
  await endless.next();
  await endless.return!();
  assert.equal(seen.slice(0, 3).join(' '), '1,2 2,2 1,Infinity');
});

scenario('iterate runs generators and other iterables, with their captures and arguments', async (pool) => {
  const step = 3;
  function* multiples(count: number): Generator<{ n: number }> {
    for (const box = { n: 0 }; box.n < count * step; box.n += step) yield box;
  }
  assert.deepEqual(
    await collect(pool.iterate(multiples, 3000)),
    range(3000).map((n) => ({ n: 3 * n })),
  );
  assert.deepEqual(await collect(pool.iterate(() => slowly('ab'))), ['a', 'b']);
  assert.deepEqual(await collect(pool.iterate(() => new Set([undefined]))), [undefined]);
  assert.deepEqual(await collect(pool.iterate(() => [])), []);
  await assert.rejects(collect(pool.iterate(() => opaque(5) as number[])), /must be a generator or give an iterable/);
});

scenario(
  'a generator waits for its reader, holds up no other call, and is closed when the reader leaves',
  async (pool) => {
    const [log, closed] = [scratchFile(), scratchFile()];
    function* endless(name: string): Generator<number> {
      try {
        for (let n = 0; ; n++) yield n === 3000 ? countRun(log, name) : n;
      } finally {
        writeFileSync(closed + name, '');
      }
    }
    const open = ['a', 'b', 'c'].map((name) => pool.iterate(endless, name));
    for (const values of open) assert.equal((await values.next()).value, 0);
    assert.equal(await pool.run(() => sleep(500, 'free')), 'free');
    assert.ok(!existsSync(log));
    for (const values of open) await values.return!();
    for (const name of 'abc') await untilExists(closed + name);
  },
);

scenario('values come before the throw or the timeout that follows them', async (pool) => {
  function* failing(how: string): Generator<unknown> {
    yield* [1, 2];
    if (how === 'refusal') yield opaque({ link: new Socket() });
    return how === 'spin' ? spin() : assert.fail('thrown');
  }
  for (const [how, code] of Object.entries({
    throw: 'ERR_ASSERTION',
    spin: 'timed-out',
    refusal: 'unserializable-capture',
  })) {
    const seen: unknown[] = [];
    await assert.rejects(collect(pool.with({ timeout: 700 }).iterate(failing, how), seen), { code });
    assert.deepEqual(seen, [1, 2]);
  }
});

scenario('the time of a slow reader is no timeout, and an abort stops a busy generator', async (pool) => {
  const seen: number[] = [];
  for await (const n of pool.with({ timeout: 700 }).iterate(() => range(2000))) {
    if (seen.push(n) === 1) await sleep(1000);
  }
  assert.equal(seen.length, 2000);
  const controller = new AbortController();
  const values = pool.with({ signal: controller.signal }).iterate(function* () {
    yield 1;
    spin();
  });
  await values.next();
  setTimeout(() => controller.abort('enough'), 50);
  assert.equal(await failureOf(values.next()), 'enough');
});

scenario('a generator that is retried gives each value once, or says that it is not repeatable', async (pool) => {
  const log = scratchFile();
  function* flaky(name: string): Generator<number> {
    const run = countRun(log, name);
    if (name === 'shorter' && run > 1) return;
    for (const n of range(20)) yield n === 10 && run === 1 ? process.exit(1) : name === 'other' ? n + run : n;
  }
  const retried = pool.with({ retries: 1 });
  assert.deepEqual(await collect(retried.iterate(flaky, 'same')), range(20));
  await assert.rejects(collect(retried.iterate(flaky, 'other')), { code: 'not-repeatable' });
  await assert.rejects(collect(retried.iterate(flaky, 'shorter')), { code: 'not-repeatable' });
  await assert.rejects(collect(pool.iterate(flaky, 'no retry')), { code: 'worker-died' });
});
