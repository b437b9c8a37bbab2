// Reads a source into batches, keeps a bounded number of them under way, and hands out their results.
import { settle, type Dispatch, type Settled } from './attempts';
import { leastSizeOf, type BatchSizer } from './batch-sizer';
import { Bell } from './bell';
import type { BatchPacker } from './pack-work';
import { sizeOf } from './sizes';
import type { Source } from './source';

/** How long a batch that is not full waits for more items, while a worker is free. */
const LINGER_MS = 2;

export interface FlowOptions {
  source: Source;
  packer: BatchPacker;
  sizer: BatchSizer;
  workers: number;
  isOrdered: boolean;
  onSettled(count: number, total: number): void;
}

export interface FinishedBatch extends Settled {
  start: number;
}

/** Whether the source has changed its last item in place. */
function isReused(item: unknown, previous: unknown): boolean {
  if (typeof item !== 'object' || item === null) return false;
  if (!ArrayBuffer.isView(item) || !ArrayBuffer.isView(previous)) return item === previous;
  return item.buffer === previous.buffer && item.byteOffset === previous.byteOffset;
}

export class BatchFlow {
  /** The batches that have not been handed out, in the order of their items. */
  private readonly unread: { finished?: FinishedBatch }[] = [];
  private readonly changed = new Bell();
  private items: unknown[] = [];
  private itemBytes = 0;
  private sent = 0;
  private running = 0;
  private total: number;
  private linger?: ReturnType<typeof setTimeout>;
  private state: 'new' | 'pumping' | 'done' = 'new';
  private isReading = false;
  /** No more items are wanted. */
  private isHalted = false;
  /** What the source threw, or the refusal of an item. It comes after the results of the items before it. */
  private lastFailure?: { thrown: unknown };

  constructor(
    private readonly dispatch: Dispatch,
    private readonly options: FlowOptions,
  ) {
    this.total = options.source.length;
    // Whoever ends the call may not be there to hear what closing throws.
    dispatch.call.onEnd(() => void this.close().catch(() => {}));
  }

  /** Gives nothing at the end. */
  async take(): Promise<FinishedBatch | undefined> {
    if (this.state === 'new') void this.pump();
    for (;;) {
      const at = this.options.isOrdered ? 0 : this.unread.findIndex(({ finished }) => finished);
      const batch = this.unread[at]?.finished;
      if (batch) {
        this.unread.splice(at, 1);
        this.options.sizer.learn(batch.values.length, batch.ms, batch.bytes);
        this.changed.ring();
        return batch;
      }
      if (this.unread.length === 0 && (this.state === 'done' || this.isHalted)) {
        if (this.lastFailure) throw this.lastFailure.thrown;
        return undefined;
      }
      await this.dispatch.call.unlessStopped(this.changed.next());
    }
  }

  close(): Promise<void> {
    this.halt();
    return this.options.source.close(this.isReading);
  }

  private halt(): void {
    this.isHalted = true;
    clearTimeout(this.linger);
    this.changed.ring();
  }

  private async pump(): Promise<void> {
    const { source, sizer } = this.options;
    let [previous, reuses]: [unknown, boolean] = [undefined, false];
    this.state = 'pumping';
    try {
      while (!this.isHalted) {
        if (this.unread.length >= sizer.window) {
          await this.changed.next();
          continue;
        }
        this.isReading = source.isAsync;
        const step = (source.isAsync ? await source.next() : source.next()) as IteratorResult<unknown>;
        this.isReading = false;
        if (step.done) {
          source.exhausted();
          this.total = this.sent + this.items.length;
          break;
        }
        // The first item is packed at once, in time to find out whether the source fills one object over and over.
        const isFirst = this.sent === 0 && typeof step.value === 'object';
        if (this.sent + this.items.length === 1) reuses = isReused(step.value, previous);
        previous = isFirst ? step.value : undefined;
        this.items.push(step.value);
        this.itemBytes += leastSizeOf(step.value);
        if (isFirst || reuses || sizer.isFull(this.items.length, this.itemBytes)) this.send();
        else if (source.isAsync && this.items.length === 1) this.sendSoon();
      }
    } catch (thrown) {
      source.exhausted();
      this.lastFailure ??= { thrown };
    }
    this.send();
    this.state = 'done';
    this.changed.ring();
  }

  /** A slow source must not hold back the items that it has given. */
  private sendSoon(): void {
    if (this.isHalted) return;
    this.linger ??= setTimeout(() => {
      this.linger = undefined;
      if (this.running < this.options.workers) this.send();
    }, LINGER_MS);
  }

  private send(): void {
    const { items, sent: start } = this;
    clearTimeout(this.linger);
    [this.items, this.itemBytes, this.linger] = [[], 0, undefined];
    if (items.length === 0 || this.isHalted) return;
    try {
      const task = this.options.packer.pack(items, start);
      const bytes = sizeOf(task.payload);
      const slot: (typeof this.unread)[number] = {};
      this.sent += items.length;
      this.running += 1;
      this.unread.push(slot);
      settle(this.dispatch, task)
        .then((settled) => this.finish(slot, { ...settled, start, bytes: Math.max(bytes, settled.bytes) }))
        .catch((error) => this.dispatch.call.stop(error));
    } catch (thrown) {
      this.lastFailure = { thrown };
      this.halt();
    }
  }

  private finish(slot: { finished?: FinishedBatch }, batch: FinishedBatch): void {
    slot.finished = batch;
    this.running -= 1;
    if (batch.failure) this.halt();
    else this.options.onSettled(batch.values.length, this.total);
    if (this.items.length > 0) this.sendSoon();
    this.changed.ring();
  }
}
