const { setTimeout: sleep } = require('node:timers/promises');
const {
  createLog,
  expectSquares,
  leftovers,
  spawnWorker,
  startFlakyRoute,
  startRedis,
  startWorker,
  until,
  useSender,
} = require('./bullmq-support');

const send = useSender();
const threeWorkers = (url) => Promise.all([1, 2, 3].map(() => startWorker(url)));
const QUICK = { connectTimeout: 2000 };

describe('a map of 10,000 items over three workers gives every result once and in order', () => {
  test('although a worker is killed', async () => {
    const redis = await startRedis();
    const client = redis.client();
    const workers = await threeWorkers(redis.url);
    const log = createLog();
    const sender = send(redis.url, { items: 10_000, batchSize: 500, wait: 1, log: log.file });
    await sender.reached(3000);
    const begun = log.lines().length;
    await until(() => log.lines().length > begun + 300);
    await workers[0].stop('SIGKILL');

    const outcome = await sender.outcome();
    expectSquares(outcome, 10_000);
    expect(new Set(outcome.results.map(({ pid }) => pid))).toEqual(new Set(workers.map(({ child }) => child.pid)));
    expect(sender.output.stderr).toMatch(/\n9500\n10000\n$/);
    await until(async () => (await leftovers(client)).length === 0);
  });

  test.each([
    ['is killed and restarts from its log', 'SIGKILL', ['--appendonly', 'yes']],
    ['restarts from a snapshot', 'SIGTERM', ['--save', '3600 1']],
    ['restarts empty', 'SIGKILL', []],
  ])('although Redis %s', async (_, signal, flags) => {
    const redis = await startRedis(...flags);
    const workers = await threeWorkers(redis.url);
    const sender = send(redis.url, { items: 10_000, wait: 1 });
    await sender.reached(3000);
    await redis.server.stop(signal);
    await sleep(1500);
    expect(sender.output.stdout).toBe('');
    await redis.launch();

    expectSquares(await sender.outcome(), 10_000);
    expect(await Promise.all(workers.map((worker) => worker.stop('SIGTERM')))).toEqual([0, 0, 0]);
  });
});

test('connections that break in the middle of a reply lose nothing', async () => {
  const redis = await startRedis();
  const [transaction, addedJobs, checkedJobs, outcomes, posted] = [
    /QUEUED/,
    /^(\$\d+\r\n[\w.-]+\r\n){5}/,
    /^\$\d+\r\n(waiting|active)\r\n/,
    /signature/,
    /^\$\d+\r\n\d+-\d+\r\n/,
  ];
  const senderRoute = await startFlakyRoute(redis, [transaction, addedJobs, checkedJobs, outcomes]);
  const workerRoute = await startFlakyRoute(redis, [posted]);
  await startWorker(workerRoute.url);
  expectSquares(await send(senderRoute.url, { items: 200, wait: 50 }).outcome(), 200);
  expect([...senderRoute.cuts, ...workerRoute.cuts]).not.toContain(0);
});

test('with no worker the call rejects and takes its jobs back', async () => {
  const redis = await startRedis();
  const { code, message } = await send(redis.url, { items: 300, options: QUICK }).outcome();
  expect(code).toBe('no-worker');
  expect(message).toMatch(/queue "enclose" .* for 2 s.*enclose-ts worker/);
  expect(await leftovers(redis.client())).toEqual([]);
});

test('the call rejects when the last worker dies', async () => {
  const redis = await startRedis();
  const worker = await startWorker(redis.url);
  const sender = send(redis.url, { items: 1000, wait: 50, options: QUICK });
  await sender.reached(1);
  await worker.stop('SIGKILL');
  expect((await sender.outcome()).code).toBe('no-worker');
});

test('a worker may start after the call', async () => {
  const redis = await startRedis();
  const client = redis.client();
  const sender = send(redis.url, { items: 5 });
  await until(() => client.llen('bull:enclose:wait'));
  await startWorker(redis.url);
  expectSquares(await sender.outcome(), 5);
});

test.each([
  ['is down', (server) => server.stop('SIGKILL')],
  ['is frozen', (server) => server.child.kill('SIGSTOP')],
])('when Redis %s, calls reject and workers do not start', async (_, disable) => {
  const redis = await startRedis();
  await disable(redis.server);
  const url = redis.url.replace('//', '//:hush@');
  const worker = spawnWorker(url, { flags: ['--connect-timeout', '2000'] });
  const { code, message } = await send(url, { options: QUICK }).outcome();
  expect([code, await worker.exited]).toEqual(['no-redis', 2]);
  for (const text of [message, worker.output.stderr]) {
    expect(text).toContain(`Redis at 127.0.0.1:${redis.port} has not answered for 2 s`);
    expect(text).not.toContain('hush');
  }
});

test('when Redis goes for good, the call rejects and the worker can still be stopped', async () => {
  const redis = await startRedis();
  const worker = await startWorker(redis.url, { flags: ['--lock-duration', '2000'] });
  const sender = send(redis.url, { items: 1000, wait: 50, options: QUICK });
  await sender.reached(1);
  await redis.server.stop('SIGKILL');
  expect((await sender.outcome()).code).toBe('no-redis');
  expect(await worker.stop('SIGTERM')).toBe(0);
  expect(worker.output.stderr.match(/out of reach/g)).toHaveLength(1);
});

test.each([
  ['idle', 0],
  ['busy', 1],
])('a worker that is %s and gets SIGTERM during an outage stops when Redis is back', async (_, items) => {
  const redis = await startRedis('--appendonly', 'yes');
  const worker = await startWorker(redis.url, { flags: ['--threads', '2', '--lock-duration', '600000'] });
  const log = createLog();
  const sender = send(redis.url, { items, wait: 3000, log: log.file });
  await until(() => log.lines().length === items);
  await redis.server.stop('SIGKILL');
  await until(() => worker.output.stderr.includes('out of reach'));
  worker.child.kill('SIGTERM');
  await worker.printed('finishing');
  await redis.launch();
  expect(await worker.exited).toBe(0);
  expectSquares(await sender.outcome(), items);
});

test('a wrong password is not waited out', async () => {
  const redis = await startRedis('--requirepass', 'right');
  const url = (password) => redis.url.replace('//', `//:${password}@`);
  const worker = spawnWorker(url('wrong'));
  expect((await send(url('wrong')).outcome()).message).toMatch(/refused a command \(WRONGPASS/);
  expect([await worker.exited, worker.output.stderr]).toEqual([2, expect.stringContaining('WRONGPASS')]);
  await startWorker(url('right'));
  const options = { redis: { host: '127.0.0.1', port: redis.port, password: 'right' } };
  expectSquares(await send(undefined, { options }).outcome(), 1);
});

test('a Redis that stays full is an error', async () => {
  const redis = await startRedis('--maxmemory', '1');
  const outcome = await send(redis.url, { options: QUICK }).outcome();
  expect(outcome).toEqual({ code: 'no-redis', message: expect.stringContaining('OOM') });
});

test('a busy loop that outlasts the lock and the timeout runs once', async () => {
  const redis = await startRedis();
  await startWorker(redis.url, { flags: ['--threads', '2', '--lock-duration', '2000'] });
  const log = createLog();
  expectSquares(await send(redis.url, { spin: 6000, log: log.file, options: QUICK }).outcome(), 1);
  expect(log.lines()).toEqual(['0']);
});

test('a job that kills each worker that takes it is given up', async () => {
  const redis = await startRedis();
  const log = createLog();
  const flags = ['--threads', '1', '--lock-duration', '1000'];
  const sender = send(redis.url, { wait: 60_000, log: log.file });
  for (const runs of [1, 2, 3, 4]) {
    const worker = await startWorker(redis.url, { flags });
    await until(() => log.lines().length === runs);
    await worker.stop('SIGKILL');
  }
  await startWorker(redis.url, { flags });
  expect((await sender.outcome()).code).toBe('worker-died');
  expect(log.lines()).toHaveLength(4);
});

test('SIGTERM lets the running job finish and takes no other', async () => {
  const redis = await startRedis();
  const first = await startWorker(redis.url);
  const log = createLog();
  const sender = send(redis.url, { items: 2, wait: 2000, log: log.file });
  await until(() => log.lines().length > 0);
  expect(await first.stop('SIGTERM')).toBe(0);
  const second = await startWorker(redis.url);
  expect((await sender.outcome()).results.map(({ pid }) => pid)).toEqual([first.child.pid, second.child.pid]);
  expect(log.lines()).toEqual(['0', '1']);
});

test('a second signal stops a draining worker', async () => {
  const redis = await startRedis();
  const worker = await startWorker(redis.url);
  const log = createLog();
  send(redis.url, { wait: 600_000, log: log.file });
  await until(() => log.lines().length > 0);
  worker.child.kill('SIGTERM');
  await worker.printed('finishing');
  expect(await worker.stop('SIGTERM')).toBe('SIGTERM');
});

test('captures are stored once and fetched once, and nothing stays behind', async () => {
  const redis = await startRedis();
  const client = redis.client();
  await startWorker(redis.url);
  expectSquares(await send(redis.url, { items: 100, ballast: 3e6 }).outcome(), 100);
  const stats = await client.info('stats');
  for (const direction of ['input', 'output']) {
    const bytes = Number(new RegExp(`total_net_${direction}_bytes:(\\d+)`).exec(stats)[1]);
    expect(bytes).toBeGreaterThan(3e6);
    expect(bytes).toBeLessThan(6e6);
  }
  await until(async () => (await leftovers(client)).length === 0);
});

test('the jobs of a sender that was killed are dropped once its lease ends', async () => {
  const redis = await startRedis();
  const client = redis.client();
  const log = createLog();
  const sender = send(redis.url, { items: 10, log: log.file });
  await until(async () => (await client.llen('bull:enclose:wait')) === 10);
  await sender.stop('SIGKILL');
  const [lease] = await client.keys('*:enclose:call:*');
  expect(await client.pttl(lease)).toBeGreaterThan(0);
  await client.pexpire(lease, 1);
  await startWorker(redis.url);
  await until(async () => (await leftovers(client)).length === 0);
  expect(log.lines()).toEqual([]);
});
