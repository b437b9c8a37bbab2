// The iterator that `stream` and `iterate` give. An async generator would not do: its `return` waits for a pending
// `next`, and does nothing before the first one.
import type { Call } from './calls';

export interface Supply {
  /** The next values, with the failure that follows them if there is one. Nothing at the end. */
  take(): Promise<{ values: unknown[]; failure?: { thrown: unknown } } | undefined>;
  /** Called after the call has ended. Resolves when all is closed. */
  close(): Promise<unknown>;
}

const DONE = { done: true, value: undefined } as const;

export function outlet<T>(call: Call, supply: Supply): AsyncIterableIterator<T> {
  let [values, at]: [unknown[], number] = [[], 0];
  let failure: { thrown: unknown } | undefined;
  let isDone = false;
  /** Reads that have to wait are answered in the order in which they came. */
  let [queue, waiting]: [Promise<unknown>, number] = [Promise.resolve(), 0];

  function finish(): Promise<unknown> {
    [isDone, values] = [true, []];
    call.stop(undefined);
    return supply.close();
  }

  async function read(): Promise<IteratorResult<T>> {
    try {
      while (!isDone) {
        call.throwIfStopped();
        if (at < values.length) return { done: false, value: values[at++] as T };
        if (failure) throw failure.thrown;
        const taken = await supply.take();
        if (taken) [values, at, failure] = [taken.values, 0, taken.failure];
        else await finish();
      }
    } catch (error) {
      // Once the reader has left, a read that was pending just ends.
      if (isDone) return DONE;
      await finish().catch(() => {});
      throw error;
    } finally {
      waiting -= 1;
    }
    return DONE;
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next() {
      if (waiting === 0 && at < values.length && !call.stopped) {
        return Promise.resolve({ done: false, value: values[at++] as T });
      }
      waiting += 1;
      return (queue = queue.then(read, read)) as Promise<IteratorResult<T>>;
    },
    async return() {
      if (!isDone) await finish();
      return DONE;
    },
  };
}
