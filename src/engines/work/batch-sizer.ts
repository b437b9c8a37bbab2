// Chooses the size of a stream's next batch from what its last one cost.
import type { Engine } from './engine';
import { ITEMS_PER_SLOT } from './pack-work';

const MOST_ITEMS = 1024;
/** Of all the batches that a stream holds, and of one of them. */
const WINDOW_BYTES = 16 << 20;
const MOST_BYTES = 1 << 20;
/** Long enough for the cost of a task not to show, and short enough for results to keep coming. */
const TARGET_MS = { local: 25, remote: 100 };

export class BatchSizer {
  /** How many batches may be unread at a time: one at work and one waiting for each worker, and two for the reader. */
  readonly window: number;
  /** A batch is sent once its items are known to take this much. */
  readonly bytes: number;
  size: number;
  private readonly targetMs: number;

  constructor(
    { workers, isRemote }: Engine,
    private readonly concurrency = 1,
    private readonly fixed?: number,
  ) {
    this.window = 2 * workers + 2;
    this.bytes = fixed ? Infinity : Math.min(MOST_BYTES, WINDOW_BYTES / this.window);
    this.targetMs = isRemote ? TARGET_MS.remote : TARGET_MS.local;
    this.size = fixed ?? concurrency;
  }

  /** It at most doubles with each batch that is read, so a reader that leaves early has cost little. */
  learn(count: number, ms: number, bytes: number): void {
    if (this.fixed || count === 0) return;
    const fullSlots = this.concurrency === 1 ? 1 : this.concurrency * ITEMS_PER_SLOT;
    const byTime = Math.max(Math.min((count * this.targetMs) / ms, MOST_ITEMS), fullSlots);
    const size = Math.min(byTime, (count * this.bytes) / bytes, 2 * Math.max(count, this.size / 2));
    this.size = Math.max(Math.floor(size), this.concurrency);
  }
}

/** What an item is sure to take, without walking it. */
export function leastSizeOf(item: unknown): number {
  if (typeof item === 'string') return item.length;
  return ArrayBuffer.isView(item) || item instanceof ArrayBuffer ? item.byteLength : 0;
}
