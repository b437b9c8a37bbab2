import type { CommonPoolOptions, MapOptions, Pool } from '../pool';
import { addClosureFrame } from './closure-frame';
import { PoolError, type Engine } from './engine';
import { CALLBACK, checkOptions, COUNT, type Rule } from './options';
import { openOutcome } from './outcome';
import { packMap, packRun, type PackedWork } from './pack-work';
import type { Closure } from './task';

const CLOSE_TIMEOUT_MS = 30_000;

const MAP_RULES: Record<keyof MapOptions, Rule> = {
  signal: {
    expected: 'an AbortSignal',
    accepts: (value) => typeof (value as AbortSignal | null)?.throwIfAborted === 'function',
  },
  onProgress: CALLBACK,
  batchSize: COUNT,
};

/** The part of a pool that is the same on every engine. */
export function poolOn(engine: Engine, options: CommonPoolOptions & { root?: string }): Pool {
  const { maxBytes, root, closeTimeout = CLOSE_TIMEOUT_MS } = options;
  /** Each call under way, by what stops it. A call is kept until the engine too has let go of it. */
  const calls = new Map<AbortController, Promise<unknown>>();
  let closing: Promise<void> | undefined;

  function admit(operator: string, fn: unknown): Closure {
    if (closing) throw new PoolError('pool-closed', `${operator} was called on a closed pool.`);
    if (typeof fn !== 'function') {
      throw new TypeError(`${operator} needs a function, not a value of type ${typeof fn}.`);
    }
    return fn as Closure;
  }

  /** Gives the values of each task. */
  function dispatch(
    fn: Closure,
    work: PackedWork,
    signal?: AbortSignal,
    onValues?: (count: number) => void,
  ): Promise<unknown[][]> {
    const controller = new AbortController();
    const stop = (reason: unknown): void => controller.abort(reason);
    const onAbort = (): void => stop(signal!.reason);
    const values = new Array<unknown[]>(work.tasks.length);
    let remaining = work.tasks.length;

    const call = new Promise<unknown[][]>((resolve, reject) => {
      // An abort reason cannot be `undefined`, but what a closure throws can.
      const fail = (thrown: unknown): void => (reject(thrown), stop(thrown));
      const receive = async (task: number, bytes: Uint8Array): Promise<void> => {
        const outcome = await openOutcome(bytes, { root, classes: work.classes[task] });
        if (controller.signal.aborted) return;
        if ('thrown' in outcome) {
          addClosureFrame(outcome.thrown, fn);
          return fail(outcome.thrown);
        }
        values[task] = outcome.values;
        onValues?.(outcome.values.length);
        if (--remaining === 0) resolve(values);
      };
      controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
      signal?.addEventListener('abort', onAbort);
      const executed = engine.execute(work, controller.signal, (task, bytes) => receive(task, bytes).catch(fail));
      calls.set(controller, executed.catch(fail));
    });
    const settled = Promise.allSettled([call, calls.get(controller)]);
    calls.set(
      controller,
      settled.then(() => calls.delete(controller)),
    );
    return call.finally(() => signal?.removeEventListener('abort', onAbort));
  }

  async function drain(): Promise<void> {
    const giveUp = (): void => {
      const message = `The pool was closed, and this call had not finished ${closeTimeout} ms later (closeTimeout).`;
      for (const call of calls.keys()) call.abort(new PoolError('pool-closed', message));
    };
    const timer = closeTimeout === Infinity ? undefined : setTimeout(giveUp, closeTimeout);
    await Promise.all(calls.values());
    clearTimeout(timer);
    await engine.close();
  }

  // An async function runs up to its first `await` at the call. Packing comes before that.
  return {
    async run<A extends unknown[], R>(closure: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
      const fn = admit('pool.run', closure);
      const [[result]] = await dispatch(fn, packRun(fn, args, { maxBytes }));
      return result as Awaited<R>;
    },

    async map<T, R>(
      iterable: Iterable<T>,
      closure: (item: T, index: number) => R,
      options: MapOptions = {},
    ): Promise<Awaited<R>[]> {
      const fn = admit('pool.map', closure);
      if (typeof iterable?.[Symbol.iterator] !== 'function') {
        throw new TypeError('The items of pool.map must be iterable.');
      }
      checkOptions('pool.map', options, MAP_RULES);
      const { signal, onProgress, batchSize } = options;
      signal?.throwIfAborted();
      const items = [...iterable];
      const work = packMap(items, fn, { workers: engine.workers, batchSize, maxBytes });
      // The iterator is the user's code, and may have aborted.
      signal?.throwIfAborted();
      const total = items.length;
      if (total === 0) return [];
      let done = 0;
      const batches = await dispatch(fn, work, signal, (count) => onProgress?.((done += count), total));
      const results: unknown[] = [];
      for (const batch of batches) for (const value of batch) results.push(value);
      return results as Awaited<R>[];
    },

    close: () => (closing ??= drain()),
  };
}
