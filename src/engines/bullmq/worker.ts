import type { Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { Threads } from '../threads/threads';
import { PoolError } from '../work/engine';
import { keysOf, parseJobId, SENDER_LEASE_MS, TICK_MS, WORKER_LEASE_MS, type Keys } from './layout';
import type { WorkerOptions } from './options';
import type { Peers } from './peers';
import { connect, isDenial, noRedis, replies } from './redis';
import { ServedCalls } from './served-calls';
import type { QueueSettings } from './settings';
import type { Signer } from './signer';

/** How often a job is handed on after its worker died. BullMQ's default, once, is used up by one Redis restart. */
const STALLS = 3;
/** Refused jobs stay a while, for their sender and for whoever looks into them. */
const KEEP_FAILED = { age: 3600, count: 1000 };

const printError = (error: Error): void => console.error(`enclose-ts worker: ${error.message}`);

/** Takes jobs from the queue and runs them on threads, so that this one is always free to renew their locks. */
export class QueueWorker {
  private readonly redis: Redis;
  private readonly keys: Keys;
  private readonly signer: Signer;
  private readonly threads: Threads;
  private readonly calls: ServedCalls;
  private readonly onError: (error: Error) => void;
  private worker?: Worker;
  private timer?: NodeJS.Timeout;
  private closing?: Promise<void>;
  private ticking = false;
  private silentTicks = 0;
  private outageReported = false;
  private stopWaitingForRedis?: () => void;
  private readonly lockDuration: number;

  constructor(
    private readonly peers: Peers,
    private readonly settings: QueueSettings,
    options: WorkerOptions,
  ) {
    this.onError = options.onError ?? printError;
    this.lockDuration = options.lockDuration ?? 10_000;
    this.keys = keysOf(settings.queue);
    this.signer = settings.signer;
    this.threads = new Threads(options);
    this.redis = connect(peers, settings.redis);
    this.calls = new ServedCalls(this.redis, this.keys, this.signer, this.threads);
  }

  /** Rejects if Redis is not there in time. Once it has started, a worker waits out any outage. */
  async start(connectTimeout: number): Promise<void> {
    try {
      await this.reachRedis(connectTimeout);
      this.worker = new this.peers.bullmq.Worker(this.settings.queue, (job) => this.process(job), {
        connection: this.redis,
        concurrency: this.threads.size,
        lockDuration: this.lockDuration,
        stalledInterval: Math.ceil(this.lockDuration / 2),
        maxStalledCount: STALLS,
        runRetryDelay: TICK_MS,
        removeOnComplete: { count: 0 },
        removeOnFail: KEEP_FAILED,
      });
      this.worker.on('error', (error) => this.report(error));
      this.worker.on('failed', (job, error) => this.onError(jobFailed(job, error)));
      this.redis.on('ready', () => (this.outageReported = false));
      this.timer = setInterval(() => this.tick(), TICK_MS);
      await this.worker.waitUntilReady();
    } catch (error) {
      await this.worker?.close(true);
      await this.release();
      throw error;
    }
  }

  close(): Promise<void> {
    return (this.closing ??= this.drain());
  }

  private async drain(): Promise<void> {
    // BullMQ would wait for ever to report its jobs to a Redis that is gone.
    const redisGone = new Promise<void>((resolve) => (this.stopWaitingForRedis = resolve));
    await Promise.race([this.worker?.close(), redisGone]);
    await this.release();
  }

  private async release(): Promise<void> {
    clearInterval(this.timer);
    this.redis.disconnect();
    await this.threads.close();
  }

  private reachRedis(timeout: number): Promise<unknown> {
    let timer: NodeJS.Timeout | undefined;
    let lastError: Error | undefined;
    return new Promise((resolve, reject) => {
      const refused = (error: Error): void => reject(noRedis(this.redis, 'refused a command', error));
      const silent = (): void => reject(noRedis(this.redis, `has not answered for ${timeout / 1000} s`, lastError));
      if (timeout !== Infinity) timer = setTimeout(silent, timeout);
      this.redis.on('error', (error) => (isDenial(error) ? refused(error) : (lastError = error)));
      this.announce().then(resolve, refused);
    }).finally(() => clearTimeout(timer));
  }

  private announce(): Promise<unknown> {
    return this.redis.set(this.keys.workers, '1', 'PX', WORKER_LEASE_MS);
  }

  private async tick(): Promise<void> {
    // By now the jobs' locks have lapsed, so other workers will run them.
    if (++this.silentTicks * TICK_MS > this.lockDuration + TICK_MS) this.stopWaitingForRedis?.();
    if (this.ticking) return;
    this.ticking = true;
    try {
      await this.announce();
      this.silentTicks = 0;
      await this.calls.sweep();
    } catch (error) {
      this.report(error as Error);
    } finally {
      this.ticking = false;
    }
  }

  private async process({ id = '', data }: Job): Promise<void> {
    const task = this.signer.open('job', id, data);
    if (typeof task === 'string') throw new this.peers.bullmq.UnrecoverableError(task);
    const { sender, call: callId } = parseJobId(id);
    const call = await this.calls.get(callId);
    const outcome = await call?.run(task);
    if (!outcome) return;
    const { version, payload, signature } = this.signer.seal('outcome', id, outcome);
    const key = this.keys.outcomes(sender);
    const fields = ['job', id, 'version', version, 'payload', payload, 'signature', signature];
    await replies(() =>
      this.redis
        .multi()
        .xadd(key, '*', ...fields)
        .pexpire(key, SENDER_LEASE_MS),
    );
  }

  /** An outage brings an error with each attempt to reconnect. One is enough. */
  private report(error: Error): void {
    if (this.redis.status === 'ready' && !('syscall' in error)) return this.onError(error);
    if (!this.outageReported && !this.closing) this.onError(noRedis(this.redis, 'is out of reach; retrying', error));
    this.outageReported = true;
  }
}

/** The id is anyone's text, so it is quoted for the log. */
function jobFailed(job: Job | undefined, { message: reason }: Error): PoolError {
  const name = `job ${JSON.stringify(job?.id?.slice(0, 80))}`;
  if (reason === 'bad-signature') {
    return new PoolError(reason, `Refused ${name}: its signature, or that of its captures, is wrong or missing.`);
  }
  if (reason === 'version-mismatch') {
    return new PoolError(reason, `Refused ${name}: it comes from another version of enclose-ts.`);
  }
  return new PoolError('job-lost', `Gave up ${name}: ${reason}`);
}
