import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { PoolError, type Work } from '../work/engine';
import { jobId, SENDER_LEASE_MS, type Keys } from './layout';
import { repeatIfCut, replies } from './redis';
import type { Signer } from './signer';

/** Jobs in one round trip. */
const CHUNK = 100;
/** How often a job that Redis has lost is added again. */
const RESENDS = 3;

export interface Link {
  redis: Redis;
  queue: Queue;
  keys: Keys;
  signer: Signer;
}

/** The sender's side of one call: its captures and jobs in Redis, and which of them it still waits for. */
export class SentCall {
  /** Resolves with the last outcome. */
  readonly finished: Promise<void>;
  fail!: (error: unknown) => void;
  private finish!: () => void;
  /** For each task with no outcome yet, how often it was added. */
  private readonly pending: Map<number, number>;
  private sending = false;

  constructor(
    private readonly link: Link,
    readonly id: string,
    private readonly work: Work,
    private readonly deliver: (task: number, outcome: Uint8Array) => void,
  ) {
    this.pending = new Map(work.tasks.map((_, task) => [task, 0]));
    this.finished = new Promise((resolve, reject) => ([this.finish, this.fail] = [resolve, reject]));
  }

  async send(tasks = [...this.pending.keys()]): Promise<void> {
    const { redis, queue, keys, signer } = this.link;
    const key = keys.call(this.id);
    const captures = signer.seal('captures', this.id, this.work.captures ?? new Uint8Array());
    this.sending = true;
    await replies(() => redis.multi().hset(key, captures).pexpire(key, SENDER_LEASE_MS));
    for (let start = 0; start < tasks.length; start += CHUNK) {
      const wanted = tasks.slice(start, start + CHUNK).filter((task) => this.pending.has(task));
      const jobs = wanted.map((task) => {
        const id = jobId(this.id, task);
        this.pending.set(task, this.pending.get(task)! + 1);
        return { name: 'enclose-ts', data: signer.seal('job', id, this.work.tasks[task]), opts: { jobId: id } };
      });
      if (jobs.length > 0) await repeatIfCut(() => queue.addBulk(jobs));
    }
    this.sending = false;
  }

  /** A job may run more than once. Only its first outcome counts. */
  receive(task: number, envelope: unknown): void {
    if (!this.pending.has(task)) return;
    const outcome = this.link.signer.open('outcome', jobId(this.id, task), envelope);
    if (typeof outcome === 'string') return this.fail(refusal(outcome, 'This pool refused a result'));
    this.pending.delete(task);
    this.deliver(task, outcome);
    if (this.pending.size === 0) this.finish();
  }

  /** Renews the call's lease, and gives the tasks whose jobs are gone. Their outcomes may still be unread. */
  async findMissing(): Promise<number[]> {
    const { redis, keys } = this.link;
    const tasks = this.sending ? [] : [...this.pending.keys()];
    const reads = tasks.map((task) => ['hmget', keys.job(jobId(this.id, task)), 'name', 'failedReason']);
    const answers = await replies(() => redis.pipeline(reads).pexpire(keys.call(this.id), SENDER_LEASE_MS));
    const jobs = answers.slice(0, -1) as [name: string | null, failedReason: string | null][];
    const failure = jobs.find(([, reason]) => reason !== null)?.[1];
    if (failure) this.fail(jobFailure(failure));
    return tasks.filter((_, index) => jobs[index][0] === null);
  }

  async resend(missing: number[]): Promise<void> {
    const lost = missing.filter((task) => this.pending.has(task));
    if (lost.some((task) => this.pending.get(task)! > RESENDS)) {
      const message = `A job vanished from Redis ${RESENDS + 1} times. Check that its maxmemory-policy is noeviction, and that nothing else empties the queue.`;
      this.fail(new PoolError('job-lost', message));
    } else if (lost.length > 0) await this.send(lost);
  }

  /** A job that is running cannot be removed. Its worker stops it on finding that the call is gone. */
  async withdraw(): Promise<void> {
    const { redis, queue, keys } = this.link;
    const unfinished = [...this.pending].filter(([, sent]) => sent > 0).map(([task]) => jobId(this.id, task));
    this.pending.clear();
    await redis.unlink(keys.call(this.id));
    await Promise.all(unfinished.map((id) => queue.remove(id)));
  }
}

function refusal(code: 'bad-signature' | 'version-mismatch', what: string): PoolError {
  return new PoolError(
    code,
    code === 'bad-signature'
      ? `${what} for its signature. Senders and workers need the same secret; if they have it, something changed the data in Redis.`
      : `${what} for its format. Install the same version of enclose-ts on senders and workers.`,
  );
}

/** BullMQ's reason is not signed, so it only chooses among our own messages. */
function jobFailure(reason: string): PoolError {
  if (reason === 'bad-signature' || reason === 'version-mismatch') return refusal(reason, 'A worker refused a job');
  if (reason.includes('stalled')) {
    return new PoolError('worker-died', 'A job was given up, because each worker process that took it died.');
  }
  return new PoolError('job-lost', 'A worker could not report on a job. Its log has the cause.');
}
