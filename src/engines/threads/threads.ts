import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { BroadcastChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { PoolError } from '../work/engine';
import { COUNT, OBJECT, TEXT, type Rule } from '../work/options';
import { packFailure } from '../work/outcome';
import { Gate } from './gate';
import type { ThreadCall, ThreadData, ThreadReply, ThreadTask } from './messages';
import type { ThreadOptions } from './options';

export const THREAD_RULES: Record<keyof ThreadOptions, Rule> = { threads: COUNT, root: TEXT, resourceLimits: OBJECT };

/** How long a task of an ended call may take to stop between items. After that it costs its thread. */
const STOP_GRACE_MS = 100;

export interface OpenCall {
  /** Gives the task's outcome, which may be that its thread died. Gives nothing once the call has ended. */
  run(task: Uint8Array): Promise<Uint8Array | undefined>;
  /** Stops the call's tasks and frees its captures on every thread. */
  end(): void;
}

/** Piscina, set up to run packed tasks: for the threads pool, and for a BullMQ worker. */
export class Threads {
  readonly size: number;
  private readonly piscina: Piscina<ThreadTask, ThreadReply>;
  private readonly channel: BroadcastChannel;
  /** Tasks wait here, since Piscina's own queue is left unserved once a thread has been ended while it started. */
  private readonly gate: Gate;
  private readonly running = new Set<AbortController>();
  private calls = 0;
  private closed = false;

  constructor({ threads = availableParallelism(), root = '.', resourceLimits }: ThreadOptions) {
    const workerData: ThreadData = { root: resolve(root), channel: `enclose-ts:${randomUUID()}` };
    this.size = threads;
    this.gate = new Gate(threads);
    this.piscina = new Piscina({
      filename: require.resolve('./worker'),
      minThreads: 0,
      maxThreads: threads,
      // Per-worker values live in the threads, so these stay, and their sockets and timers run between tasks.
      idleTimeout: Infinity,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits,
      workerData,
    });
    this.piscina.on('error', (error: unknown) => this.onDeathWithoutTask(error));
    this.channel = new BroadcastChannel(workerData.channel);
    this.channel.unref();
  }

  open(captures?: Uint8Array): OpenCall {
    const call: ThreadCall = {
      id: this.calls++,
      captures: captures && share(captures),
      ended: new Int32Array(new SharedArrayBuffer(4)),
    };
    const isOver = (): boolean => this.closed || call.ended[0] === 1;
    const own = new Set<AbortController>();
    return {
      run: async (task) => {
        const controller = new AbortController();
        await this.gate.enter();
        try {
          if (isOver()) return undefined;
          own.add(controller);
          const outcome = await this.runOnThread({ call, task }, controller);
          return isOver() ? undefined : outcome;
        } finally {
          own.delete(controller);
          this.gate.leave();
        }
      },
      end: () => {
        if (isOver()) return;
        Atomics.store(call.ended, 0, 1);
        if (captures) this.channel.postMessage(call.id);
        if (own.size > 0) setTimeout(() => own.forEach((task) => task.abort()), STOP_GRACE_MS);
      },
    };
  }

  /** Ends every call too. */
  async close(): Promise<void> {
    this.closed = true;
    this.channel.close();
    await this.piscina.destroy();
  }

  private async runOnThread(task: ThreadTask, controller: AbortController): Promise<Uint8Array> {
    let reply: ThreadReply;
    this.running.add(controller);
    try {
      reply = await this.piscina.run(task, { signal: controller.signal });
    } catch (error) {
      return workerDied(controller.signal.aborted ? controller.signal.reason : error);
    } finally {
      this.running.delete(controller);
    }
    // Piscina takes an uncaught `throw null` for success.
    if (reply === null) return workerDied(null);
    if (reply !== 'never-settles') return reply;
    const message = "The closure's promise can never settle: its worker has no timer, socket or other work left.";
    return packFailure(new PoolError('never-settles', message));
  }

  private onDeathWithoutTask(error: unknown): void {
    // With no thread left, the tasks were waiting for one that could not start.
    if (this.running.size > 0 && this.piscina.threads.length === 0) this.running.forEach((task) => task.abort(error));
    else {
      process.emitWarning(`A worker died between tasks, and is replaced when needed: ${inspect(error)}`, 'enclose-ts');
    }
  }
}

function share(bytes: Uint8Array): Uint8Array {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

function workerDied(cause: unknown): Uint8Array {
  const reason = (cause as Error | null | undefined)?.message ?? `it threw ${inspect(cause)}`;
  return packFailure(new PoolError('worker-died', `The worker died before the closure finished: ${reason}`, { cause }));
}
