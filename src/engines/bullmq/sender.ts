import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { PoolError, type Engine, type Work } from '../work/engine';
import { callId, keysOf, parseJobId, TICK_MS } from './layout';
import type { Peers } from './peers';
import { addressOf, connect, isDenial, noRedis } from './redis';
import { SentCall, type Link } from './sent-call';
import type { QueueSettings } from './settings';

/** How long tidying up waits for Redis. What it leaves behind expires, or is dropped by a worker. */
const TIDY_MS = 2000;
const OUTCOMES_PER_READ = 16;

type StreamEntry = [id: string, fields: string[]];

/** A pool's connections to Redis, and the calls that are under way on them. Once it has stopped it stays so. */
export class Sender {
  stopped = false;
  private readonly id = randomUUID();
  private readonly link: Link;
  /** A connection of its own, since it blocks. */
  private readonly reader: Redis;
  private readonly calls = new Map<string, SentCall>();
  private readonly tidying = new Set<Promise<unknown>>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS);
  private callCount = 0;
  private checking = false;
  /** Counted in ticks, so that a sender that was itself busy does not blame the others. */
  private readonly silence = { redis: 0, workers: 0 };
  private lastError?: Error;

  constructor(
    peers: Peers,
    { redis: target, queue: name, signer }: QueueSettings,
    private readonly connectTimeout: number,
  ) {
    const redis = connect(peers, target);
    const queue = new peers.bullmq.Queue(name, { connection: redis, streams: { events: { maxLen: 100 } } });
    this.link = { redis, queue, signer, keys: keysOf(name) };
    this.reader = redis.duplicate();
    for (const emitter of [redis, this.reader, queue] as NodeJS.EventEmitter[]) {
      emitter.on('error', (error: Error) => (isDenial(error) ? this.abandon(error) : (this.lastError = error)));
    }
    this.listen().catch((error) => this.abandon(error));
  }

  async execute(work: Work, signal: AbortSignal, deliver: Parameters<Engine['execute']>[2]): Promise<void> {
    const call = new SentCall(this.link, callId(this.id, this.callCount++), work, deliver);
    if (this.calls.size === 0) this.silence.workers = 0;
    this.calls.set(call.id, call);
    signal.addEventListener('abort', () => call.fail(signal.reason));
    call.send().catch((error) => call.fail(this.commandFailed(error)));
    try {
      await call.finished;
    } finally {
      this.calls.delete(call.id);
      this.tidy(call.withdraw());
    }
  }

  async close(): Promise<void> {
    if (!this.stopped) this.tidy(this.link.redis.unlink(this.link.keys.outcomes(this.id)));
    this.stopped = true;
    const patience = sleep(TIDY_MS, undefined, { ref: false });
    await Promise.race([Promise.all(this.tidying), patience]);
    this.disconnect();
  }

  private tidy(step: Promise<unknown>): void {
    const done: Promise<unknown> = step.catch(() => {}).then(() => this.tidying.delete(done));
    if (!this.stopped) this.tidying.add(done);
  }

  private async listen(): Promise<void> {
    const key = this.link.keys.outcomes(this.id);
    while (!this.stopped) {
      const streams = await this.reader.xread('COUNT', OUTCOMES_PER_READ, 'BLOCK', TICK_MS, 'STREAMS', key, '0');
      this.silence.redis = 0;
      const entries: StreamEntry[] = streams?.[0][1] ?? [];
      for (const [, [, job = '', , version, , payload, , signature]] of entries) {
        const { call, task } = parseJobId(job);
        this.calls.get(call)?.receive(task, { version, payload, signature });
      }
      // Only now, so that an outcome outlives a connection that breaks while it is read.
      if (entries.length > 0) await this.reader.xdel(key, ...entries.map(([id]) => id));
    }
  }

  private tick(): void {
    if (this.stopped) return;
    // Open connections would keep the process alive. The next call makes new ones.
    if (this.calls.size === 0) return void this.close();
    if (this.silence.redis++ * TICK_MS >= Math.max(this.connectTimeout, 1)) {
      const problem = `has not answered for ${this.connectTimeout / 1000} s`;
      return this.stop(noRedis(this.link.redis, problem, this.lastError));
    }
    if (this.checking) return;
    this.checking = true;
    this.check().then(
      () => (this.checking = false),
      (error) => this.abandon(error),
    );
  }

  private async check(): Promise<void> {
    const { redis, queue, keys } = this.link;
    const calls = [...this.calls.values()];
    const [workers, ...missing] = await Promise.all([
      redis.exists(keys.workers),
      ...calls.map((call) => call.findMissing()),
    ]);
    this.silence.redis = 0;
    this.lastError = undefined;
    this.silence.workers = workers ? 0 : this.silence.workers + 1;
    if (!workers && this.silence.workers * TICK_MS >= this.connectTimeout) {
      const message =
        `No worker has served the queue "${queue.name}" at ${addressOf(redis)} for ${this.connectTimeout / 1000} s. ` +
        'Start one with `enclose-ts worker`, with the same Redis, queue and secret.';
      return calls.forEach((call) => call.fail(new PoolError('no-worker', message)));
    }
    // A worker stores a job's outcome before the job goes. So a job is lost if no outcome waits to be read.
    if (missing.every((tasks) => tasks.length === 0) || (await redis.xlen(keys.outcomes(this.id))) > 0) return;
    calls.forEach((call, index) => call.resend(missing[index]).catch((error) => call.fail(this.commandFailed(error))));
  }

  private commandFailed(error: Error): PoolError {
    return noRedis(this.link.redis, 'refused a command', error);
  }

  private abandon(error: Error): void {
    if (!this.stopped) this.stop(this.commandFailed(error));
  }

  private stop(error: PoolError): void {
    this.stopped = true;
    this.tidying.clear();
    for (const call of this.calls.values()) call.fail(error);
    this.disconnect();
  }

  /** This also drops the commands that wait for Redis, so the jobs of a failed call are not added later. */
  private disconnect(): void {
    clearInterval(this.timer);
    this.reader.disconnect();
    this.link.redis.disconnect();
  }
}
