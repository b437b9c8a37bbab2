import { HAS_CODE, VERSION_AT } from '../../runtime/format/payload';
import { PoolError, type Parcel } from '../work/engine';
import type { Asking, Request, Response, RunningItem, Thread } from '../work/thread';
import type { Report, ToWorker, WebWorker } from './messages';
import { isShort, leaveSlab, shortRequest, wholeResponse } from './short-form';
import { startWorker } from './start-worker';
import { WatchedSlots } from './watched-slots';
import { prepareToCompile } from './without-eval';

/** The request under way. */
interface Exchange {
  onValue: Asking['onValue'];
  resolve(response: Response): void;
  reject(cause: unknown): void;
}

const cannotStart = (reason: string, cause?: unknown): PoolError =>
  new PoolError(
    'no-worker',
    `The pool's Web Worker could not start: ${reason}\nFix: serve the build's scripts from the page's own origin, ` +
      "and allow 'self' in the worker-src directive of its Content-Security-Policy, if it has one.",
    { cause },
  );

const holdsCode = (parcel: Parcel | undefined): boolean => !!((parcel?.bytes[VERSION_AT + 1] ?? 0) & HAS_CODE);

let canCompile = false;

export class WebThread implements Thread {
  private worker?: WebWorker;
  /** A script that loads its chunks may miss what is sent before it is ready. */
  private early?: [ToWorker | string, object[]?][] = [];
  /** Reports wait in order behind one whose code the page cannot compile yet. */
  private backlog?: Report[];
  private readonly slots = new WatchedSlots();
  private exchange?: Exchange;
  private death?: { cause: unknown };

  constructor() {
    try {
      this.worker = startWorker();
    } catch (error) {
      this.death = { cause: error instanceof PoolError ? error : cannotStart((error as Error).message, error) };
      return;
    }
    this.worker.addEventListener('message', ({ data }) => {
      if (isShort(data)) this.receive({ kind: 'response', response: wholeResponse(data) });
      else if (typeof data === 'object' && data?.enclose) this.receive(data.enclose);
    });
    this.worker.addEventListener('messageerror', () => this.died(new Error('its message could not be read')));
    // A worker that has started reports its own errors.
    this.worker.addEventListener('error', ({ message }) => {
      if (this.early) this.died(cannotStart(message ?? 'its script did not load.'));
    });
  }

  get isUsable(): boolean {
    return !this.death;
  }

  ask(request: Request, { moved, isTimed, onValue }: Asking): Promise<Response> {
    if (this.death) return Promise.reject(this.death.cause);
    return new Promise((resolve, reject) => {
      this.exchange = { onValue, resolve, reject };
      this.slots.start(isTimed);
      const short = shortRequest(request);
      if (short) return this.post(short);
      if ('task' in request) leaveSlab(request.task);
      this.post({ enclose: request, isTimed }, moved);
    });
  }

  tell(request: Request): void {
    this.post({ enclose: request });
  }

  running(): RunningItem[] {
    return this.slots.running();
  }

  interrupt(): void {
    this.post({ enclose: 'interrupt' });
  }

  async stop(): Promise<void> {
    this.died(new Error('It was stopped.'));
  }

  private post(message: ToWorker | string, moved?: object[]): void {
    if (this.early) return void this.early.push([message, moved]);
    try {
      this.worker?.postMessage(message, moved);
    } catch (error) {
      this.died(error);
    }
  }

  private receive(report: Report): void {
    if (this.backlog) return void this.backlog.push(report);
    const parcel =
      report.kind === 'value' ? report.value : report.kind === 'response' ? report.response.outcome : undefined;
    if (canCompile || !holdsCode(parcel)) return this.take(report);
    const backlog = (this.backlog = [report]);
    const resume = (): void => {
      [canCompile, this.backlog] = [true, undefined];
      for (const waiting of backlog) this.take(waiting);
    };
    prepareToCompile().then(resume, (error) => this.died(error));
  }

  private take(report: Report): void {
    if (this.death) return;
    const { exchange, early = [] } = this;
    switch (report.kind) {
      case 'ready':
        this.early = undefined;
        return early.forEach(([message, moved]) => this.post(message, moved));
      case 'slot':
        return this.slots.note(report.slot, report.index);
      case 'value':
        return exchange?.onValue?.(report.value);
      case 'response':
        this.slots.stop();
        this.exchange = undefined;
        return exchange?.resolve(report.response);
      case 'died':
        report.slots.forEach((index, slot) => this.slots.note(slot, index));
        return this.died(this.early ? cannotStart(report.reason) : new Error(report.reason));
    }
  }

  private died(cause: unknown): void {
    this.death ??= { cause };
    this.slots.stop();
    this.worker?.terminate();
    this.exchange?.reject(cause);
  }
}
