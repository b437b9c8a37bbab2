// What a worker is doing, from the messages that it sent. A page can share memory only if it is cross-origin isolated.
import type { RunningItem } from '../work/thread';

const TICK_MS = 10;

export class WatchedSlots {
  private slots: ({ index: number; since: number } | undefined)[] = [];
  private timer?: ReturnType<typeof setInterval>;
  /** The worker's messages up to this time have been read. After the page was busy, more may be waiting. */
  private readUntil = 0;

  start(isTimed: boolean | undefined): void {
    this.slots = [];
    if (!isTimed) return;
    let lastTick = (this.readUntil = performance.now());
    this.timer = setInterval(() => ([this.readUntil, lastTick] = [lastTick, performance.now()]), TICK_MS);
  }

  stop(): void {
    this.timer &&= void clearInterval(this.timer);
  }

  note(slot: number, index: number | undefined): void {
    this.slots[slot] = index === undefined ? undefined : { index, since: performance.now() };
  }

  running(): RunningItem[] {
    return this.slots.flatMap((it) => (it ? { index: it.index, ms: Math.max(0, this.readUntil - it.since) } : []));
  }
}
