// One thread, as a Piscina of its own: a task has to reach the very thread that fits it or that holds its generator.
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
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
  resolve(response: Response): void;
  reject(cause: unknown): void;
  onValue: Asking['onValue'];
  /** How many values have come. */
  received: number;
  reply?: ThreadReply;
}

class PiscinaThread implements Thread {
  private readonly piscina: Piscina<Message<ThreadTask>, Message<ThreadReply>>;
  private readonly doorbell = new Doorbell();
  /**
   * Piscina starts the thread with its first task, and reports its death. Later tasks go over this port. They never
   * queue here, and each of Piscina's costs as much as all the rest of a small call, and leaves garbage in the old heap.
   */
  private line?: MessagePort;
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
      // Per-worker values live in the thread, so it stays, and their sockets and timers run between tasks.
      idleTimeout: Infinity,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits,
      workerData: { ...data, doorbell: this.doorbell.memory } satisfies ThreadData,
    });
    this.piscina.on('error', (error: unknown) => this.died(error, true));
    // Shipped code may post messages of its own to its parent.
    this.piscina.on('message', (message?: { yielded?: Parcel }) => message?.yielded && this.onValue(message.yielded));
  }

  get isUsable(): boolean {
    return !this.death && this.zone === process.env.TZ;
  }

  movesAtOnce(buffers: ArrayBuffer[]): boolean {
    return !!this.line && buffers.every((buffer) => arrived.has(buffer));
  }

  ask(request: Request, asking: Asking): Promise<Response> {
    if (this.death) return Promise.reject(this.death.cause);
    return new Promise<Response>((resolve, reject) => {
      this.exchange = { resolve, reject, onValue: asking.onValue, received: 0, reply: undefined };
      const task = this.taskFor(request, asking);
      if (!this.line) return this.start(task, asking.moved);
      this.post(task, asking.moved);
      this.line.ref();
    });
  }

  tell(request: Request): void {
    if (!this.death) this.post({ request });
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

  private start(task: ThreadTask, moved: ArrayBuffer[] = []): void {
    const { port1, port2 } = new MessageChannel();
    this.line = port1;
    port1.on('message', (answer: Message<ThreadReply>) => (port1.unref(), this.onAnswer(answer))).unref();
    // The port closes before the thread's end is reported, and nothing else may be holding the process.
    port1.on('close', () => this.piscina.threads[0]?.ref());
    this.piscina.run(writeTask({ ...task, line: port2 }), { transferList: [...moved, port2] as never }).then(
      // Piscina takes an uncaught `throw null` for success.
      (answer) => (answer ? this.onAnswer(answer) : this.died(null, true)),
      (error) => this.died(error, true),
    );
    // Piscina is silent when a thread exits without a task of its own, and would start another.
    this.piscina.threads[0]?.once('exit', (code) => this.onExit(code));
  }

  private post(task: ThreadTask, moved?: ArrayBuffer[]): void {
    this.line!.postMessage(writeTask(task), moved);
    this.doorbell.ring();
  }

  private onAnswer(answer: Message<ThreadReply>): void {
    if (!this.exchange) return;
    this.exchange.reply = readReply(answer);
    this.exchange.reply.response?.outcome?.memory?.forEach((buffer) => arrived.add(buffer));
    this.finishIfComplete(this.exchange);
  }

  private onValue(value: Parcel): void {
    const { exchange } = this;
    if (!exchange) return;
    exchange.received += 1;
    exchange.onValue?.(value);
    this.finishIfComplete(exchange);
  }

  private finishIfComplete({ reply, received, resolve, reject }: Exchange): void {
    if (!reply || received < reply.emitted) return;
    this.exchange = undefined;
    if (reply.response) resolve(reply.response);
    else reject(neverSettles());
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
    this.line?.close();
    if (this.exchange) this.exchange.reject(cause);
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
