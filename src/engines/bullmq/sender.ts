import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { PoolError } from '../work/engine';
import { bundleId, callId, isBundle, parseJobId, TICK_MS } from './layout';
import { openLink } from './link';
import { OutcomeReader } from './outcome-reader';
import type { Peers } from './peers';
import { Connections } from './redis';
import { SentCall, type SenderLink } from './sent-call';
import type { QueueSettings } from './settings';
import { SharedUploads } from './shared-values';
import { findTroubled } from './troubled-jobs';

/** How long tidying up waits for Redis. What it leaves behind expires, or is dropped by a worker. */
const TIDY_MS = 2000;
/** How long the connections stay for a stream that has no job, since its reader may have gone for good. */
const IDLE_STREAM_TICKS = 5;

export interface SenderOptions {
  connectTimeout: number;
  onOutage(error: Error): void;
  onSkew(difference: string): void;
}

/** A pool's connections to Redis, and the calls that are under way on them. Once it has stopped it stays so. */
export class Sender {
  stopped = false;
  private readonly id = randomUUID();
  private readonly connections: Connections;
  private readonly link: Promise<SenderLink>;
  private readonly outcomes: Promise<OutcomeReader>;
  private readonly calls = new Map<string, SentCall>();
  private readonly tidying = new Set<Promise<unknown>>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS);
  /** The bundle that takes new tasks. The others end with their last one. */
  private bundle?: SentCall;
  private closing?: Promise<void>;
  private callCount = 0;
  private checking = false;
  /** Counted in ticks, so that a sender that was itself busy does not blame the others. */
  private readonly silence = { redis: 0, workers: 0, calls: 0 };

  constructor(
    peers: Peers,
    private readonly settings: QueueSettings,
    private readonly options: SenderOptions,
  ) {
    const { onOutage, connectTimeout: timeout } = options;
    this.connections = new Connections(peers, settings.redis, { onOutage, onFatal: (error) => this.abandon(error) });
    this.link = openLink(this.connections, settings).then((link) => {
      const queue = new peers.bullmq.Queue(link.name, { connection: link.redis, streams: { events: { maxLen: 100 } } });
      queue.on('error', (error) => this.connections.troubledBy(error));
      return { ...link, queue, timeout, shared: new SharedUploads(link, timeout) };
    });
    this.outcomes = this.link.then((link) => new OutcomeReader(link, link.keys.outcomes(this.id)));
    this.listen().catch((error) => this.abandon(error));
  }

  open(captures?: Uint8Array): SentCall {
    return this.adopt(new SentCall(this.link, callId(this.id, this.callCount++), captures));
  }

  /** The call to add a small task to. Its caller must `leave` it. */
  openBundle(): SentCall {
    return (this.bundle ??= this.adopt(new SentCall(this.link, bundleId(this.id, this.callCount++))));
  }

  leave(bundle: SentCall, task: number): void {
    // A job that is running stops only with its whole bundle, so that takes no more.
    if (bundle.drop(task) && bundle === this.bundle) this.bundle = undefined;
    if (bundle !== this.bundle && !bundle.isWaiting) this.end(bundle);
  }

  /** Whether it has the call, and can take more of its jobs. */
  serves(call: SentCall): boolean {
    this.silence.calls = 0;
    return !this.stopped && this.calls.has(call.id);
  }

  end(call: SentCall): void {
    if (this.calls.delete(call.id)) this.tidy(call.withdraw());
  }

  close(): Promise<void> {
    return (this.closing ??= this.tidyAndDisconnect());
  }

  private adopt(call: SentCall): SentCall {
    if (this.calls.size === 0) this.silence.workers = 0;
    this.calls.set(call.id, call);
    return call;
  }

  private async tidyAndDisconnect(): Promise<void> {
    for (const call of this.calls.values()) this.end(call);
    this.tidy(this.link.then(({ redis, keys }) => redis.unlink(keys.outcomes(this.id))));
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
    const [{ signer }, outcomes] = await Promise.all([this.link, this.outcomes]);
    while (!this.stopped) {
      const entries = await outcomes.next();
      this.silence.redis = 0;
      for (const [, job = '', , version, , payload, , signature, , given] of entries) {
        const { call, task } = parseJobId(job);
        const purpose = given === 'values' || given === 'skew' ? given : 'outcome';
        const bytes = signer.open(purpose, job, { version, payload, signature });
        if (purpose !== 'skew') this.calls.get(call)?.receive(task, purpose, bytes);
        else if (typeof bytes !== 'string') Buffer.from(bytes).toString().split('\n').forEach(this.options.onSkew);
      }
    }
  }

  private tick(): void {
    if (this.stopped) return;
    const { connectTimeout } = this.options;
    this.bundle = undefined;
    for (const call of this.calls.values()) if (isBundle(call.id) && !call.isWaiting) this.end(call);
    const isWaiting = [...this.calls.values()].some((call) => call.isWaiting);
    this.silence.calls = isWaiting ? 0 : this.silence.calls + 1;
    // Open connections would keep the process alive. The next job makes new ones.
    if (this.calls.size === 0 || this.silence.calls > IDLE_STREAM_TICKS) return void this.close();
    if (this.silence.redis++ * TICK_MS >= Math.max(connectTimeout, 1)) {
      return this.abandon(this.connections.failure(`has not answered for ${connectTimeout / 1000} s`));
    }
    if (this.checking) return;
    this.checking = true;
    this.check().then(
      () => (this.checking = false),
      (error) => this.abandon(error),
    );
  }

  private async check(): Promise<void> {
    const link = await this.link;
    const { redis, keys, connections, timeout } = link;
    const calls = [...this.calls.values()];
    const [workers, troubled] = await Promise.all([
      connections.patiently(() => redis.exists(keys.workers), timeout),
      findTroubled(link, calls),
      ...calls.map((call) => call.renew()),
    ]);
    this.silence.redis = 0;
    connections.worked();
    // A worker cannot show itself to a Redis that refuses writes.
    this.silence.workers = workers || connections.lastError ? 0 : this.silence.workers + 1;
    if (this.silence.workers > 0 && this.silence.workers * TICK_MS >= timeout) {
      const message =
        `No worker has served the queue "${this.settings.queue}" at ${connections.address} for ${timeout / 1000} s. ` +
        'Start one with `enclose-ts worker`, with the same Redis, queue and secret.';
      return calls.forEach((call) => call.fail(new PoolError('no-worker', message)));
    }
    // A worker stores a job's outcome before the job goes. So a job is lost if no outcome waits to be read.
    if (troubled.length === 0) return;
    const hasUnread = await (await this.outcomes).hasUnread();
    for (const { call, task, failedReason } of troubled) {
      if (failedReason !== null || !hasUnread) call.recover(task, failedReason);
    }
  }

  private abandon(cause: Error): void {
    if (this.stopped) return;
    const error = this.connections.refusal(cause);
    this.stopped = true;
    this.tidying.clear();
    for (const call of this.calls.values()) call.fail(error);
    this.disconnect();
  }

  /** This also drops the commands that wait for Redis, so the jobs of a failed call are not added later. */
  private disconnect(): void {
    clearInterval(this.timer);
    this.connections.close();
  }
}
