// Gives each task a thread that fits its set-up. Only a thread can say that it does not, so the choice here is a guess
// that is right once a set-up has been seen.
import type { SharedValue } from './engine';
import type { Lending, Thread } from './thread';

/** Threads kept for each one that may run: so many senders with different set-up can take turns without a start. */
const LANES_PER_THREAD = 4;
/** How long a thread beyond the pool's size may idle. */
const SPARE_IDLE_MS = 30_000;
const REMEMBERED_MISFITS = 64;

export class Lane {
  /** The set-up of the last task that it ran. A fresh thread has none, and fits any. */
  setup?: string;
  /** The calls whose captures it holds. */
  readonly calls = new Set<number>();
  idleSince = 0;
  private readonly misfits = new Set<string>();
  /** The shared values that it holds. It is told to drop one once nobody here can name it any more. */
  private readonly borrowed = new Map<string, WeakRef<SharedValue>>();

  private readonly holds = (value: SharedValue): boolean => this.borrowed.get(value.id)?.deref() === value;

  constructor(readonly thread: Thread) {}

  /** What the thread must be told with a task that needs these. */
  lend(needs: SharedValue[]): Lending | undefined {
    if (needs.length === this.borrowed.size && needs.every(this.holds)) return undefined;
    const lending: Lending = { added: [], dropped: [] };
    for (const value of needs) {
      if (!this.borrowed.has(value.id)) lending.added.push(value);
      this.borrowed.set(value.id, new WeakRef(value));
    }
    for (const [id, value] of this.borrowed) if (!value.deref() && this.borrowed.delete(id)) lending.dropped.push(id);
    return lending.added.length + lending.dropped.length > 0 ? lending : undefined;
  }

  mayFit(setup: string): boolean {
    return !this.misfits.has(setup);
  }

  /** One fingerprint stands for closures that use different packages, so what did not fit once may fit again. */
  fitted(setup: string): void {
    this.setup = setup;
    this.misfits.delete(setup);
  }

  refused(setup: string): void {
    if (this.misfits.size === REMEMBERED_MISFITS) this.misfits.delete(this.misfits.values().next().value!);
    this.misfits.add(setup);
  }
}

export class Lanes {
  private readonly all = new Set<Lane>();
  /** The one that was used last is at the end. */
  private readonly idle: Lane[] = [];
  private readonly stopping = new Set<Promise<unknown>>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly size: number,
    private readonly startThread: () => Thread,
  ) {}

  [Symbol.iterator](): Iterator<Lane> {
    return this.all.values();
  }

  /** The lane is the caller's alone, until it is released or retired. */
  take(setup: string): Lane {
    const last = this.idle.at(-1);
    if (last?.setup === setup && last.mayFit(setup) && last.thread.isUsable) return this.idle.pop()!;
    for (const lane of this.idle.filter(({ thread }) => !thread.isUsable)) this.retire(lane);
    let at = this.idle.findLastIndex((lane) => lane.setup === setup && lane.mayFit(setup));
    if (at === -1) at = this.idle.findLastIndex((lane) => lane.mayFit(setup));
    if (at !== -1) return this.idle.splice(at, 1)[0];
    if (this.all.size >= this.size * LANES_PER_THREAD && this.idle.length > 0) this.retire(this.idle[0]);
    const lane = new Lane(this.startThread());
    this.all.add(lane);
    return lane;
  }

  release(lane: Lane): void {
    if (!this.all.has(lane)) return;
    this.idle.push(lane);
    lane.idleSince = performance.now();
    if (this.all.size > this.size) this.trimLater();
  }

  retire(lane: Lane): void {
    if (!this.all.delete(lane)) return;
    if (this.idle.includes(lane)) this.idle.splice(this.idle.indexOf(lane), 1);
    const stopped: Promise<unknown> = lane.thread.stop().then(() => this.stopping.delete(stopped));
    this.stopping.add(stopped);
  }

  async close(): Promise<void> {
    clearTimeout(this.timer);
    for (const lane of this.all) this.retire(lane);
    await Promise.all(this.stopping);
  }

  private trimLater(): void {
    if (this.timer) return;
    this.timer = setTimeout(() => this.trim(), SPARE_IDLE_MS);
    // A browser's timer is a number.
    (this.timer as { unref?(): void }).unref?.();
  }

  private trim(): void {
    this.timer = undefined;
    const hasSpare = (): boolean => this.all.size > this.size && this.idle.length > 0;
    while (hasSpare() && performance.now() - this.idle[0].idleSince >= SPARE_IDLE_MS) this.retire(this.idle[0]);
    if (hasSpare()) this.trimLater();
  }
}
