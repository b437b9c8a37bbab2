// Chooses the size of a stream's next batch from what its last one cost.
import type { Engine } from './engine';
import { ITEMS_PER_SLOT } from './pack-work';

/** The limits on all the batches that a stream holds. */
const WINDOW = { items: 32_768, bytes: 16 << 20 };
/** The limits on one batch. Larger ones outlive the collector's young generation, and the heap swells. */
const BATCH = { items: 4096, bytes: 128 << 10 };
/** So much of each item is not counted. A stream of small items is held back by the number of its batches. */
const FREE_BYTES = 32;
/** Long enough for the cost of a task not to show, and short enough for results to keep coming. */
const TARGET_MS = { local: 25, remote: 100 };

export class BatchSizer {
  /** How many batches may be unread at a time: one at work and one waiting for each worker, and two for the reader. */
  readonly window: number;
  private readonly bytes: number;
  private size: number;
  private readonly targetMs: number;
  private itemsRead = 0;
  /** What the last batch's time allowed. */
  private lastInTime = 0;

  constructor(
    { workers, isRemote }: Engine,
    private readonly concurrency = 1,
    private readonly fixed?: number,
  ) {
    this.window = 2 * workers + 2;
    this.bytes = fixed ? Infinity : Math.min(BATCH.bytes, WINDOW.bytes / this.window);
    this.targetMs = isRemote ? TARGET_MS.remote : TARGET_MS.local;
    this.size = fixed ?? concurrency;
  }

  /** `leastBytes` is what the items are known to take. */
  isFull(count: number, leastBytes: number): boolean {
    return count >= this.size || leastBytes - count * FREE_BYTES >= this.bytes;
  }

  /** A batch holds at most twice what has been read, so a reader that leaves early has cost little. */
  learn(count: number, ms: number, bytes: number): void {
    if (this.fixed || count === 0) return;
    const fullSlots = this.concurrency === 1 ? 1 : this.concurrency * ITEMS_PER_SLOT;
    const inTime = Math.min((count * this.targetMs) / ms, BATCH.items, WINDOW.items / this.window);
    // One slow batch may be a pause of the machine. Two are the items' doing.
    const byTime = Math.max(inTime, this.lastInTime, fullSlots);
    this.lastInTime = inTime;
    this.itemsRead += count;
    const size = Math.min(byTime, (count * this.bytes) / Math.max(bytes - count * FREE_BYTES, 1), 2 * this.itemsRead);
    this.size = Math.max(Math.floor(size), this.concurrency);
  }
}

/** What an item is sure to take, without walking it. */
export function leastSizeOf(item: unknown): number {
  if (typeof item === 'string') return item.length;
  return ArrayBuffer.isView(item) || item instanceof ArrayBuffer ? item.byteLength : 0;
}
