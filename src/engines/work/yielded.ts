// The sender's side of `pool.iterate`.
import { checksum } from '../../runtime/format/checksum';
import type { Dispatch } from './attempts';
import { Bell } from './bell';
import { addClosureFrame } from './closure-frame';
import { PoolError, type Parcel, type Reader } from './engine';
import { isWorthRetrying, openOutcome } from './outcome';
import type { Supply } from './outlet';
import type { PackedTask } from './pack-work';
import { sizeOf } from './sizes';
import { movedIn } from './thread';

/** The generator waits while this much is unread. */
const MOST_VALUES = 256;
const MOST_BYTES = 1 << 20;

const notRepeatable = (count: number): PoolError =>
  new PoolError(
    'not-repeatable',
    `The generator was started again after a failure, and did not yield the same ${count} values as before, so it ` +
      'cannot go on where it stopped.\nFix: make it yield the same values on every run, or call iterate again with ' +
      'the place to resume from.',
  );

export class Yielded implements Supply, Reader {
  private readonly changed = new Bell();
  private unread: Parcel[] = [];
  private unreadBytes = 0;
  /** How many values were accepted, and a digest of them. A run that starts over has to match it. */
  private readonly accepted = { count: 0, digest: 0 };
  private readonly current = { count: 0, digest: 0 };
  private isStarted = false;
  private end?: { failure?: { thrown: unknown } };

  constructor(
    private readonly dispatch: Dispatch,
    private readonly task: PackedTask,
  ) {}

  restart(): void {
    Object.assign(this.current, { count: 0, digest: 0 });
  }

  receive(value: Parcel): void {
    const { accepted, current } = this;
    if (this.end) return;
    current.count += 1;
    current.digest = fold(current.digest, value, !!this.dispatch.terms.retries);
    if (current.count > accepted.count) {
      Object.assign(accepted, current);
      this.unread.push(value);
      this.unreadBytes += sizeOf(value);
    } else if (current.count === accepted.count && current.digest !== accepted.digest) {
      this.end = { failure: { thrown: notRepeatable(accepted.count) } };
    }
    this.changed.ring();
  }

  async room(): Promise<void> {
    while (this.end || this.unread.length >= MOST_VALUES || this.unreadBytes >= MOST_BYTES) await this.changed.next();
  }

  async take(): ReturnType<Supply['take']> {
    const { call, root } = this.dispatch;
    if (!this.isStarted) {
      this.isStarted = true;
      this.run()
        .catch((thrown) => ({ thrown }))
        .then((failure) => ((this.end ??= { failure }), this.changed.ring()));
    }
    while (this.unread.length === 0 && !this.end) await call.unlessStopped(this.changed.next());
    const parcels = this.unread;
    if (parcels.length === 0) return this.end!.failure && { values: [], failure: this.end!.failure };
    [this.unread, this.unreadBytes] = [[], 0];
    this.changed.ring();
    const values: unknown[] = [];
    for (const parcel of parcels) {
      values.push((await openOutcome(parcel, { root, classes: this.task.classes })).values[0]);
    }
    return { values };
  }

  /** The generator's `finally` blocks have run by then, on an engine that can tell. */
  close(): Promise<unknown> {
    return this.dispatch.call.stopped?.reason === undefined ? this.dispatch.call.settled() : Promise.resolve();
  }

  private async run(): Promise<{ thrown: unknown } | undefined> {
    const { call, terms, root, fn } = this.dispatch;
    for (let retries = terms.retries ?? 0; ; retries--) {
      this.restart();
      const parcel = await call.outcomeOf(call.open.iterate(this.task.payload, terms, this));
      const outcome = await openOutcome(parcel, { root, classes: this.task.classes });
      const { failure } = outcome;
      if (!failure && this.current.count < this.accepted.count) throw notRepeatable(this.accepted.count);
      if (failure && retries > 0 && isWorthRetrying(outcome)) continue;
      addClosureFrame(failure?.thrown, fn);
      return failure;
    }
  }
}

/** Buffers move only between threads, where a generator starts over only for a retry. */
function fold(digest: number, value: Parcel, readsMoved: boolean): number {
  const moved = readsMoved ? movedIn(value).map((buffer) => new Uint8Array(buffer)) : [];
  return [value.bytes, ...moved].reduce((sum, bytes) => (Math.imul(sum, 0x01000193) + checksum(bytes, 0)) | 0, digest);
}
