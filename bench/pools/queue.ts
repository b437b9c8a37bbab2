// Sender and worker share a process here, so that its CPU time counts both. Each run starts a Redis of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { Queue, QueueEvents, Worker } from 'bullmq';
import { createPool, startWorker } from 'enclose-ts/bullmq';
import { inTurn, type Workload } from './workload';

const CALLS = 400;

async function startRedis(): Promise<{ connection: { host: string; port: number }; stop(): void }> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const server = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '']);
  const stop = (): void => void server.kill();
  process.on('exit', stop);
  await new Promise((resolve, reject) => {
    server.on('error', reject).stdout.on('data', (text) => /Ready to accept/.test(text) && resolve(undefined));
  });
  return { connection: { host: '127.0.0.1', port }, stop };
}

export async function onPool(): Promise<Workload> {
  const { connection, stop } = await startRedis();
  const options = { redis: connection, secret: 'for this run only' };
  const worker = await startWorker({ ...options, threads: 1 });
  const pool = createPool(options);
  return {
    work: () => inTurn(CALLS, (n) => pool.run(() => n * n)),
    finish: (result) => Promise.all([pool.close(), worker.close()]).then(() => (stop(), result)),
    count: CALLS,
  };
}

export async function onBullmq(): Promise<Workload> {
  const { connection, stop } = await startRedis();
  const worker = new Worker('plain', async ({ data }) => data.n * data.n, { connection });
  const [queue, events] = [new Queue('plain', { connection }), new QueueEvents('plain', { connection })];
  await events.waitUntilReady();
  return {
    work: () => inTurn(CALLS, async (n) => (await queue.add('square', { n })).waitUntilFinished(events)),
    finish: (result) => Promise.all([worker, queue, events].map((each) => each.close())).then(() => (stop(), result)),
    count: CALLS,
  };
}
