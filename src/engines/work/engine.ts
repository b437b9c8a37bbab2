// What `poolOn` needs of an engine. An engine moves bytes and never looks inside.
import type { Allocate } from '../../runtime/write/bytes/writer';

export interface Parcel {
  bytes: Uint8Array;
  /** The buffers that the bytes refer to. Shared ones are shared, and the others are the holder's to move. */
  memory?: ArrayBufferLike[];
  /** The parts of shared values that the bytes refer to. */
  loans?: Loan[];
}

/** What was given to `pool.share`. */
export interface SharedValue extends Parcel {
  id: string;
}

export interface Loan {
  id: string;
  /** The place by which the bytes name an object, and its number in the shared value. */
  objects: [place: number, index: number][];
}

/** A parcel on its way to a worker. */
export interface Payload extends Parcel {
  /** The fingerprint of the set-up in it, by which a thread is chosen. */
  setup: string;
  /** Its buffers are still the caller's. `run` has to move them or take them over before it returns. */
  isBorrowed?: boolean;
  /** The shared values that its thread must have. */
  needs?: SharedValue[];
  /** What it imports, for an engine that does not share memory. */
  imports?: [module: string, folder: string][];
}

/** How one task is run. A plain call has none of these. */
export interface Terms {
  timeout?: number;
  retries?: number;
  concurrency?: number;
  /** The indexes of the items to run, if not all of the batch. */
  todo?: number[];
  /** How often each item has failed so far, by its index. */
  failures?: Record<number, number>;
  /** A failure comes with the results of the items before it. */
  keepsResults?: boolean;
  /** The outcome says how long the batch took. */
  reportsTime?: boolean;
}

/** Takes what a generator yields. */
export interface Reader {
  /** The generator has started over on another worker, and the values come from the first again. */
  restart(): void;
  receive(value: Parcel): void;
  /** Resolves when more values are welcome. */
  room(): Promise<void>;
}

/**
 * One call of an operator. Its methods give a task's outcome, or nothing once the call has ended. They reject only if
 * the engine failed: what a closure throws, a timeout and a worker's death are outcomes.
 */
export interface OpenCall {
  run(task: Payload, terms: Terms): Promise<Parcel | undefined>;
  iterate(task: Payload, terms: Terms, reader: Reader): Promise<Parcel | undefined>;
  /** Stops the call's tasks and frees its captures. It may be called again. */
  end(): void;
}

export interface ProgressBar {
  update(done: number, total: number): void;
  stop(): void;
}

export interface Engine {
  /** How many workers a `map` is laid out for. */
  readonly workers: number;
  /** Tasks wait in a queue outside this process, so it is given all that are ready, and each costs more. */
  readonly isRemote?: boolean;
  /** Its workers can be handed buffers, shared or moved. */
  readonly sharesMemory?: boolean;
  /** Memory for the bytes of a call, if the engine has some that is cheaper than a buffer of their own. */
  readonly allocate?: Allocate;
  /** Frees the bytes of a task or an outcome that nobody will read again. */
  readonly release?: (bytes: Uint8Array) => void;
  /**
   * Called during the operator's own call. The captures reach each worker once. `only` is its one task, if known.
   * Without a signal, such a call is ended early only by the engine's own failure, or along with all the others.
   */
  open(captures?: Payload, only?: Payload, hasSignal?: boolean): OpenCall;
  /** For the option `progress`. */
  showProgress?(): ProgressBar | undefined;
  close(): Promise<void>;
}

export type PoolErrorCode =
  | 'pool-closed'
  | 'worker-died'
  | 'timed-out'
  | 'never-settles'
  | 'not-repeatable'
  | 'skew'
  | 'missing-peer'
  | 'no-redis'
  | 'no-worker'
  | 'bad-signature'
  | 'version-mismatch'
  | 'job-lost';

/** A failure of the pool, as opposed to one of the closure. */
export class PoolError extends Error {
  constructor(
    readonly code: PoolErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
PoolError.prototype.name = 'PoolError';

export const timedOut = (timeout: number): PoolError =>
  new PoolError('timed-out', `The closure had not finished after ${timeout} ms (timeout), and was stopped.`);
