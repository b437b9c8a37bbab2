// Lets a thread wait for its next task without a turn of its event loop.
//
// Whenever a large buffer arrives in a thread, V8 starts to collect that thread's whole heap, and does the work when the
// loop turns. A thread that stays off its loop while such calls follow each other pays for one collection, not one each.

/** How long the thread's timers and sockets may be kept waiting. */
const LONGEST_STAY_MS = 20;

export class Doorbell {
  /** How many tasks have been posted. */
  private readonly posted: Int32Array;
  private answered = 0;
  private leavesAt?: number;

  constructor(readonly memory = new SharedArrayBuffer(4)) {
    this.posted = new Int32Array(memory);
  }

  /** For the sender, after it has posted a task. */
  ring(): void {
    Atomics.add(this.posted, 0, 1);
    Atomics.notify(this.posted, 0);
  }

  /** For the thread, when it starts a task. */
  answer(): void {
    this.answered = (this.answered + 1) | 0;
  }

  /** Node hands over a message that is there by the end of the last one's callback, before it turns the loop. */
  wait(): void {
    if (this.leavesAt === undefined) {
      this.leavesAt = performance.now() + LONGEST_STAY_MS;
      setImmediate(() => (this.leavesAt = undefined));
    }
    const ms = this.leavesAt - performance.now();
    if (ms > 0) Atomics.wait(this.posted, 0, this.answered, ms);
  }
}
