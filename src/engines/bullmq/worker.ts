import { threadsEngine } from '../threads/piscina-thread';
import type { Engine } from '../work/engine';
import { JobRunner } from './job-runner';
import { JobTaker } from './job-taker';
import { TICK_MS, WORKER_LEASE_MS } from './layout';
import { openLink, type Link } from './link';
import type { WorkerOptions } from './options';
import type { Peers } from './peers';
import { Connections } from './redis';
import type { QueueSettings } from './settings';

const printError = (error: Error): void => console.error(`enclose-ts worker: ${error.message}`);

/** Takes jobs from the queue and runs them on threads, so that this one is always free to renew their locks. */
export class QueueWorker {
  private readonly connections: Connections;
  private readonly threads: Engine;
  private readonly lockDuration: number;
  private readonly onError: (error: Error) => void;
  private onFatal?: (error: Error) => void;
  private taker?: JobTaker;
  private timer?: NodeJS.Timeout;
  private closing?: Promise<void>;
  private isReleased = false;
  private ticking = false;
  private silentTicks = 0;
  private stopWaitingForRedis?: () => void;

  constructor(
    private readonly peers: Peers,
    private readonly settings: QueueSettings,
    private readonly options: WorkerOptions,
  ) {
    const { onError = printError, lockDuration = 10_000 } = options;
    this.onError = (error) => void (this.isReleased || onError(error));
    this.lockDuration = lockDuration;
    this.threads = threadsEngine(options, false);
    const events = { onOutage: this.onError, onFatal: (error: Error) => this.onFatal?.(error) };
    this.connections = new Connections(peers, settings.redis, events);
  }

  /** Rejects if Redis is not there in time. Once it has started, a worker waits out any outage. */
  async start(timeout: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        const giveUp = (): void => reject(this.connections.failure(`has not answered for ${timeout / 1000} s`));
        if (timeout !== Infinity) timer = setTimeout(giveUp, timeout);
        this.onFatal = reject;
        this.serve().then(resolve, (error) => reject(this.connections.refusal(error)));
      });
    } catch (error) {
      await this.release();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return (this.closing ??= this.drain());
  }

  private async serve(): Promise<void> {
    const link = await openLink(this.connections, this.settings);
    await this.announce(link);
    if (this.isReleased) return;
    const { lockDuration, onError, threads } = this;
    const runner = new JobRunner(link, threads, this.options.root);
    this.taker = new JobTaker(this.peers, link, runner, { threads: threads.workers, lockDuration, onError });
    this.timer = setInterval(() => this.tick(link, runner), TICK_MS);
    await this.taker.start();
    this.onFatal = (error) => {
      // A refused password is tried again with each reconnect, and may be right by then.
      if (link.redis.status !== 'end') return this.connections.troubledBy(new Error(error.message));
      this.onError(error);
      this.closing ??= this.release();
    };
  }

  private async drain(): Promise<void> {
    // Jobs would wait for ever to report to a Redis that is gone.
    const redisGone = new Promise<void>((resolve) => (this.stopWaitingForRedis = resolve));
    await Promise.race([this.taker?.drain(), redisGone]);
    await this.release();
  }

  private async release(): Promise<void> {
    this.isReleased = true;
    clearInterval(this.timer);
    this.taker?.stop();
    this.connections.close();
    await this.threads.close();
  }

  /** A full Redis refuses the SET, but still lets the key live on. */
  private announce({ redis, keys }: Link): Promise<unknown> {
    return this.connections.replies(() =>
      redis.pipeline().pexpire(keys.workers, WORKER_LEASE_MS).set(keys.workers, '1', 'PX', WORKER_LEASE_MS),
    );
  }

  private async tick(link: Link, runner: JobRunner): Promise<void> {
    // By now the jobs' locks have lapsed, so other workers will run them.
    if (++this.silentTicks * TICK_MS > this.lockDuration + TICK_MS) this.stopWaitingForRedis?.();
    if (this.ticking) return;
    this.ticking = true;
    try {
      await this.announce(link);
      this.silentTicks = 0;
      this.connections.worked();
      await runner.sweep();
    } catch (error) {
      this.connections.troubledBy(error as Error);
    } finally {
      this.ticking = false;
    }
  }
}
