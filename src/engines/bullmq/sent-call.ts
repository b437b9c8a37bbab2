import type { Queue } from 'bullmq';
import { PoolError, type Parcel, type Reader, type SharedValue } from '../work/engine';
import { packInterruption } from '../work/outcome';
import { ChunkReader } from './chunk-reader';
import { decodeChunk, encodeReceipt } from './chunks';
import { sealJob, type JobTerms } from './job-terms';
import { jobId, SENDER_LEASE_MS } from './layout';
import type { Link } from './link';
import type { SharedUploads } from './shared-values';
import type { Refusal } from './signer';

/** Jobs in one round trip. */
const CHUNK = 100;
/** How often a job that Redis has lost is added again. */
const RESENDS = 3;

export interface SenderLink extends Link {
  queue: Queue;
  shared: SharedUploads;
  /** How long Redis may refuse a command. */
  timeout: number;
}

interface SentJob {
  bytes: Uint8Array;
  needs: SharedValue[];
  terms: JobTerms;
  chunks?: ChunkReader;
  /** How often it has been added. */
  additions: number;
  resolve(outcome: Parcel | undefined): void;
  reject(error: unknown): void;
}

/** The sender's side of one call: its captures and jobs in Redis, and which of them it still waits for. */
export class SentCall {
  /** The jobs with no outcome yet, by their number. */
  private readonly pending = new Map<number, SentJob>();
  /** Those of them that wait to be added. */
  private readonly unsent = new Set<number>();
  /** Keys and jobs that outlast their outcomes. */
  private readonly left = { generators: [] as string[], jobs: [] as string[] };
  private jobCount = 0;
  private hasCaptures = false;
  private isSending = false;

  constructor(
    private readonly link: Promise<SenderLink>,
    readonly id: string,
    private readonly captures: Uint8Array = new Uint8Array(),
  ) {}

  get isWaiting(): boolean {
    return this.pending.size > 0;
  }

  add(
    { bytes, needs }: Pick<SentJob, 'bytes' | 'needs'>,
    terms: JobTerms,
    reader?: Reader,
  ): Promise<Parcel | undefined> {
    const task = this.jobCount++;
    return new Promise((resolve, reject) => {
      const chunks = reader && this.readerOf(task, reader);
      this.pending.set(task, { bytes, needs, terms, chunks, additions: 0, resolve, reject });
      this.send(task);
    });
  }

  /** The number that the next task will have. */
  get nextTask(): number {
    return this.jobCount;
  }

  /** Gives up one task of a bundle, and says whether it had no outcome yet. Its job goes when the bundle does. */
  drop(task: number): boolean {
    const job = this.pending.get(task);
    if (!job) return false;
    this.pending.delete(task);
    this.left.jobs.push(jobId(this.id, task));
    job.resolve(undefined);
    return true;
  }

  fail(error: unknown): void {
    for (const { reject } of this.pending.values()) reject(error);
  }

  /** A job may run more than once. Only its first outcome counts. */
  receive(task: number, purpose: 'outcome' | 'values', bytes: Uint8Array | Refusal): void {
    const job = this.pending.get(task);
    if (!job) return;
    if (typeof bytes === 'string') return job.reject(refusal(bytes, 'This pool refused a result'));
    if (purpose === 'values') return job.chunks?.receive(decodeChunk(bytes));
    this.pending.delete(task);
    job.resolve({ bytes });
  }

  /** Renews the leases of what its jobs need. */
  async renew(): Promise<void> {
    const { redis, keys, connections, timeout, shared } = await this.link;
    const isStored = await connections.patiently(() => redis.pexpire(keys.call(this.id), SENDER_LEASE_MS), timeout);
    if (!isStored) this.hasCaptures = false;
    for (const { chunks } of this.pending.values()) chunks?.acknowledge();
    await shared.ensure(this.needsOf([...this.pending.keys()]));
  }

  /** The jobs that have been added, and have no outcome yet. */
  queuedJobs(): { task: number; id: string }[] {
    const tasks = [...this.pending.keys()].filter((task) => !this.unsent.has(task));
    return tasks.map((task) => ({ task, id: jobId(this.id, task) }));
  }

  recover(task: number, failedReason: string | null): void {
    const job = this.pending.get(task);
    if (!job) return;
    if (failedReason?.includes('stalled')) return this.giveUpStalled(task, job);
    if (failedReason !== null) return job.reject(jobFailure(failedReason));
    if (job.additions > RESENDS) return job.reject(vanished());
    this.hasCaptures = false;
    this.send(task);
  }

  /** A job that is running cannot be removed. Its worker stops it on finding that the call is gone. */
  async withdraw(): Promise<void> {
    const unfinished = [...this.pending.keys()].map((task) => jobId(this.id, task));
    for (const { resolve } of this.pending.values()) resolve(undefined);
    this.pending.clear();
    const { redis, queue, keys, connections, timeout } = await this.link;
    const own = this.left.generators.flatMap((id) => [keys.run(id), keys.receipt(id)]);
    await connections.patiently(() => redis.unlink(keys.call(this.id), ...own), timeout);
    await Promise.all([...unfinished, ...this.left.jobs].map((id) => queue.remove(id)));
  }

  /** An outcome, so that `retries` applies. */
  private giveUpStalled(task: number, job: SentJob): void {
    const error = new PoolError('worker-died', 'A job was given up, because each worker process that took it died.');
    this.pending.delete(task);
    this.left.jobs.push(jobId(this.id, task));
    job.resolve(packInterruption(error));
  }

  private readerOf(task: number, reader: Reader): ChunkReader {
    const id = jobId(this.id, task);
    this.left.generators.push(id);
    return new ChunkReader(reader, async (receipt) => {
      const { redis, keys } = await this.link;
      if (!this.pending.has(task)) return;
      // One that fails is sent again with the next tick.
      await redis.set(keys.receipt(id), encodeReceipt(receipt), 'PX', SENDER_LEASE_MS).catch(() => {});
    });
  }

  private needsOf(tasks: number[]): Set<SharedValue> {
    return new Set(tasks.flatMap((task) => this.pending.get(task)?.needs ?? []));
  }

  private send(task: number): void {
    this.unsent.add(task);
    if (this.isSending) return;
    this.isSending = true;
    this.link
      .then((link) => this.sendUnsent(link).catch((error) => this.failToSend(link.connections.refusal(error))))
      // If there is no link, the sender has failed all its calls.
      .catch(() => {});
  }

  /** A bundle may be given another task before its callers have heard of this. */
  private failToSend(error: Error): void {
    this.isSending = false;
    this.unsent.clear();
    this.fail(error);
  }

  private async sendUnsent({ redis, queue, keys, signer, connections, timeout, shared }: SenderLink): Promise<void> {
    while (this.unsent.size > 0 && this.isWaiting) {
      if (!this.hasCaptures) {
        const [key, captures] = [keys.call(this.id), signer.seal('captures', this.id, this.captures)];
        await connections.replies(() => redis.multi().hset(key, captures).pexpire(key, SENDER_LEASE_MS), timeout);
        this.hasCaptures = true;
      }
      const tasks: number[] = [];
      for (const task of this.unsent) if (tasks.push(task) === CHUNK) break;
      const needs = this.needsOf(tasks);
      if (needs.size > 0) await shared.ensure(needs);
      await connections.patiently(async () => {
        const jobs = tasks.flatMap((task) => {
          const [job, id] = [this.pending.get(task), jobId(this.id, task)];
          return job
            ? { name: 'enclose-ts', data: sealJob(signer, id, job.bytes, job.terms), opts: { jobId: id } }
            : [];
        });
        if (jobs.length > 1) await queue.addBulk(jobs);
        else if (jobs.length === 1) await queue.add(jobs[0].name, jobs[0].data, jobs[0].opts);
      }, timeout);
      for (const task of tasks) {
        this.unsent.delete(task);
        if (this.pending.has(task)) this.pending.get(task)!.additions += 1;
      }
    }
    this.isSending = false;
  }
}

function refusal(code: Refusal, what: string): PoolError {
  return new PoolError(
    code,
    code === 'bad-signature'
      ? `${what} for its signature. Senders and workers need the same secret; if they have it, something changed the data in Redis.`
      : `${what} for its format. Install the same version of enclose-ts on senders and workers, on the workers first.`,
  );
}

function vanished(): PoolError {
  const message = `A job vanished from Redis ${RESENDS + 1} times. Check that its maxmemory-policy is noeviction, and that nothing else empties the queue.`;
  return new PoolError('job-lost', message);
}

/** BullMQ's reason is not signed, so it only chooses among our own messages. */
function jobFailure(reason: string): PoolError {
  if (reason === 'bad-signature' || reason === 'version-mismatch') return refusal(reason, 'A worker refused a job');
  return new PoolError('job-lost', 'A worker could not report on a job. Its log has the cause.');
}
