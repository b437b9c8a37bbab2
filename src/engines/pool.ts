import type { Shippable } from '../runtime/index';

export interface MapOptions {
  /** Stops the work, busy loops included. `map` rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called on the sender after each batch, with counts of items. */
  onProgress?: (done: number, total: number) => void;
  /** Items in one task. By default there are many more batches than workers, which evens out uneven work. */
  batchSize?: number;
}

/** Runs closures on workers. Both operators pack at the call: later changes on the sender are not seen. */
export interface Pool {
  /** Calls `fn(...args)` on a worker. */
  run<A extends unknown[], R>(fn: Shippable<(...args: A) => R>, ...args: A): Promise<Awaited<R>>;
  /** Calls `fn(item, index)` for each item, and gives the results in order. The first failure stops the rest. */
  map<T, R>(
    items: Iterable<T>,
    fn: Shippable<(item: T, index: number) => R>,
    options?: MapOptions,
  ): Promise<Awaited<R>[]>;
  /** Refuses new calls, waits up to `closeTimeout` for those already made, and frees the pool's resources. */
  close(): Promise<void>;
}

/** What every pool accepts. */
export interface CommonPoolOptions {
  /** The limit on one payload: a call, a map's captures, or a batch of items. By default, that of `pack`. */
  maxBytes?: number;
  /** Milliseconds that `close` waits before it stops unfinished calls. 30,000 by default; may be `Infinity`. */
  closeTimeout?: number;
}
