import type { Shippable } from '../runtime/index';

/** What `pool.with` sets for the calls of the pool that it gives. */
export interface CallSettings {
  /** Milliseconds that a call or an item may run, counted from its start. It stops even a busy loop. */
  timeout?: number;
  /** How often a call or an item runs again after it throws, times out or loses its worker. 0 by default. */
  retries?: number;
  /** Stops the calls, busy loops included. They reject with the signal's reason. */
  signal?: AbortSignal;
}

export interface MapOptions {
  /** Stops the work, busy loops included. The call rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called on the sender after each batch, with counts of items. `total` is `Infinity` while it is not known. */
  onProgress?: (done: number, total: number) => void;
  /** Items in one task. By default there are many more batches than workers, which evens out uneven work. */
  batchSize?: number;
  /** Items that one thread awaits at once. 1 by default. */
  concurrency?: number;
  /** Draws a progress bar on standard error, if that is a terminal. */
  progress?: boolean;
}

export interface StreamOptions extends MapOptions {
  /** With `false`, results come as their batches finish. */
  ordered?: boolean;
}

/** `Symbol.asyncDispose`, in a project whose `lib` or types declare it. */
type AsyncDisposeKey = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol } ? Key : never;

/** Runs closures on workers. Each operator packs its closure at the call: later changes on the sender are not seen. */
export interface Pool extends Record<AsyncDisposeKey, () => Promise<void>> {
  /** Calls `fn(...args)` on a worker. */
  run<A extends unknown[], R>(fn: Shippable<(...args: A) => R>, ...args: A): Promise<Awaited<R>>;
  /** Calls `fn(item, index)` for each item, and gives the results in order. The first failure stops the rest. */
  map<T, R>(
    items: Iterable<T> | AsyncIterable<T>,
    fn: Shippable<(item: T, index: number) => R>,
    options?: MapOptions,
  ): Promise<Awaited<R>[]>;
  /** Like `map`, but takes items only as fast as the results are read. Leaving the loop closes the source. */
  stream<T, R>(
    items: Iterable<T> | AsyncIterable<T>,
    fn: Shippable<(item: T, index: number) => R>,
    options?: StreamOptions,
  ): AsyncIterableIterator<Awaited<R>>;
  /** Calls `fn(...args)` on a worker, and gives what it yields there. Leaving the loop ends the generator. */
  iterate<A extends unknown[], R>(
    fn: Shippable<(...args: A) => Iterable<R> | AsyncIterable<R>>,
    ...args: A
  ): AsyncIterableIterator<Awaited<R>>;
  /** Freezes large data and returns it. From now on each worker is sent it once, and not with every call. */
  share<T extends object>(value: T): T;
  /** The same workers, with these settings on top of this pool's. */
  with(settings: CallSettings): Pool;
  /** Refuses new calls, waits up to `closeTimeout` for those already made, and frees the pool's resources. */
  close(): Promise<void>;
}

/** What every pool accepts. */
export interface CommonPoolOptions {
  /** The limit on one payload: a call, a map's captures, or a batch of items. By default, that of `pack`. */
  maxBytes?: number;
  /** Milliseconds that `close` waits before it stops unfinished calls. 30,000 by default; may be `Infinity`. */
  closeTimeout?: number;
  /** What to do when a worker has another version of a package, time zone or locale. `'warn'` by default. */
  skew?: 'error' | 'warn' | 'ignore';
}
