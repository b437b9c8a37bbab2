import type { CallSettings, CommonPoolOptions, MapOptions, Pool, StreamOptions } from '../pool';
import { valuesOf, type Dispatch } from './attempts';
import { BatchFlow } from './batch-flow';
import { BatchSizer } from './batch-sizer';
import { Calls, type Call } from './calls';
import { PoolError, type Engine, type Payload, type Terms } from './engine';
import { CALL_RULES, checkOptions, MAP_RULES, STREAM_RULES } from './options';
import { outlet } from './outlet';
import { packAsTheyCome, packMap, packRun, type Packing } from './pack-work';
import { Shares } from './share';
import { resultOf } from './single-call';
import { isAsyncIterable, isIterable, Source } from './source';
import type { Closure } from './task';
import { Yielded } from './yielded';

const CLOSE_TIMEOUT_MS = 30_000;
/** Node 20 has the symbol from 20.4, and compilers fall back to this one. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

type Items = Iterable<unknown> | AsyncIterable<unknown>;

/** What `with` has set. */
interface Settings {
  timeout?: number;
  retries?: number;
  signals: AbortSignal[];
}

/** The part of a pool that is the same on every engine. */
export function poolOn(engine: Engine, options: CommonPoolOptions & { root?: string }): Pool {
  const { maxBytes, root, closeTimeout = CLOSE_TIMEOUT_MS } = options;
  const packing: Packing = { maxBytes, sharesMemory: engine.sharesMemory, allocate: engine.allocate };
  const calls = new Calls();
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= calls.drain(closeTimeout).then(() => engine.close()));

  function admit(operator: string, fn: unknown): asserts fn is Closure {
    if (closing) throw new PoolError('pool-closed', `${operator} was called on a closed pool.`);
    if (typeof fn !== 'function') {
      throw new TypeError(`${operator} needs a function, not a value of type ${typeof fn}.`);
    }
  }

  function dispatchOf(fn: Closure, signals: AbortSignal[], terms: Terms, captures?: Payload, only?: Payload): Dispatch {
    return { call: calls.add(engine.open(captures, only, signals.length > 0), signals), fn, terms, root };
  }

  /** Gives what to call with the count of each batch that has finished. */
  function reportProgress(call: Call, { onProgress, progress }: MapOptions): (count: number, total: number) => void {
    const bar = progress ? engine.showProgress?.() : undefined;
    let done = 0;
    if (bar) call.onEnd(() => bar.stop());
    return (count, total) => {
      done += count;
      bar?.update(done, total);
      onProgress?.(done, total);
    };
  }

  async function mapAll(
    items: unknown[],
    fn: Closure,
    settings: Settings & Terms,
    options: MapOptions,
  ): Promise<unknown[][]> {
    const layout = { ...packing, ...settings, workers: engine.workers, batchSize: options.batchSize };
    const { captures, tasks } = packMap(items, fn, layout);
    const dispatch = dispatchOf(fn, settings.signals, termsOf(settings), captures);
    const { call } = dispatch;
    const batches = new Array<unknown[]>(tasks.length);
    let next = 0;
    return stoppingAfter(call, async () => {
      const onSettled = reportProgress(call, options);
      // One task at a time for each thread, so that other calls get their turns during a long map.
      const feedOneWorker = async (): Promise<void> => {
        while (next < tasks.length) {
          const index = next++;
          batches[index] = await valuesOf(dispatch, tasks[index]);
          onSettled(batches[index].length, items.length);
        }
      };
      const feeders = engine.isRemote ? tasks.length : Math.min(engine.workers, tasks.length);
      await Promise.all(Array.from({ length: feeders }, feedOneWorker));
      return batches;
    });
  }

  function flowOf(items: Items, fn: Closure, settings: Settings & Terms, options: StreamOptions): [Call, BatchFlow] {
    const packer = packAsTheyCome(fn, packing);
    const source = new Source(items);
    const dispatch = dispatchOf(fn, settings.signals, { ...termsOf(settings), reportsTime: true }, packer.captures);
    dispatch.release = engine.release;
    const flow = new BatchFlow(dispatch, {
      source,
      packer,
      sizer: new BatchSizer(engine, options.concurrency, options.batchSize),
      workers: engine.workers,
      isOrdered: options.ordered ?? true,
      onSettled: reportProgress(dispatch.call, options),
    });
    return [dispatch.call, flow];
  }

  async function mapAsTheyCome(
    items: Items,
    fn: Closure,
    settings: Settings,
    options: MapOptions,
  ): Promise<unknown[][]> {
    const [call, flow] = flowOf(items, fn, settings, { ...options, ordered: false });
    const batches: { start: number; values: unknown[] }[] = [];
    await stoppingAfter(call, async () => {
      for (let batch = await flow.take(); batch; batch = await flow.take()) {
        if (batch.failure) throw batch.failure.thrown;
        batches.push(batch);
      }
    }).finally(() => flow.close().catch(() => {}));
    return batches.sort((a, b) => a.start - b.start).map(({ values }) => values);
  }

  // An async function runs up to its first `await` at the call. Packing comes before that.
  const viewWith = (settings: Settings, terms = termsOf(settings)): Pool =>
    ({
      run(fn: unknown, ...args: unknown[]): Promise<unknown> {
        // Not async, since each promise is a good part of a small call's cost.
        try {
          admit('pool.run', fn);
          throwIfAborted(settings);
          const task = packRun(fn, args, packing, true);
          return resultOf(dispatchOf(fn, settings.signals, terms, undefined, task.payload), task);
        } catch (error) {
          return Promise.reject(error);
        }
      },

      async map<R>(items: Items, fn: unknown, options: MapOptions = {}): Promise<R[]> {
        admit('pool.map', fn);
        checkItems('pool.map', items);
        checkOptions('pool.map', options, MAP_RULES);
        const own = withItemOptions(settings, options);
        throwIfAborted(own);
        const batches = await (isIterable(items)
          ? mapAll([...items], fn, own, options)
          : mapAsTheyCome(items, fn, own, options));
        const results: unknown[] = [];
        for (const batch of batches) for (const value of batch) results.push(value);
        return results as R[];
      },

      stream<R>(items: Items, fn: unknown, options: StreamOptions = {}): AsyncIterableIterator<R> {
        admit('pool.stream', fn);
        checkItems('pool.stream', items);
        checkOptions('pool.stream', options, STREAM_RULES);
        return outlet(...flowOf(items, fn, { ...withItemOptions(settings, options), keepsResults: true }, options));
      },

      iterate<R>(fn: unknown, ...args: unknown[]): AsyncIterableIterator<R> {
        admit('pool.iterate', fn);
        const task = packRun(fn, args, packing, false);
        const dispatch = dispatchOf(fn, settings.signals, terms, undefined, task.payload);
        return outlet(dispatch.call, new Yielded(dispatch, task));
      },

      share<T extends object>(value: T): T {
        (packing.shares ??= new Shares(packing)).add(value);
        return value;
      },

      with(given: CallSettings): Pool {
        checkOptions('pool.with', given, CALL_RULES);
        const { timeout = settings.timeout, retries = settings.retries, signal } = given;
        return viewWith({
          ...(timeout !== undefined && timeout !== Infinity && { timeout }),
          ...(retries && { retries }),
          signals: signal ? [...settings.signals, signal] : settings.signals,
        });
      },

      close,
      [ASYNC_DISPOSE as typeof Symbol.asyncDispose]: close,
    }) as Pool;

  return viewWith({ signals: [] });
}

function termsOf(settings: Settings & Terms): Terms {
  const terms: Terms & Partial<Settings> = { ...settings };
  delete terms.signals;
  return terms;
}

function checkItems(operator: string, items: unknown): void {
  if (!isIterable(items) && !isAsyncIterable(items)) throw new TypeError(`The items of ${operator} must be iterable.`);
}

function throwIfAborted({ signals }: Settings): void {
  for (const signal of signals) signal.throwIfAborted();
}

function withItemOptions(settings: Settings, { signal, concurrency = 1 }: MapOptions): Settings & Terms {
  return {
    ...settings,
    ...(concurrency > 1 && { concurrency }),
    signals: [...settings.signals, ...(signal ? [signal] : [])],
  };
}

async function stoppingAfter<T>(call: Call, work: () => Promise<T>): Promise<T> {
  try {
    call.throwIfStopped();
    return await work();
  } catch (error) {
    call.stop(error);
    throw error;
  } finally {
    call.end();
  }
}
