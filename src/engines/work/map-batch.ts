// Runs the items of one batch on a worker.
import { timedOut, type Terms } from './engine';
import type { BatchReport, Closure } from './task';
import type { ThreadHooks } from './thread';

/** How long a failure waits for items whose results are of no use. After that they cost their thread. */
const STRAGGLER_GRACE_MS = 100;

export interface Batch {
  fn: Closure;
  items: unknown[];
  /** The index of the first item. */
  start: number;
}

export interface BatchResult {
  results: unknown[];
  report: BatchReport;
  /** The lowest item that failed with no retry left. */
  failure?: { index: number; thrown: unknown };
  /** Some item is still under way. */
  isSpent: boolean;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return isObject && 'then' in value;
}

export async function mapBatch({ fn, items, start }: Batch, terms: Terms, hooks: ThreadHooks): Promise<BatchResult> {
  const { todo, timeout, concurrency = 1, retries = 0, failures, keepsResults } = terms;
  const count = todo?.length ?? items.length;
  const began = performance.now();
  const results: unknown[] = [];
  const again: number[] = [];
  /** The item that each slot awaits. */
  const awaited: (number | undefined)[] = [];
  let failure: BatchResult['failure'];
  let [next, hasTimedOut] = [0, false];
  let grace: ReturnType<typeof setTimeout> | undefined;
  let stopWaiting: () => void;

  const isLowestFailure = (index: number): boolean => !failure || index < failure.index;

  /** Timed here, an item that hangs does not cut off its neighbours. The thread's owner times a busy loop. */
  function inTime(result: PromiseLike<unknown>, since: number): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise((resolve, reject) => {
      const expire = (): void => ((hasTimedOut = true), reject(timedOut(timeout!)));
      timer = setTimeout(expire, timeout! - (performance.now() - since));
      result.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  async function fillSlot(slot: number): Promise<void> {
    const isTimed = timeout !== undefined && concurrency > 1;
    while (next < count && !failure && !hasTimedOut && !hooks.ended()) {
      const index = todo ? todo[next++] : start + next++;
      const since = isTimed ? performance.now() : 0;
      hooks.begin(slot, index);
      try {
        let result = fn(items[index - start], index);
        // Awaiting every result would cost more than many closures do.
        if (isThenable(result)) {
          awaited[slot] = index;
          result = await (isTimed ? inTime(result, since) : result);
        }
        results[index - start] = result;
      } catch (thrown) {
        if ((failures?.[index] ?? 0) < retries) again.push(index);
        else if (isLowestFailure(index)) failure = { index, thrown };
      }
      awaited[slot] = undefined;
    }
    hooks.rest(slot);
    const isNeeded = (index?: number): boolean => !!keepsResults && index !== undefined && isLowestFailure(index);
    if (failure && !awaited.some(isNeeded)) grace ??= setTimeout(stopWaiting, STRAGGLER_GRACE_MS);
  }

  await new Promise<unknown>((resolve) => {
    stopWaiting = () => resolve(undefined);
    Promise.all(Array.from({ length: Math.min(concurrency, count) }, (_, slot) => fillSlot(slot))).then(resolve);
  });
  clearTimeout(grace);

  const report: BatchReport = terms.reportsTime ? { ms: performance.now() - began } : {};
  if (again.length > 0) report.again = again;
  if (next < count && !failure) {
    report.left = todo?.slice(next) ?? Array.from({ length: count - next }, (_, offset) => start + next + offset);
  }
  return { results, report, failure, isSpent: hasTimedOut || awaited.some((index) => index !== undefined) };
}
