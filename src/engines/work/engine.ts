/** One call of `run` or `map`, packed. An engine moves these bytes and never looks inside. */
export interface Work {
  /** What all the tasks need, if anything. It reaches each worker once. */
  captures?: Uint8Array;
  tasks: Uint8Array[];
}

export interface Engine {
  /** How many workers a `map` is laid out for. */
  readonly workers: number;
  /**
   * Runs the tasks, and delivers the outcome of each one once, in any order. When the signal aborts, it stops
   * the rest and settles. It rejects only if the engine failed: what a closure throws is an outcome.
   */
  execute(work: Work, signal: AbortSignal, deliver: (task: number, outcome: Uint8Array) => void): Promise<void>;
  close(): Promise<void>;
}

export type PoolErrorCode =
  | 'pool-closed'
  | 'worker-died'
  | 'never-settles'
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
