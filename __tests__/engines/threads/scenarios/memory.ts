// Between threads of one process.
import assert from 'node:assert/strict';
import { transfer } from 'enclose-ts';
import { collect, opaque, range, scenario } from './scenario';

scenario('shared memory is shared, in captures, arguments, items and results', async (pool) => {
  const buffer = new SharedArrayBuffer(16);
  const state = { buffer, counts: new Int32Array(buffer, 4) };
  await pool.map(range(100), (n) => Atomics.add(state.counts, 0, n));
  await pool.run((shared: SharedArrayBuffer) => void (new Int32Array(shared)[0] = buffer.byteLength), buffer);
  await collect(pool.stream([Buffer.from(buffer, 8, 1)], (bytes) => void bytes.fill(3)));
  assert.deepEqual([...new Int32Array(buffer)], [16, 4950, 3, 0]);
  assert.ok(await pool.run((counts: Int32Array) => counts.buffer === state.buffer && !!buffer, state.counts));

  const made = await pool.run(() => ({ flag: new Int32Array(new SharedArrayBuffer(4)) }));
  const waiting = pool.run((flag: Int32Array) => Atomics.wait(flag, 0, 0, 30_000), made.flag);
  Atomics.store(made.flag, 0, 1);
  Atomics.notify(made.flag, 0);
  assert.notEqual(await waiting, 'timed-out');
});

scenario('transfer moves a buffer at the call, and a result back, beyond maxBytes', async (_, open) => {
  const pool = open({ threads: 1, maxBytes: 5000 });
  const image = { pixels: transfer(new Uint16Array(1 << 20)), small: Uint8Array.of(1) };
  const painted = pool.run((given: typeof image) => {
    const pixels = given.pixels.fill(7).subarray(4);
    Reflect.set(globalThis, 'kept', pixels);
    return { pixels: transfer(pixels), same: pixels.buffer };
  }, image);
  assert.deepEqual([image.pixels.length, image.small.length], [0, 1]);
  const { pixels, same } = await painted;
  assert.deepEqual([pixels[0], pixels.byteOffset, pixels.length, pixels.buffer === same], [7, 8, (1 << 20) - 4, true]);
  assert.equal(await pool.run(() => Reflect.get(globalThis, 'kept').length), 0);
  await assert.rejects(
    pool.run((buffer: ArrayBufferLike) => buffer.byteLength, transfer(opaque(image.pixels.buffer) as ArrayBuffer)),
    /has been transferred/,
  );
});

scenario('transfer moves items and yielded values, even parts of one buffer', async (pool) => {
  const whole = Uint8Array.from(range(64));
  const parts = range(8).map((n) => transfer(whole.subarray(8 * n, 8 * n + 8)));
  assert.deepEqual(
    await pool.map(parts, (part) => part[1], { batchSize: 1 }),
    range(8).map((n) => 8 * n + 1),
  );
  assert.equal(whole.length, 0);
  const values = pool.iterate(function* () {
    const bytes = new Uint8Array(9);
    yield transfer(bytes).buffer;
    yield bytes.length;
  });
  assert.deepEqual(await collect(values), [new ArrayBuffer(9), 0]);
});

scenario('transfer leaves alone what others are using, and refuses what is no buffer', async (pool) => {
  const [small, neighbour] = [Buffer.from('small'), Buffer.from('neighbour')];
  const { buffer } = new (Reflect.get(globalThis, 'WebAssembly').Memory)({ initial: 1 });
  const captured = transfer(new Uint8Array(3));
  assert.equal(await pool.run((text: Buffer) => String(text), transfer(small)), 'small');
  assert.equal(await pool.run((memory: ArrayBuffer) => memory.byteLength, transfer(buffer)), 65_536);
  assert.deepEqual(await pool.map([1, 2], () => [...captured], { batchSize: 1 }), Array(2).fill([0, 0, 0]));
  await pool.run((bytes: Uint8Array) => bytes.length, captured);
  assert.deepEqual([String(neighbour), buffer.byteLength, captured.length], ['neighbour', 65_536, 3]);
  assert.throws(() => transfer(opaque([1]) as ArrayBuffer), /must be an ArrayBuffer/);
});

scenario('a buffer that came from a thread is taken at the call, wherever the call then waits', async (_, open) => {
  const pool = open({ threads: 1 });
  const count = (bytes: Uint8Array): Uint8Array => (bytes[0]++, transfer(bytes));
  let bytes = await pool.run(count, transfer(new Uint8Array(10)));
  for (const [view, isBusy] of [
    [pool, false] as const,
    [pool, true] as const,
    [pool.with({ retries: 1 }), false] as const,
  ]) {
    const before = isBusy && pool.run(() => 0);
    const counted = view.run(count, transfer(bytes));
    assert.equal(bytes.length, 0);
    [bytes] = await Promise.all([counted, before]);
  }
  bytes = await pool.run((given: Uint8Array) => (process.stdout.write(''), transfer(given)), transfer(bytes));
  assert.deepEqual([bytes.length, bytes[0]], [10, 4]);
});

scenario('the timers of a thread go on while large buffers move to and fro', async (_, open) => {
  const pool = open({ threads: 1 });
  const ticks = new Int32Array(new SharedArrayBuffer(4));
  await pool.run(() => void setInterval(() => Atomics.add(ticks, 0, 1), 1));
  let buffer = new ArrayBuffer(70 << 20);
  while (Atomics.load(ticks, 0) < 10) {
    buffer = await pool.run((given: ArrayBuffer) => transfer(given), transfer(buffer));
  }
  const seen = Atomics.load(ticks, 0);
  while (Atomics.load(ticks, 0) === seen) await new Promise((resolve) => setTimeout(resolve));
  assert.equal(buffer.byteLength, 70 << 20);
});

scenario('a stream of large batches gives them all, though one has to run again', async (pool) => {
  const failures = new Int32Array(new SharedArrayBuffer(4));
  const rows = range(6).map((id) => String(id).repeat(100_000));
  const echo = (row: string, index: number): string => {
    if (index === 3 && Atomics.add(failures, 0, 1) === 0) process.exit(1);
    return row;
  };
  assert.deepEqual(await collect(pool.with({ retries: 1 }).stream(rows, echo)), rows);
});
