// Runs a batch until each of its items has a result, or one has failed for good.
import type { Call } from './calls';
import { addClosureFrame, nameItem } from './closure-frame';
import type { Engine, Terms } from './engine';
import { openOutcome, type Opened } from './outcome';
import type { PackedTask } from './pack-work';
import { sizeOf } from './sizes';
import type { Closure } from './task';
import { movedIn } from './thread';

/** What the tasks of one call have in common. */
export interface Dispatch {
  call: Call;
  fn: Closure;
  terms: Terms;
  root?: string;
  release?: Engine['release'];
}

export interface Settled {
  /** After a failure, only with `keepsResults`: those of the items before it. */
  values: unknown[];
  failure?: { thrown: unknown };
  /** The worker's time, and the size of the outcomes. */
  ms: number;
  bytes: number;
}

interface Round {
  todo?: number[];
  /** One at a time, to find out which item is at fault. */
  isAlone?: boolean;
}

/** Stands for the task as a whole, when no item can be blamed. */
const NO_ITEM = -1;

export async function settle({ call, fn, terms, root, release }: Dispatch, task: PackedTask): Promise<Settled> {
  const { payload, classes } = task;
  const { start, end } = task.range!;
  const { retries = 0, keepsResults } = terms;
  const canRepeat = retries > 0 || movedIn(payload).length === 0;
  const settled: Settled = { values: [], ms: 0, bytes: 0 };
  const failures: Record<number, number> = {};
  const rounds: Round[] = [{}];
  /** No item from here on is wanted. */
  let limit = end;

  const chargeRetry = (index: number): boolean => (failures[index] = (failures[index] ?? 0) + 1) <= retries;

  function fail({ thrown }: { thrown: unknown }, index: number, hasEarlier: boolean): void {
    addClosureFrame(thrown, fn);
    if (index !== NO_ITEM) nameItem(thrown, index);
    settled.failure = { thrown };
    limit = keepsResults && hasEarlier && index !== NO_ITEM ? index : start;
  }

  /** The rounds that an outcome leaves to do. */
  function follow(
    { failure, index, running, again = [], left = [] }: Opened,
    indexes: number[],
    round: Round,
  ): Round[] {
    again.forEach(chargeRetry);
    const only = (todo: number[]): Round => ({ todo, isAlone: round.isAlone });
    if (!failure) return [only([...again, ...left].sort((a, b) => a - b))];
    if (!running) {
      if (index !== undefined && chargeRetry(index)) return [only(indexes)];
      fail(failure, index ?? NO_ITEM, true);
      return [only(again)];
    }
    if (running.length > 1 && canRepeat) {
      const suspects = new Set(running);
      return [{ todo: running, isAlone: true }, only(indexes.filter((each) => !suspects.has(each)))];
    }
    const blamed = running.length === 1 ? running[0] : indexes.length === 1 ? indexes[0] : NO_ITEM;
    if (!chargeRetry(blamed)) fail(failure, blamed, canRepeat);
    // Apart, so that the next failure of this item does not cost the others their results again.
    return [
      only(indexes.filter((each) => each === blamed)),
      only(indexes.filter((each) => each < blamed)),
      only(indexes.filter((each) => each > blamed)),
    ];
  }

  for (let round = rounds.shift(); round; round = rounds.shift()) {
    const todo = round.todo?.filter((index) => index < limit);
    if (todo?.length === 0) continue;
    const roundTerms = todo ? { ...terms, todo, failures, ...(round.isAlone && { concurrency: 1 }) } : terms;
    const parcel = await call.outcomeOf(call.open.run(payload, roundTerms));
    settled.bytes += sizeOf(parcel);
    const outcome = await openOutcome(parcel, { root, classes });
    release?.(parcel.bytes);
    call.throwIfStopped();
    settled.ms += outcome.ms ?? 0;
    if (!todo) settled.values = outcome.values;
    else for (const index of todo) settled.values[index - start] = outcome.values[index - start];
    if (!outcome.failure && !outcome.again && !outcome.left) continue;
    rounds.unshift(...follow(outcome, todo ?? Array.from({ length: end - start }, (_, at) => start + at), round));
  }
  release?.(payload.bytes);
  settled.values.length = limit - start;
  return settled;
}

/** The values of a task, or its failure as a rejection. */
export async function valuesOf(dispatch: Dispatch, task: PackedTask): Promise<unknown[]> {
  const { values, failure } = await settle(dispatch, task);
  if (failure) throw failure.thrown;
  return values;
}
