import { pack, unpack, type Unpacked, type UnpackReplyOptions } from '../../runtime/internal';
import { copyError, isError, rebuildError } from './error-copy';
import type { Outcome } from './task';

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
