// The calls that a pool has under way, and what stops them: their signals, a failure, or the pool's closing.
import { PoolError, type OpenCall, type Parcel } from './engine';

export class Call {
  /** Why it was stopped. Wrapped, since `undefined` can be thrown. */
  stopped?: { reason: unknown };
  private hasEnded = false;
  private readonly waiters = new Set<(reason: unknown) => void>();
  private readonly tasks = new Set<Promise<unknown>>();
  private readonly endings: (() => void)[] = [];

  constructor(
    readonly open: OpenCall,
    private readonly onGone: () => void,
  ) {}

  /** Waits for a task's outcome, and rejects at once if the call is stopped. */
  async outcomeOf(task: Promise<Parcel | undefined>): Promise<Parcel> {
    const forget = (): void => void this.tasks.delete(settled);
    const settled: Promise<void> = task.then(forget, forget);
    this.tasks.add(settled);
    const outcome = await this.unlessStopped(task);
    if (!outcome) throw new PoolError('pool-closed', 'The call was ended before it had finished.');
    return outcome;
  }

  /** Unlike `Promise.race`, it leaves nothing behind on a call that lasts. */
  unlessStopped<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.stopped) reject(this.stopped.reason);
      this.waiters.add(reject);
      promise.then(
        (value) => (this.waiters.delete(reject), resolve(value)),
        (error) => (this.waiters.delete(reject), reject(error)),
      );
    });
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.stopped.reason;
  }

  onEnd(ending: () => void): void {
    if (this.hasEnded) ending();
    else this.endings.push(ending);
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
    for (const ending of this.endings) ending();
    this.settled().then(this.onGone);
  }

  /** Resolves when the engine has let go of the tasks that it has now. */
  settled(): Promise<unknown> {
    return Promise.all(this.tasks);
  }
}

export class Calls {
  private readonly all = new Set<Call>();
  /** One listener for each signal, since Node warns of more than ten. */
  private readonly bySignal = new Map<AbortSignal, { calls: Set<Call>; onAbort(): void }>();
  private onEmpty?: () => void;

  add(open: OpenCall, signals: AbortSignal[]): Call {
    const call: Call = new Call(open, () => {
      this.all.delete(call);
      if (this.all.size === 0) this.onEmpty?.();
    });
    this.all.add(call);
    for (const signal of new Set(signals)) this.stopOn(signal, call);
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
