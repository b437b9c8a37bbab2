// The call of `run`. With one item there is nothing to split, blame or keep, so it is spared the rounds of a batch.
import type { Dispatch } from './attempts';
import { addClosureFrame } from './closure-frame';
import { isWorthRetrying, openOutcome } from './outcome';
import type { PackedTask } from './pack-work';

/** Ends the call too. */
export async function resultOf(
  { call, fn, terms, root }: Dispatch,
  { payload, classes }: PackedTask,
): Promise<unknown> {
  try {
    call.throwIfStopped();
    for (let retries = terms.retries ?? 0; ; retries--) {
      const outcome = await openOutcome(await call.outcomeOf(call.open.run(payload, terms)), { root, classes });
      call.throwIfStopped();
      if (!outcome.failure) return outcome.values[0];
      if (retries > 0 && isWorthRetrying(outcome)) continue;
      addClosureFrame(outcome.failure.thrown, fn);
      throw outcome.failure.thrown;
    }
  } catch (error) {
    call.stop(error);
    throw error;
  } finally {
    call.end();
  }
}
