// One thread, as a Piscina of its own: a task has to reach the very thread that fits it or that holds its generator.
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { Piscina } from 'piscina';
import { PoolError, type Parcel, type Payload } from '../work/engine';
import { LocalEngine } from '../work/local-engine';
import type { Asking, Request, Response, RunningItem, Thread } from '../work/thread';
import { Activity } from './activity';
import { Doorbell } from './doorbell';
import {
  readReply,
  writeTask,
  type Environment,
  type Message,
  type ThreadData,
  type ThreadReply,
  type ThreadTask,
} from './messages';
import type { ThreadOptions } from './options';
import { workerFile } from './worker-file';

/** Items beyond this many at once are not watched from outside the thread. */
const MOST_SLOTS = 100_000;

/** `sharesMemory` says whether outcomes stay in this process. */
export function threadsEngine(options: ThreadOptions, sharesMemory: boolean): LocalEngine {
  const { threads = availableParallelism(), root = '.', resourceLimits } = options;
  const [filename, workerData] = [workerFile(), { root: resolve(root), sharesMemory }];
  return new LocalEngine(threads, () => new PiscinaThread(filename, workerData, resourceLimits));
}

/** Each thread keeps the bytes of a call's captures, in case it has to unpack them again. */
export function inSharedMemory(captures: Payload): Payload {
  const bytes = new Uint8Array(new SharedArrayBuffer(captures.bytes.length));
  bytes.set(captures.bytes);
  return { ...captures, bytes };
}

/** The buffers that came from a thread. Unlike the memory of WebAssembly, say, they are sure to be movable. */
const arrived = new WeakSet<object>();

/** The request under way. */
interface Exchange {
  onValue(value: Parcel): void;
  fail(cause: unknown): void;
}

class PiscinaThread implements Thread {
  private readonly piscina: Piscina<Message<ThreadTask>, Message<ThreadReply>>;
  private readonly doorbell = new Doorbell();
  /** How many requests of `tell` are under way. Piscina may queue a task behind them. */
  private told = 0;
  private hasStarted = false;
  /** A thread keeps the time zone that it has first used. */
  private readonly zone = process.env.TZ;
  private activity?: Activity;
  private environment?: Environment;
  private exchange?: Exchange;
  private death?: { cause: unknown };

  constructor(filename: string, data: Omit<ThreadData, 'doorbell'>, resourceLimits: ThreadOptions['resourceLimits']) {
    this.piscina = new Piscina({
      filename,
      minThreads: 0,
      maxThreads: 1,
      // Only for `tell`. Tasks come one at a time.
      concurrentTasksPerWorker: 2,
      // Per-worker values live in the thread, so it stays, and their sockets and timers run between tasks.
      idleTimeout: Infinity,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits,
      workerData: { ...data, doorbell: this.doorbell.memory } satisfies ThreadData,
    });
    this.piscina.on('error', (error: unknown) => this.died(error, true));
    // Shipped code may post messages of its own to its parent.
    this.piscina.on(
      'message',
      (message?: { yielded?: Parcel }) => message?.yielded && this.exchange?.onValue(message.yielded),
    );
  }

  get isUsable(): boolean {
    return !this.death && this.zone === process.env.TZ;
  }

  movesAtOnce(buffers: ArrayBuffer[]): boolean {
    return this.hasStarted && this.told === 0 && buffers.every((buffer) => arrived.has(buffer));
  }

  ask(request: Request, asking: Asking): Promise<Response> {
    if (this.death) return Promise.reject(this.death.cause);
    return new Promise<Response>((resolve, reject) => {
      let [received, reply]: [number, ThreadReply?] = [0];
      const finishIfComplete = (): void => {
        if (!reply || received < reply.emitted) return;
        this.exchange = undefined;
        if (reply.response) resolve(reply.response);
        else reject(neverSettles());
      };
      this.exchange = { fail: reject, onValue: (value) => (received++, asking.onValue?.(value), finishIfComplete()) };
      const isFirst = !this.activity;
      const onAnswer = (answer: Message<ThreadReply> | null): void => {
        // Piscina takes an uncaught `throw null` for success.
        if (!answer) return this.died(null, true);
        this.hasStarted = true;
        reply = readReply(answer);
        reply.response?.outcome?.memory?.forEach((buffer) => arrived.add(buffer));
        finishIfComplete();
      };
      this.post(this.taskFor(request, asking), asking.moved).then(onAnswer, (error) => this.died(error, true));
      // Piscina is silent when a thread exits without a task, and would start another.
      if (isFirst) this.piscina.threads[0]?.once('exit', (code) => this.onExit(code));
    });
  }

  tell(request: Request): void {
    if (this.death) return;
    this.told += 1;
    this.post({ request }).then(
      () => (this.told -= 1),
      (error) => this.died(error, true),
    );
  }

  running(): RunningItem[] {
    return this.activity?.running() ?? [];
  }

  interrupt(): void {
    this.activity?.interrupt();
  }

  stop(): Promise<void> {
    this.died(new Error('It was stopped.'), false);
    return this.piscina.destroy();
  }

  private post(task: ThreadTask, moved?: ArrayBuffer[]): Promise<Message<ThreadReply> | null> {
    const answer = this.piscina.run(writeTask(task), { transferList: moved as never });
    this.doorbell.ring();
    return answer;
  }

  private taskFor(request: Request, { slots = 1, isTimed, ambient }: Asking): ThreadTask {
    const task: ThreadTask = { request, isTimed };
    if (this.activity && this.activity.capacity >= Math.min(slots, MOST_SLOTS)) this.activity.reset();
    else task.activity = (this.activity = Activity.withSlots(Math.min(slots, MOST_SLOTS))).memory;
    if (ambient) task.environment = ambient === this.environment || (this.environment = ambient as Environment);
    return task;
  }

  /** After Piscina's own report, which has the better cause. */
  private onExit(code: number): void {
    setImmediate(() => this.died(new Error(`worker exited with code: ${code}`), false));
  }

  private died(cause: unknown, isWorthAWarning: boolean): void {
    if (this.death) return;
    this.death = { cause };
    if (this.exchange) this.exchange.fail(cause);
    else if (isWorthAWarning) {
      process.emitWarning(`A worker died between tasks, and is replaced when needed: ${inspect(cause)}`, 'enclose-ts');
    }
  }
}

const neverSettles = (): PoolError =>
  new PoolError(
    'never-settles',
    "The closure's promise can never settle: its worker has no timer, socket or other work left.",
  );
