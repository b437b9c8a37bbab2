// Small calls without a signal share one call's key in Redis. Each must still fail, stop and be tidied by itself.
const { setTimeout: sleep } = require('node:timers/promises');
const { createProject } = require('../support/project');
const {
  cleanUp,
  createLog,
  failNextJob,
  leftovers,
  SECRET,
  start,
  startRedis,
  startWorker,
  until,
} = require('./bullmq-support');

const SENDER = `
  import { appendFileSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { createPool } from 'enclose-ts/bullmq';

  const { options, program, log } = JSON.parse(process.argv[2]);
  const pool = createPool(options);
  const square = (n: number) => pool.run(() => n * n);
  const settled = (call: Promise<unknown>) => call.catch((error) => error.code);

  async function tick() {
    for (;;) appendFileSync(log, 'tick\\n'), await sleep(20);
  }

  const PROGRAMS: Record<string, () => Promise<unknown>> = {
    async inTurn() {
      let total = 0;
      for (let n = 0; n < 200; n++) total += await square(n);
      return total;
    },
    together: () => Promise.all([2, 3, 4].map((n) => settled(square(n)))),
    async closing() {
      const endless = settled(pool.run(tick));
      await new Promise((resolve) => process.stdin.on('end', resolve).resume());
      await pool.close();
      return endless;
    },
  };
  PROGRAMS[program]().then((outcome) => console.log(JSON.stringify(outcome)));`;

let project;
beforeAll(() => (project = createProject({ 'sender.ts': SENDER })).build());
afterAll(() => project.remove());
afterEach(cleanUp);

function send(redis, program, { log, ...own } = {}) {
  const options = { redis: redis.url, secret: SECRET, connectTimeout: 90_000, ...own };
  const sender = start(process.execPath, ['out/sender.js', JSON.stringify({ options, program, log })], {
    cwd: project.dir,
  });
  return { ...sender, outcome: () => sender.exited.then(() => JSON.parse(sender.output.stdout)) };
}

const timesOf = async (client, command) =>
  Number(new RegExp(`cmdstat_${command}:calls=(\\d+)`).exec(await client.info('commandstats'))?.[1] ?? 0);

test('calls in turn share their upkeep, and a pool that is never closed leaves nothing', async () => {
  const redis = await startRedis();
  const client = redis.client();
  await startWorker(redis.url);
  expect(await send(redis, 'inTurn').outcome()).toBe(2_646_700);
  for (const command of ['unlink', 'xdel', 'multi']) expect(await timesOf(client, command)).toBeLessThan(100);
  await until(async () => (await leftovers(client)).length === 0);
});

test('a job that fails costs only its own call', async () => {
  const redis = await startRedis();
  const client = redis.client();
  const sender = send(redis, 'together');
  await until(async () => (await client.llen('bull:enclose:wait')) === 3);
  await failNextJob(client, 'enclose', 'version-mismatch');
  // Time for the sender to find the failure while the others wait.
  await sleep(2500);
  await startWorker(redis.url);
  expect(await sender.outcome()).toEqual(['version-mismatch', 9, 16]);
  await until(async () => (await leftovers(client)).length === 0);
});

test('a job that Redis loses is added again, though outcomes that were read are still in the stream', async () => {
  const redis = await startRedis();
  const client = redis.client();
  const sender = send(redis, 'together');
  await until(async () => (await client.llen('bull:enclose:wait')) === 3);
  await client.del(`bull:enclose:${await client.rpop('bull:enclose:wait')}`);
  await startWorker(redis.url);
  expect(await sender.outcome()).toEqual([4, 9, 16]);
});

test('closeTimeout stops a call that is running', async () => {
  const redis = await startRedis();
  const log = createLog();
  await startWorker(redis.url);
  const sender = send(redis, 'closing', { log: log.file, closeTimeout: 0 });
  await until(() => log.lines().length > 0);
  sender.child.stdin.end();
  expect(await sender.outcome()).toBe('pool-closed');
  expect(await send(redis, 'together').outcome()).toEqual([4, 9, 16]);
});
