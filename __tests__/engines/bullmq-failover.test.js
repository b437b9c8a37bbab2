const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { Redis } = require('ioredis');
const { createPool, startWorker: startInProcess } = require('../../dist/src/engines/bullmq');
const {
  createLog,
  expectSquares,
  leftovers,
  scratchFolder,
  SECRET,
  startCluster,
  startRedis,
  startSentinel,
  startWorker,
  startWorkerWith,
  until,
  useSender,
} = require('./bullmq-support');

const send = useSender();
const OPERATORS = ['map', 'stream', 'iterate'];
const ITEMS = 600;
const PATIENT = { connectTimeout: 90_000 };
const outagesIn = ({ output }) => output.stderr.match(/Redis at .*; retrying/g) ?? [];
const linesIn = ({ output }) => output.stderr.split('\n').slice(0, -1);

/** Each operator at once, in senders of their own, well under way. Their last items wait for `expectAll`. */
async function underLoad(url, job) {
  const gate = path.join(scratchFolder(), 'gate');
  const settings = { items: ITEMS, wait: 8, gate, options: PATIENT, ...job };
  const senders = OPERATORS.map((operator) => ({ ...send(url, { operator, ...settings }), gate }));
  await Promise.all(senders.map((sender) => sender.reached(50)));
  return senders;
}

async function expectAll(senders) {
  if (senders[0].gate) fs.writeFileSync(senders[0].gate, '');
  for (const sender of senders) expectSquares(await sender.outcome(), ITEMS);
}

test.each([
  ['READONLY', (client, { port }) => client.replicaof('127.0.0.1', port), (client) => client.replicaof('NO', 'ONE')],
  ['OOM', (client) => client.config('SET', 'maxmemory', 1), (client) => client.config('SET', 'maxmemory', 0)],
])('a spell of %s delays calls, runs nothing twice and is logged once', async (reply, begin, end) => {
  // The master that it follows for a while never gets as far as sending its data.
  const [redis, master] = [await startRedis(), await startRedis('--requirepass', 'not given')];
  const client = redis.client();
  const worker = await startWorker(redis.url, { flags: ['--threads', '3', '--lock-duration', '60000'] });
  const log = createLog();
  const senders = await underLoad(redis.url, { log: log.file });
  await begin(client, master);
  await sleep(3000);
  await end(client);

  await expectAll(senders);
  expect(log.lines()).toHaveLength(OPERATORS.length * ITEMS);
  expect(linesIn(worker)).toEqual([
    expect.stringMatching(/refuses commands for now; retrying \((READONLY|UNBLOCKED|OOM)/),
  ]);
  for (const sender of senders) expect(outagesIn(sender).length).toBeLessThan(2);
  await until(async () => (await leftovers(client)).length === 0);

  await sleep(2500);
  await begin(client, master);
  await until(() => linesIn(worker).length === 2);
  const late = send(redis.url);
  await until(() => late.output.stderr.includes(reply));
  await end(client);
  expectSquares(await late.outcome(), 1);
  expect(outagesIn(late)).toHaveLength(1);
});

test.each([
  ['dies', ({ master }) => master.server.stop('SIGKILL')],
  ['is replaced while it is alive', ({ failOver }) => failOver()],
])('with Sentinel, each result comes once although the master %s', async (_, fault) => {
  const sentinel = await startSentinel();
  const worker = await startWorkerWith({ redis: sentinel.options, threads: 3, lockDuration: 4000 });
  const senders = await underLoad(undefined, { wait: 15, options: { ...PATIENT, redis: sentinel.options } });
  await fault(sentinel);
  await sentinel.switched();
  await expectAll(senders);
  expect(linesIn(worker).length).toBeLessThan(2);
});

test('streams and generators outlast a Redis that restarts empty', async () => {
  const redis = await startRedis();
  const worker = await startWorker(redis.url, { flags: ['--threads', '3'] });
  const senders = await underLoad(redis.url);
  await redis.server.stop('SIGKILL');
  await until(() => [worker, ...senders].every((side) => outagesIn(side).length > 0));
  await redis.launch();
  await expectAll(senders);
  expect([worker, ...senders].map((side) => outagesIn(side).length)).toEqual([1, 1, 1, 1]);
  expect(linesIn(worker)).toHaveLength(1);
});

test('streams and generators outlast their worker', async () => {
  const redis = await startRedis();
  const flags = ['--threads', '3', '--lock-duration', '2000'];
  const worker = await startWorker(redis.url, { flags });
  const senders = await underLoad(redis.url);
  await worker.stop('SIGKILL');
  await startWorker(redis.url, { flags });
  await expectAll(senders);
});

test("a generator's values that Redis loses are sent again", async () => {
  const redis = await startRedis();
  const client = redis.client();
  await startWorker(redis.url);
  const log = createLog();
  const sender = send(redis.url, { operator: 'iterate', items: 300, wait: 10, log: log.file });
  await sender.reached(50);
  sender.child.kill('SIGSTOP');
  await until(async () => {
    const [key] = await client.keys('*:outcomes:*');
    return key && (await client.xlen(key)) > 5 && client.del(key);
  });
  sender.child.kill('SIGCONT');
  expectSquares(await sender.outcome(), 300);
  expect(log.lines()).toHaveLength(300);
});

test("a cluster of three nodes serves the URL of any node, and a user's Cluster", async () => {
  const nodes = await startCluster();
  const worker = await startWorker(nodes[0].url, { flags: ['--threads', '2'] });
  const client = [{ host: '127.0.0.1', port: nodes[2].port }];
  const senders = OPERATORS.flatMap((operator) => [
    send(nodes[1].url, { operator, items: ITEMS }),
    send(undefined, { operator, items: ITEMS, client }),
  ]);
  await expectAll(senders);
  expect([await worker.stop('SIGTERM'), worker.output.stderr]).toEqual([0, '']);
});

test("a user's connection is copied, and stays theirs", async () => {
  const redis = await startRedis('--requirepass', 'word');
  const client = {
    host: '127.0.0.1',
    port: redis.port,
    password: 'word',
    db: 3,
    commandTimeout: 900,
    lazyConnect: true,
  };
  const own = new Redis(client);
  try {
    const worker = await startInProcess({ redis: own, secret: SECRET, threads: 1 });
    const outcome = await send(undefined, { client, wait: 1500 }).outcome();
    await worker.close();
    expectSquares(outcome, 1);
    expect([own.status, own.options.maxRetriesPerRequest]).toEqual(['wait', 20]);
    expect(await own.keys('bull:enclose:meta')).toHaveLength(1);
    expect(() => createPool({ redis: own.duplicate({ keyPrefix: 'a:' }), secret: SECRET })).toThrow(/keyPrefix/);
  } finally {
    own.disconnect();
  }
});

test("a user's retryStrategy decides when to reconnect, and when to give up", async () => {
  const redis = await startRedis();
  const [retryStrategy, onError] = [jest.fn((times) => (times < 3 ? 10 : null)), jest.fn()];
  const options = { redis: { host: '127.0.0.1', port: redis.port, retryStrategy }, secret: SECRET, onError };
  const worker = await startInProcess(options);
  await redis.server.stop('SIGKILL');
  await until(() => onError.mock.calls.length >= 2);
  await worker.close();
  expect(retryStrategy).toHaveBeenCalledWith(3);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringContaining('out of reach'),
    expect.stringContaining('retryStrategy gave up'),
  ]);
});
