import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { transfer } from 'enclose-ts';
import { countRun, failureOf, linesOf, opaque, range, scenario, scratchFile, spin, untilExists } from './scenario';

scenario('a timeout stops a busy loop, and costs other calls nothing', async (pool) => {
  const [log, release] = [scratchFile(), scratchFile()];
  const other = pool.run(async () => (appendFileSync(log, 'ran\n'), await untilExists(release), 'other'));
  await untilExists(log);
  const error = await failureOf(pool.with({ timeout: 200 }).run(() => spin()));
  assert.deepEqual([error.name, error.code], ['PoolError', 'timed-out']);
  assert.match(error.message, /200 ms/);
  writeFileSync(release, '');
  assert.deepEqual([await other, linesOf(log)], ['other', ['ran']]);
});

scenario('a timeout counts from the start of each item, and names the item at fault', async (pool) => {
  const timed = pool.with({ timeout: 1500 });
  const blockers = pool.map([1, 2], () => sleep(1700), { batchSize: 1 });
  assert.deepEqual(await timed.map(range(5), (n) => sleep(400, n), { batchSize: 5 }), range(5));
  await blockers;
  const error = await failureOf(timed.map(range(40), (n) => (n === 27 ? spin() : n), { batchSize: 20 }));
  assert.deepEqual([error.code, error.index], ['timed-out', 27]);
  assert.match(error.message, /^Item 27: /);
});

scenario('the error of an item has its index, and is otherwise as it was thrown', async (pool) => {
  const thrown = await failureOf(
    pool.map(range(90), (n) => assert.ok(n !== 61, new RangeError('bad')), { batchSize: 50 }),
  );
  assert.deepEqual([thrown.index, thrown.message, { ...thrown }], [61, 'bad', {}]);
  assert.match(thrown.stack!, /at item 61$/);
  const own = await failureOf(pool.map([1], () => Promise.reject(Object.assign(new Error(), { index: 'mine' }))));
  assert.equal(own.index, 'mine');
  const died = await failureOf(pool.map(range(90), (n) => (n === 61 ? process.exit(1) : n), { batchSize: 50 }));
  assert.deepEqual([died.code, died.index], ['worker-died', 61]);
});

scenario(
  'retries run a call again after a throw, a timeout and a death, with the arguments that it had',
  async (pool) => {
    const log = scratchFile();
    const flaky = (list: number[], bytes: Uint8Array): unknown => {
      const run = countRun(log, 'call');
      list.push(bytes[0]++);
      if (run === 1) throw new Error('first');
      return run === 2 ? spin() : run === 3 ? process.exit(1) : list;
    };
    assert.deepEqual(await pool.with({ retries: 3, timeout: 1000 }).run(flaky, [], transfer(Uint8Array.of(7))), [7]);
    const last = await failureOf(pool.with({ retries: 2 }).run(() => assert.fail(`run ${countRun(log, 'hopeless')}`)));
    assert.equal(last.message, 'run 3');
  },
);

scenario('retries are counted for each item, and a throw runs no other item again', async (pool) => {
  const log = scratchFile();
  const flaky = (n: number): number => (countRun(log, n) <= n % 3 ? assert.fail(`item ${n}`) : n);
  assert.deepEqual(await pool.with({ retries: 2 }).map(range(30), flaky, { batchSize: 10 }), range(30));
  assert.equal(linesOf(log).length, 60);
  writeFileSync(log, '');
  const error = await failureOf(pool.with({ retries: 1 }).map([0, 1, 2], flaky, { batchSize: 3 }));
  assert.deepEqual([error.message, error.index], ['item 2', 2]);
});

scenario('an item that kills its worker uses up no retry of its neighbours', async (pool) => {
  const log = scratchFile();
  const deadly = (n: number): number => (countRun(log, n) === 1 && n % 4 === 3 ? process.exit(1) : n);
  assert.deepEqual(await pool.with({ retries: 1 }).map(range(12), deadly, { batchSize: 12 }), range(12));
});

scenario('a refusal is not retried', async (pool) => {
  const log = scratchFile();
  const call = pool.with({ retries: 3 }).run(() => (countRun(log, 'call'), opaque({ pending: sleep(1) })));
  await assert.rejects(call, { code: 'unserializable-capture' });
  assert.equal(linesOf(log).length, 1);
});

scenario('concurrency lets one thread await that many items, and no more', async (pool) => {
  const [log, release] = [scratchFile(), scratchFile()];
  const wait = async (n: number): Promise<number> => (countRun(log, n), await untilExists(release), -n);
  const results = pool.map(range(30), wait, { concurrency: 12, batchSize: 30 });
  while (linesOf(log).length < 12) await sleep(10);
  await sleep(200);
  assert.equal(linesOf(log).length, 12);
  writeFileSync(release, '');
  assert.deepEqual(
    await results,
    range(30).map((n) => -n),
  );
  const together = async (n: number): Promise<void> => {
    for (countRun(log, 'in'); linesOf(log).length < 30 + 20; await sleep(10)) assert.ok(n < 20);
  };
  await pool.map(range(20), together, { concurrency: 20 });
});

scenario('among items that run at once, the one that hangs is the only one to run again', async (pool) => {
  const log = scratchFile();
  const work = (n: number): Promise<number> => sleep(countRun(log, n) === 1 && n === 2 ? 600_000 : 10, n);
  const options = { concurrency: 4, batchSize: 8 };
  assert.deepEqual(await pool.with({ timeout: 1000, retries: 1 }).map(range(8), work, options), range(8));
  assert.deepEqual(linesOf(log).sort().join(''), '012234567');
});

scenario('among items that run at once, a busy loop or a death is blamed on its own item', async (pool) => {
  const options = { concurrency: 4, batchSize: 4 };
  const stuck = pool.with({ timeout: 700 }).map(range(4), (n) => (n === 2 ? spin() : sleep(20, n)), options);
  const died = pool.map(range(4), async (n) => (n === 2 ? process.exit(1) : sleep(20, n)), options);
  const errors = await Promise.all([stuck, died].map(failureOf));
  assert.deepEqual(
    errors.map(({ code, index }) => [code, index]),
    [
      ['timed-out', 2],
      ['worker-died', 2],
    ],
  );
});

scenario('a failure does not wait for the items beside it', async (pool) => {
  const work = async (n: number): Promise<void> => (n === 1 ? assert.fail('second') : sleep(600_000));
  await assert.rejects(pool.map(range(3), work, { concurrency: 3 }), /second/);
});

scenario('with adds to the settings of its pool, and leaves that pool as it is', async (pool) => {
  const [outer, inner] = [new AbortController(), new AbortController()];
  const strict = pool.with({ timeout: 100, signal: outer.signal });
  await assert.rejects(
    strict.with({ retries: 0 }).run(() => spin()),
    { code: 'timed-out' },
  );
  const patient = strict.with({ timeout: Infinity, signal: inner.signal });
  assert.deepEqual(await Promise.all([patient.run(() => sleep(300, 1)), pool.run(() => sleep(300, 2))]), [1, 2]);
  assert.deepEqual(getEventListeners(outer.signal, 'abort'), []);

  process.on('warning', assert.ifError);
  const started = scratchFile();
  const calls = range(20).map(() => failureOf(patient.run(() => (writeFileSync(started, ''), spin()))));
  await untilExists(started);
  outer.abort('enough');
  assert.deepEqual(await Promise.all(calls), Array(20).fill('enough'));
  const late = scratchFile();
  assert.equal(await failureOf(patient.run(() => writeFileSync(late, ''))), 'enough');
  assert.equal(await pool.run(() => existsSync(late)), false);
});

scenario('bad settings are refused at the call, by name', async (pool, open) => {
  assert.throws(() => pool.with({ timeout: -1 }), /"timeout" of pool.with .* not -1/);
  assert.throws(() => pool.with({ timeout: 0 }), /"timeout"/);
  assert.throws(() => pool.with({ retries: 1.5 }), /"retries" .* not 1.5/);
  assert.throws(() => pool.with(opaque({ retry: 1 }) as object), /no option "retry". Did you mean "retries"/);
  assert.throws(() => pool.stream([1], (n) => n, { concurrency: 0 }), /"concurrency" of pool.stream .* not 0/);
  assert.throws(() => pool.stream([1], (n) => n, opaque({ ordered: 1 }) as object), /"ordered" .* true or false/);
  assert.throws(() => pool.stream(opaque(5) as number[], (n) => n), /items of pool.stream must be iterable/);
  assert.throws(() => pool.iterate(opaque([]) as () => number[]), /pool.iterate needs a function/);
  assert.throws(() => open(opaque({ skew: 'fail' }) as object), /"skew" .* 'error', 'warn' or 'ignore'/);
  await assert.rejects(
    pool.map([1], (n) => n, opaque({ timeout: 5 }) as object),
    /Set it with pool.with\({ timeout }\)/,
  );
});

scenario('a pool is disposable, and disposing waits for its calls', async (pool) => {
  let result = 0;
  pool.run(() => sleep(100, 1)).then((value) => (result = value));
  await pool.with({ retries: 1 })[Symbol.asyncDispose]();
  assert.equal(result, 1);
  assert.throws(() => pool.stream([1], (n) => n), { code: 'pool-closed' });
});
