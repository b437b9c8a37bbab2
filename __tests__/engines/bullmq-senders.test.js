// What a worker keeps from one job to the next: no sender's set-up for another, and nothing that grows.
const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../support/project');
const { cleanUp, scratchFolder, SECRET, start, startRedis, until } = require('./bullmq-support');

const SENDER = `
  import { existsSync, writeFileSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import Decimal from 'decimal.js';
  import { createPool } from 'enclose-ts/bullmq';

  const { options, precision, call, jobs, files } = JSON.parse(process.argv[2]);
  const pool = createPool(options);
  if (precision) Decimal.set({ precision });
  const third = () => new Decimal(1).div(3).toString();

  const calls = {
    third: () => pool.run(third),
    meet: () =>
      pool.run(async () => {
        writeFileSync(files.own, '');
        while (!existsSync(files.other)) await sleep(10);
        return third();
      }),
    async many() {
      let [next, right] = [0, 0];
      async function callInTurn() {
        while (next < jobs) {
          const n = (globalThis.turn = next++);
          const result = await pool.run(() => third() + ' ' + globalThis.turn);
          if (result === third() + ' ' + n) right++;
        }
      }
      await Promise.all(Array.from({ length: 20 }, callInTurn));
      const heap = await pool.run(() => (third(), globalThis.gc(), process.memoryUsage().heapUsed));
      return { right, heap };
    },
    async shared() {
      const table = pool.share({ text: 'x'.repeat(1e6) });
      const read = () => Promise.all([1, 2, 3, 4, 5].map((n) => pool.run(() => table.text.length + n)));
      const first = await read();
      writeFileSync(files.own, '');
      while (!existsSync(files.other)) await sleep(10);
      return [first, await read()];
    },
  };
  calls[call]().then((outcome) => (console.log(JSON.stringify(outcome)), pool.close()));`;

/** Prints the heap of its main thread for each line that it reads. */
const WORKER = `
  const [entry, options] = process.argv.slice(1);
  require(entry).startWorker(JSON.parse(options)).then(() => console.log('ready'));
  process.stdin.on('data', () => (gc(), console.log('heap', process.memoryUsage().heapUsed)));`;

let project;
beforeAll(() => (project = createProject({ 'main.js': SENDER })).build());
afterAll(() => project.remove());
afterEach(cleanUp);

async function serve(threads) {
  const redis = await startRedis();
  const options = { redis: redis.url, secret: SECRET };
  const entry = path.join(__dirname, '../../dist/src/engines/bullmq');
  const settings = JSON.stringify({ ...options, threads, root: project.dir });
  const worker = start(process.execPath, ['--expose-gc', '-e', WORKER, entry, settings]);
  await worker.printed('ready');
  return {
    redis,
    async send(job) {
      const input = JSON.stringify({ options: { ...options, connectTimeout: 90_000 }, ...job });
      const { exited, output } = start(process.execPath, ['out/main.js', input], { cwd: project.dir });
      expect([await exited, output.stderr]).toEqual([0, '']);
      return JSON.parse(output.stdout);
    },
    async heap() {
      worker.output.stdout = '';
      worker.child.stdin.write('\n');
      await worker.printed('\n');
      return Number(worker.output.stdout.split(' ')[1]);
    },
  };
}

const twoFiles = () => ['a', 'b'].map((name) => path.join(scratchFolder(), name));

test('two senders with different set-up, in flight at once, each get their own result', async () => {
  const { send } = await serve(2);
  const [a, b] = twoFiles();
  const results = await Promise.all([
    send({ call: 'meet', precision: 3, files: { own: a, other: b } }),
    send({ call: 'meet', precision: 6, files: { own: b, other: a } }),
  ]);
  expect(results).toEqual(['0.333', '0.333333']);
  expect(await send({ call: 'third' })).toBe(`0.${'3'.repeat(20)}`);
});

test("a worker's memory is flat over 10,000 jobs, from two senders whose set-up changes with each", async () => {
  const { send, heap } = await serve(1);
  async function round(jobs) {
    const outcomes = await Promise.all([3, 6].map((precision) => send({ call: 'many', precision, jobs })));
    expect(outcomes.map(({ right }) => right)).toEqual([jobs, jobs]);
    // A worker lets go of a call within a second of its end.
    await send({ call: 'third', precision: 3 });
    return { threads: Math.max(...outcomes.map((outcome) => outcome.heap)), main: await heap() };
  }
  const warm = await round(500);
  const late = await round(5000);
  // 200 bytes that stayed of each job would show.
  expect(late.threads - warm.threads).toBeLessThan(2e6);
  await until(async () => (await heap()) - warm.main < 2e6);
}, 1_200_000);

test('a shared value is stored once and fetched once, and stored again when Redis has lost it', async () => {
  const { send, redis } = await serve(2);
  const [client, [own, other]] = [redis.client(), twoFiles()];
  const traffic = async () => {
    const stats = await client.info('stats');
    return ['input', 'output'].map((way) => Math.round(stats.match(`total_net_${way}_bytes:(\\d+)`)[1] / 1.34e6));
  };
  const sent = send({ call: 'shared', files: { own, other } });
  await until(() => fs.existsSync(own));
  expect(await traffic()).toEqual([1, 1]);
  expect(await client.del(await client.keys('*:shared:*'))).toBe(1);
  fs.writeFileSync(other, '');
  expect(await sent).toEqual(Array(2).fill([1, 2, 3, 4, 5].map((n) => 1e6 + n)));
  expect((await traffic())[0]).toBe(2);
});
