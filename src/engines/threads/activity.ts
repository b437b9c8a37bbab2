// What a thread is doing, in shared memory: it can be read while the thread is busy, and after it has died.
import type { RunningItem } from '../work/thread';

const HEADER_BYTES = 8;
const SLOT_BYTES = 16;

/** The same clock on every thread. */
const now = (): number => Number(process.hrtime.bigint()) / 1e6;

export class Activity {
  /** Whether the request was interrupted, and how many slots it has used. */
  private readonly header: Int32Array;
  /** For each slot, its item's index plus 1, and when that began. */
  private readonly slots: Float64Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.header = new Int32Array(memory, 0, 2);
    this.slots = new Float64Array(memory, HEADER_BYTES);
  }

  static withSlots(count: number): Activity {
    return new Activity(new SharedArrayBuffer(HEADER_BYTES + count * SLOT_BYTES));
  }

  get capacity(): number {
    return this.slots.length / 2;
  }

  reset(): void {
    this.slots.fill(0, 0, 2 * this.header[1]);
    this.header.fill(0);
  }

  interrupt(): void {
    Atomics.store(this.header, 0, 1);
  }

  isInterrupted(): boolean {
    return Atomics.load(this.header, 0) === 1;
  }

  begin(slot: number, index: number, isTimed?: boolean): void {
    if (slot >= this.header[1]) this.header[1] = slot + 1;
    if (isTimed) this.slots[2 * slot + 1] = now();
    this.slots[2 * slot] = index + 1;
  }

  rest(slot: number): void {
    this.slots[2 * slot] = 0;
  }

  running(): RunningItem[] {
    const items: RunningItem[] = [];
    for (let slot = 0; slot < Atomics.load(this.header, 1); slot++) {
      const index = this.slots[2 * slot] - 1;
      if (index >= 0) items.push({ index, ms: now() - this.slots[2 * slot + 1] });
    }
    return items;
  }
}
