import { EncloseError } from '../../runtime/error';
import { pack, unpack, type Unpacked, type UnpackReplyOptions } from '../../runtime/internal';
import { copyError, isError, rebuildError } from './error-copy';
import type { Outcome } from './task';

export function packResult(outcome: Outcome, classes: Unpacked['classes']): Uint8Array {
  try {
    return pack(outcome, { classes });
  } catch (error) {
    if (!(error instanceof EncloseError) || error.code !== 'not-compiled') throw error;
    // The usual fix, to compile it, does not apply: shipped code holds no marks.
    const message =
      `\`${error.path}\` needs a function or a class that was made on the worker, so its code cannot be sent back.\n` +
      'Fix: return data and make the function on the sender, or define it outside the closure.';
    throw new EncloseError('not-compiled', message, { path: error.path });
  }
}

/** Something always comes back: what was thrown, a copy of it, or the reason why it cannot travel. */
export function packFailure(thrown: unknown, classes: Unpacked['classes'] = []): Uint8Array {
  try {
    return pack({ thrown } satisfies Outcome, { classes });
  } catch (refusal) {
    const error = [thrown, refusal].find(isError) ?? new Error('The closure threw a value that cannot be sent back.');
    return pack({ errors: copyError(error, classes) } satisfies Outcome, { classes });
  }
}

export async function openOutcome(
  bytes: Uint8Array,
  options: UnpackReplyOptions,
): Promise<{ values: unknown[] } | { thrown: unknown }> {
  const outcome = (await unpack(bytes, options)) as Outcome;
  if ('result' in outcome) return { values: [outcome.result] };
  if ('results' in outcome) return { values: outcome.results };
  return 'errors' in outcome ? { thrown: rebuildError(outcome.errors) } : outcome;
}
