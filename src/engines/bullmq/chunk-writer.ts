// The worker's side of a generator whose reader is on another machine.
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { Bell } from '../work/bell';
import type { OpenCall, Parcel, Payload, Reader, Terms } from '../work/engine';
import { decodeReceipt, encodeChunk, type Chunk } from './chunks';
import { SENDER_LEASE_MS } from './layout';
import { postToSender, type Link } from './link';

/** The generator waits while it is this far ahead of the reader. */
const MOST_VALUES = 512;
const MOST_BYTES = 2 << 20;
const POLL_MS = { first: 2, last: 200 };
/** A chunk that the sender has not counted by then may have been lost in a failover. */
const RESEND_MS = 3000;

export class ChunkWriter implements Reader {
  private readonly run = randomUUID();
  private readonly changed = new Bell();
  private unsent: Uint8Array[] = [];
  /** The chunks that the reader has not made room for yet. */
  private held: (Chunk & { sentAt: number })[] = [];
  private readonly ahead = { values: 0, bytes: 0 };
  private sent = 0;
  /** Absent until the sender has heard of this run. */
  private received?: number;
  private hasFinished = false;

  constructor(
    private readonly link: Link,
    private readonly job: string,
  ) {}

  /** Gives the outcome once the sender has all the values. Gives nothing if the call has ended or has gone elsewhere. */
  async iterate(call: OpenCall, task: Payload, terms: Terms): Promise<Parcel | undefined> {
    const { redis, keys, connections } = this.link;
    await connections.patiently(() => redis.set(keys.run(this.job), this.run, 'PX', SENDER_LEASE_MS));
    const outcome = call.iterate(task, terms, this).finally(() => ((this.hasFinished = true), this.changed.ring()));
    const isDelivered = await this.deliver().finally(() => call.end());
    return isDelivered ? outcome : undefined;
  }

  restart(): void {}

  receive({ bytes }: Parcel): void {
    this.unsent.push(bytes);
    this.ahead.values += 1;
    this.ahead.bytes += bytes.length;
    this.changed.ring();
  }

  async room(): Promise<void> {
    while (this.ahead.values >= MOST_VALUES || this.ahead.bytes >= MOST_BYTES) await this.changed.next();
  }

  private async deliver(): Promise<boolean> {
    // Even with no value, the first chunk tells the sender of this run.
    await this.sendUnsent();
    for (let pause = POLL_MS.first; ; pause = Math.min(2 * pause, POLL_MS.last)) {
      if (this.unsent.length > 0) await this.sendUnsent();
      const before = this.ahead.values;
      if (!(await this.readReceipt())) return false;
      if (this.hasFinished && this.unsent.length === 0 && this.received === this.sent) return true;
      if (this.ahead.values !== before) pause = POLL_MS.first;
      await this.resendLost();
      if (this.unsent.length === 0) await Promise.race([sleep(pause), this.changed.next()]);
      this.changed.ring();
      // The values of one turn of the loop go together.
      await nextTurn();
      if (this.unsent.length > 0) pause = POLL_MS.first;
    }
  }

  private async sendUnsent(): Promise<void> {
    const chunk = { run: this.run, start: this.sent, values: this.unsent, sentAt: 0 };
    this.sent += this.unsent.length;
    this.unsent = [];
    this.held.push(chunk);
    await this.send(chunk);
  }

  private async send(chunk: Chunk & { sentAt: number }): Promise<void> {
    await postToSender(this.link, this.job, 'values', encodeChunk(chunk));
    chunk.sentAt = performance.now();
  }

  private async resendLost(): Promise<void> {
    const missing = this.held.filter(({ start, values }) => start + values.length > (this.received ?? -1));
    if (missing.length === 0 || performance.now() - missing[0].sentAt < RESEND_MS) return;
    for (const chunk of missing) await this.send(chunk);
  }

  /** Whether this run is still wanted. */
  private async readReceipt(): Promise<boolean> {
    const { redis, keys, connections } = this.link;
    const [isWanted, run, text] = await connections.replies(() =>
      redis.pipeline().exists(keys.callOf(this.job)).get(keys.run(this.job)).get(keys.receipt(this.job)),
    );
    if (!isWanted || (run !== null && run !== this.run)) return false;
    const receipt = decodeReceipt(text as string | null);
    if (receipt?.run !== this.run) return this.received === undefined || receipt === undefined;
    this.received = Math.max(this.received ?? 0, receipt.received);
    while (this.held.length > 0 && this.held[0].start + this.held[0].values.length <= receipt.granted) {
      const { values } = this.held.shift()!;
      this.ahead.values -= values.length;
      for (const { length } of values) this.ahead.bytes -= length;
    }
    this.changed.ring();
    return true;
  }
}
