// Real Redis servers, workers and senders, each in a process of its own.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { Worker } = require('bullmq');
const { Redis } = require('ioredis');
const { createProject } = require('../support/project');

const SECRET = 'a secret for the tests';
const COMMAND = path.join(__dirname, '../../dist/src/cli/main.js');

const SENDER = `
  import { appendFileSync, existsSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { createPool } from 'enclose-ts/bullmq';
  import { Cluster, Redis } from 'ioredis';

  const { options, client, operator = 'map', items = 1, batchSize, log, ...work } = JSON.parse(process.argv[2]);
  const { wait = 0, spin = 0, ballast = 0, gate } = work;
  const table = 'x'.repeat(ballast);
  const own = client && (Array.isArray(client) ? new Cluster(client) : new Redis(client));
  const pool = createPool(own ? { ...options, redis: own } : options);

  async function square(n: number) {
    if (log) appendFileSync(log, n + '\\n');
    if (wait) await sleep(wait);
    while (gate && n === items - 1 && !existsSync(gate)) await sleep(20);
    for (const end = Date.now() + spin; Date.now() < end; );
    return { square: n * n + table.indexOf('y') + 1, pid: process.pid };
  }

  async function* squares() {
    for (let n = 0; n < items; n++) yield { square: (await square(n)).square };
  }

  async function call() {
    const numbers = Array(items).keys();
    if (operator === 'map') return pool.map(numbers, square, { batchSize, onProgress: (done) => console.error(done) });
    const results = [];
    for await (const result of operator === 'stream' ? pool.stream(numbers, square) : pool.iterate(squares)) {
      if (results.push(result) % 50 === 0) console.error(results.length);
    }
    return results;
  }

  call()
    .then((results) => ({ results }), ({ code, message }) => ({ code, message }))
    .then((outcome) => (console.log(JSON.stringify(outcome)), pool.close()))
    .then(() => own?.quit());`;

let cleanups = [];

/** Ends everything that the functions below have started. */
async function cleanUp() {
  const steps = cleanups.reverse();
  cleanups = [];
  for (const step of steps) await step();
}

async function until(condition) {
  for (const end = Date.now() + 90_000; !(await condition()); await sleep(20)) {
    if (Date.now() > end) throw new Error(`Never became true: ${condition}`);
  }
}

function start(command, args, options) {
  const child = spawn(command, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (output[name] += text));
  const exited = once(child, 'close').then(([code, signal]) => signal ?? code);
  const stop = (signal) => (child.kill(signal), exited);
  const printed = (text) =>
    Promise.race([until(() => output.stdout.includes(text) || child.exitCode !== null), exited.then(() => {})]).then(
      () => {
        if (!output.stdout.includes(text)) throw new Error(`${command} ended: ${output.stdout}${output.stderr}`);
      },
    );
  cleanups.push(() => stop('SIGKILL'));
  return { child, output, exited, stop, printed };
}

function scratchFolder() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-bullmq-'));
  cleanups.push(() => fs.rmSync(dir, { recursive: true, force: true }));
  return dir;
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startRedis(...flags) {
  const port = await freePort();
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--dir', scratchFolder(), '--save', '', ...flags];
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    port,
    async launch() {
      redis.server = start('redis-server', args);
      await redis.server.printed('Ready to accept connections');
    },
    client() {
      const client = new Redis(redis.url, { maxRetriesPerRequest: null }).on('error', () => {});
      cleanups.push(() => client.disconnect());
      return client;
    },
  };
  await redis.launch();
  return redis;
}

/** A master, its replica and a sentinel. Gives the options of a client, and a way to make the replica the master. */
async function startSentinel() {
  const master = await startRedis('--repl-diskless-sync-delay', '0');
  const replica = await startRedis('--replicaof', '127.0.0.1', `${master.port}`);
  const replicaClient = replica.client();
  await until(async () => (await replicaClient.info('replication')).includes('master_link_status:up'));
  const [port, file] = [await freePort(), path.join(scratchFolder(), 'sentinel.conf')];
  const lines = [`port ${port}`, 'bind 127.0.0.1', `sentinel monitor main 127.0.0.1 ${master.port} 1`];
  fs.writeFileSync(file, [...lines, 'sentinel down-after-milliseconds main 2000', ''].join('\n'));
  const sentinel = start('redis-server', [file, '--sentinel']);
  await sentinel.printed('+slave');
  const client = new Redis(port, '127.0.0.1');
  cleanups.push(() => client.disconnect());
  return {
    master,
    options: { sentinels: [{ host: '127.0.0.1', port }], name: 'main' },
    failOver: () => until(() => client.call('sentinel', 'failover', 'main').catch(() => false)),
    switched: () => sentinel.printed('+switch-master'),
  };
}

/** Three masters that share the slots. */
async function startCluster() {
  const nodes = [];
  for (const [first, last] of [
    [0, 5460],
    [5461, 10922],
    [10923, 16383],
  ]) {
    const busPort = await freePort();
    const redis = await startRedis('--cluster-enabled', 'yes', '--cluster-port', `${busPort}`);
    const client = redis.client();
    await client.call('cluster', 'addslotsrange', first, last);
    for (const other of nodes) await client.call('cluster', 'meet', '127.0.0.1', other.port, other.busPort);
    nodes.push({ ...redis, busPort, admin: client });
  }
  for (const { admin } of nodes) await until(async () => (await admin.cluster('info')).includes('cluster_state:ok'));
  return nodes;
}

/** A worker that is started from code, with these options. */
async function startWorkerWith(options) {
  const entry = JSON.stringify(path.join(__dirname, '../../dist/src/engines/bullmq'));
  const all = JSON.stringify({ secret: SECRET, threads: 1, ...options });
  const worker = start(process.execPath, [
    '-e',
    `require(${entry}).startWorker(${all}).then(() => console.log('ready'))`,
  ]);
  await worker.printed('ready');
  return worker;
}

/** A way to Redis that breaks off halfway through the first few replies of each kind that `kinds` matches. */
async function startFlakyRoute(redis, kinds) {
  const cuts = kinds.map(() => 0);
  const server = net.createServer((client) => {
    const upstream = net.connect(redis.port, '127.0.0.1');
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.on('close', () => upstream.destroy()).pipe(upstream);
    upstream.on('data', (bytes) => {
      const kind = kinds.findIndex((pattern, index) => cuts[index] < 2 && pattern.test(bytes));
      if (kind === -1) return client.write(bytes);
      cuts[kind] += 1;
      upstream.destroy();
      client.end(bytes.subarray(0, bytes.length / 2));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => void server.close());
  return { url: `redis://127.0.0.1:${server.address().port}`, cuts };
}

/** By default in an empty folder: a worker has none of the sender's code. */
function spawnWorker(url, { flags = ['--threads', '1'], secret = SECRET, cwd = scratchFolder(), ...rest } = {}) {
  const env = { ...process.env, ...rest.env, ENCLOSE_SECRET: secret };
  return start(process.execPath, [COMMAND, 'worker', '--redis', url, ...flags], { cwd, env });
}

async function startWorker(url, options) {
  const worker = spawnWorker(url, options);
  await worker.printed('ready');
  return worker;
}

/** Gives `send(url, job)`, which starts a program that maps numbers to their squares. */
function useSender() {
  let project;
  beforeAll(() => (project = createProject({ 'send.ts': SENDER })).build());
  afterAll(() => project.remove());
  afterEach(cleanUp);
  return (url, { options, ...job } = {}) => {
    const input = JSON.stringify({ ...job, options: { redis: url, secret: SECRET, ...options } });
    const sender = start(process.execPath, ['out/send.js', input], { cwd: project.dir });
    return {
      ...sender,
      reached: (count) => until(() => Number(sender.output.stderr.match(/^\d+$/gm)?.at(-1)) >= count),
      async outcome() {
        if ((await sender.exited) !== 0) throw new Error(sender.output.stderr);
        return JSON.parse(sender.output.stdout);
      },
    };
  };
}

/** A file in which the sender's closure notes each item that it starts. */
function createLog() {
  const file = path.join(scratchFolder(), 'log');
  fs.writeFileSync(file, '');
  return { file, lines: () => fs.readFileSync(file, 'utf8').split('\n').slice(0, -1) };
}

/** Fails the queue's next job, as a worker does that refuses it. */
async function failNextJob(client, queue, reason) {
  const worker = new Worker(queue, null, { connection: client });
  const job = await worker.getNextJob('token');
  await job.moveToFailed(new Error(reason), 'token', false);
  await worker.close();
}

/** All but the keys that an empty queue has. */
async function leftovers(client) {
  const keys = await client.keys('*');
  return keys.filter((key) => !/:(meta|id|events|marker|stalled|stalled-check|enclose:workers)$/.test(key));
}

function expectSquares(outcome, length) {
  expect(outcome.message).toBeUndefined();
  expect(outcome.results.map(({ square }) => square)).toEqual(Array.from({ length }, (_, n) => n * n));
}

module.exports = {
  cleanUp,
  createLog,
  expectSquares,
  failNextJob,
  leftovers,
  scratchFolder,
  SECRET,
  spawnWorker,
  start,
  startCluster,
  startFlakyRoute,
  startRedis,
  startSentinel,
  startWorker,
  startWorkerWith,
  until,
  useSender,
};
