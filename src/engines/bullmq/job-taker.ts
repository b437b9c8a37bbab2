// Takes jobs by BullMQ's pattern for manual processing. Its own loop would retry a refused command without a pause,
// fail a job that Redis could not mark as done, and count a generator that waits for its reader as a busy thread.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job, Worker } from 'bullmq';
import { PoolError } from '../work/engine';
import { Gate } from '../work/gate';
import { mostOpenGenerators } from '../work/local-engine';
import type { JobRunner } from './job-runner';
import { TICK_MS } from './layout';
import type { Link } from './link';
import type { Peers } from './peers';
import { isPassing } from './redis';

/** How often a job is handed on after its worker died. BullMQ's default, once, is used up by one Redis restart. */
const STALLS = 3;
/** Refused jobs stay a while, for their sender and for whoever looks into them. */
const KEEP_FAILED = { age: 3600, count: 1000 };
/** The job was lost with Redis's data or went to another worker. Either way it runs again. */
const NO_LONGER_OURS = /^Missing (key|lock)|^Lock mismatch|is not in the active state/;

export interface TakerOptions {
  threads: number;
  lockDuration: number;
  onError(error: Error): void;
}

export class JobTaker {
  private readonly worker: Worker;
  private readonly places: Gate;
  /** Each job under way, with its lock's token. */
  private readonly taken = new Map<Job, { token: string; done?: Promise<void> }>();
  private readonly renewal: NodeJS.Timeout;
  private taking?: Promise<void>;
  private generators = 0;
  private isDraining = false;

  constructor(
    { bullmq }: Peers,
    private readonly link: Link,
    private readonly runner: JobRunner,
    private readonly options: TakerOptions,
  ) {
    const { lockDuration, threads } = options;
    this.places = new Gate(threads);
    this.worker = new bullmq.Worker(link.name, null, {
      connection: link.redis,
      lockDuration,
      stalledInterval: Math.ceil(lockDuration / 2),
      maxStalledCount: STALLS,
      // In seconds. Closing waits for the request for a job that is under way.
      drainDelay: 0.5,
      removeOnComplete: { count: 0 },
      removeOnFail: KEEP_FAILED,
    });
    this.worker.on('error', (error) => this.report(error));
    this.renewal = setInterval(() => this.renewLocks(), lockDuration / 3);
  }

  async start(): Promise<void> {
    await this.worker.waitUntilReady();
    await this.worker.startStalledCheckTimer();
    this.taking = this.takeJobs();
  }

  /** Takes no more jobs, and waits for those that it has. */
  async drain(): Promise<void> {
    this.isDraining = true;
    // With no Redis the last request gets no answer. A job that it might still bring is handed on by its lock.
    await Promise.race([this.taking, sleep(2 * TICK_MS, undefined, { ref: false })]);
    await Promise.all([...this.taken.values()].map(({ done }) => done));
  }

  stop(): void {
    this.isDraining = true;
    clearInterval(this.renewal);
    // Not awaited, since it may wait for a Redis that is gone.
    this.worker.close(true).catch(() => {});
  }

  private async takeJobs(): Promise<void> {
    while (!this.isDraining) {
      await this.places.enter();
      const token = randomUUID();
      const next = async (): Promise<Job | undefined> => (this.isDraining ? undefined : this.worker.getNextJob(token));
      const job = await this.link.connections.patiently(next).catch((error) => (this.report(error), sleep(TICK_MS)));
      if (!job) this.places.leave();
      else this.taken.set(job, { token, done: this.serve(job, token).finally(() => this.taken.delete(job)) });
    }
  }

  private async serve(job: Job, token: string): Promise<void> {
    let hasPlace = true;
    const onIterate = (): void => {
      if (this.generators >= mostOpenGenerators(this.options.threads)) return;
      this.generators += 1;
      hasPlace = false;
      this.places.leave();
    };
    // BullMQ leaves it to the next taker to fail a job that has stalled too often.
    const failure = job.deferredFailure
      ? new Error(job.deferredFailure)
      : await this.runner.run(job.id ?? '', job.data, onIterate).catch((error: Error) => error);
    if (hasPlace) this.places.leave();
    else this.generators -= 1;
    if (failure) this.options.onError(jobFailed(job, failure));
    await this.link.connections
      .patiently<unknown>(() =>
        failure ? job.moveToFailed(failure, token, false) : job.moveToCompleted(null, token, false),
      )
      .catch((error) => this.report(error));
  }

  private renewLocks(): void {
    for (const [job, { token }] of this.taken) {
      job.extendLock(token, this.options.lockDuration).catch((error) => this.report(error));
    }
  }

  private report(error: Error): void {
    if (isPassing(error) || this.link.redis.status !== 'ready') this.link.connections.troubledBy(error);
    else if (!NO_LONGER_OURS.test(error.message)) this.options.onError(this.link.connections.refusal(error));
  }
}

/** The id is anyone's text, so it is quoted for the log. */
function jobFailed(job: Job, { message: reason }: Error): PoolError {
  const name = `job ${JSON.stringify(job.id?.slice(0, 80))}`;
  if (reason === 'bad-signature') {
    return new PoolError(reason, `Refused ${name}: its signature, or that of its captures, is wrong or missing.`);
  }
  if (reason === 'version-mismatch') {
    return new PoolError(reason, `Refused ${name}: it comes from a newer version of enclose-ts. Upgrade this worker.`);
  }
  return new PoolError('job-lost', `Gave up ${name}: ${reason}`);
}
