// The calls that a pool has under way, and what stops them: their signals, a failure, or the pool's closing.
import { Bell } from './bell';
import { PoolError, type OpenCall, type Parcel } from './engine';

export class Call {
  /** Why it was stopped. Wrapped, since `undefined` can be thrown. */
  stopped?: { reason: unknown };
  private hasEnded = false;
  private readonly waiters: ((reason: unknown) => void)[] = [];
  /** How many tasks the engine has. */
  private tasks = 0;
  private endings?: (() => void)[];
  private idle?: Bell;

  constructor(
    readonly open: OpenCall,
    private readonly onGone: (call: Call) => void,
  ) {}

  /** Waits for a task's outcome, and rejects at once if the call is stopped. */
  outcomeOf(task: Promise<Parcel | undefined>): Promise<Parcel> {
    this.tasks += 1;
    return new Promise((resolve, reject) => {
      this.addWaiter(reject);
      task.then(
        (outcome) => {
          this.taskSettled(reject);
          if (outcome) resolve(outcome);
          else reject(new PoolError('pool-closed', 'The call was ended before it had finished.'));
        },
        (error) => (this.taskSettled(reject), reject(error)),
      );
    });
  }

  /** Unlike `Promise.race`, it leaves nothing behind on a call that lasts. */
  unlessStopped<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.addWaiter(reject);
      promise.then(
        (value) => (this.removeWaiter(reject), resolve(value)),
        (error) => (this.removeWaiter(reject), reject(error)),
      );
    });
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped.reason;
  }

  onEnd(ending: () => void): void {
    if (this.hasEnded) ending();
    else (this.endings ??= []).push(ending);
  }

  stop(reason: unknown): void {
    if (this.hasEnded) return;
    this.stopped = { reason };
    for (const reject of this.waiters) reject(reason);
    this.end();
  }

  end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.open.end();
    this.endings?.forEach((ending) => ending());
    if (this.tasks === 0) this.onGone(this);
  }

  /** Resolves when the engine has let go of its tasks. */
  async settled(): Promise<void> {
    if (this.tasks > 0) await (this.idle ??= new Bell()).next();
  }

  private addWaiter(reject: (reason: unknown) => void): void {
    if (this.stopped) reject(this.stopped.reason);
    this.waiters.push(reject);
  }

  private removeWaiter(reject: (reason: unknown) => void): void {
    const { waiters } = this;
    waiters[waiters.indexOf(reject)] = waiters[waiters.length - 1];
    waiters.pop();
  }

  private taskSettled(waiter: (reason: unknown) => void): void {
    this.removeWaiter(waiter);
    if (--this.tasks > 0) return;
    this.idle?.ring();
    if (this.hasEnded) this.onGone(this);
  }
}

export class Calls {
  private readonly all = new Set<Call>();
  /** One listener for each signal, since Node warns of more than ten. */
  private readonly bySignal = new Map<AbortSignal, { calls: Set<Call>; onAbort(): void }>();
  private onEmpty?: () => void;

  private readonly onGone = (call: Call): void => {
    this.all.delete(call);
    if (this.all.size === 0) this.onEmpty?.();
  };

  add(open: OpenCall, signals: AbortSignal[]): Call {
    const call = new Call(open, this.onGone);
    this.all.add(call);
    if (signals.length > 0) for (const signal of new Set(signals)) this.stopOn(signal, call);
    return call;
  }

  /** Waits for the calls, and after `timeout` stops them. */
  async drain(timeout: number): Promise<void> {
    if (this.all.size === 0) return;
    const giveUp = (): void => {
      const message = `The pool was closed, and this call had not finished ${timeout} ms later (closeTimeout).`;
      for (const call of this.all) call.stop(new PoolError('pool-closed', message));
    };
    const timer = timeout === Infinity ? undefined : setTimeout(giveUp, timeout);
    await new Promise<void>((resolve) => (this.onEmpty = resolve));
    clearTimeout(timer);
  }

  private stopOn(signal: AbortSignal, call: Call): void {
    // Packing runs the user's getters and iterators, which may have aborted.
    if (signal.aborted) return call.stop(signal.reason);
    if (!this.bySignal.has(signal)) {
      const calls = new Set<Call>();
      const onAbort = (): void => calls.forEach((each) => each.stop(signal.reason));
      this.bySignal.set(signal, { calls, onAbort });
      signal.addEventListener('abort', onAbort);
    }
    const { calls, onAbort } = this.bySignal.get(signal)!;
    calls.add(call);
    call.onEnd(() => {
      calls.delete(call);
      if (calls.size > 0) return;
      this.bySignal.delete(signal);
      signal.removeEventListener('abort', onAbort);
    });
  }
}
