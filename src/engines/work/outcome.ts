import { EncloseError } from '../../runtime/common/error';
import { pack, unpack, type Unpacked, type UnpackReplyOptions } from '../../runtime/internal';
import { Luggage } from '../../runtime/marking/transfer';
import type { Allocate } from '../../runtime/write/bytes/writer';
import { describe } from '../../runtime/platform';
import { PoolError, type Parcel } from './engine';
import { copyError, isError, rebuildError } from './error-copy';
import type { Blame, Outcome } from './task';

export interface ReplyOptions {
  classes: Unpacked['classes'];
  sharesMemory?: boolean;
  allocate?: Allocate;
  /** Buffers that need not be taken over, since they are sure to be moved at once. */
  spared?: readonly object[];
}

export function packResult(outcome: Outcome, { classes, sharesMemory, allocate, spared }: ReplyOptions): Parcel {
  const luggage = new Luggage(sharesMemory);
  try {
    const bytes = pack(outcome, { classes, luggage, allocate, form: 'outcome' });
    return { bytes, memory: Luggage.take([luggage], spared && ((buffer) => spared.includes(buffer)))[0] };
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
export function packFailure(thrown: unknown, classes: Unpacked['classes'] = [], blame: Blame = {}): Parcel {
  const packCopy = (error: Error): Parcel => ({
    bytes: pack({ errors: copyError(error, classes), ...blame } satisfies Outcome, { classes }),
  });
  // As plain instances, these would refer to a file of this package, which the other side may keep elsewhere.
  if (thrown instanceof PoolError || thrown instanceof EncloseError) return packCopy(thrown);
  try {
    return { bytes: pack({ thrown, ...blame } satisfies Outcome, { classes }) };
  } catch (refusal) {
    return packCopy(
      [thrown, refusal].find(isError) ?? new Error('The closure threw a value that cannot be sent back.'),
    );
  }
}

/** The outcome of a task that was cut off while these items were under way. */
export const packInterruption = (error: PoolError, running: number[] = []): Parcel =>
  packFailure(error, [], { running });

export function workerDied(cause: unknown): PoolError {
  const reason = (cause as Error | null | undefined)?.message ?? `it threw ${describe(cause)}`;
  return new PoolError('worker-died', `The worker died before the closure finished: ${reason}`, { cause });
}

export interface Opened extends Blame {
  /** By each item's place in its batch. */
  values: unknown[];
  /** Wrapped, since `undefined` can be thrown. */
  failure?: { thrown: unknown };
}

/** For the failure of `run` or `iterate`. */
export const isWorthRetrying = ({ index, running }: Blame): boolean => index !== undefined || !!running;

export async function openOutcome({ bytes, memory }: Parcel, options: UnpackReplyOptions): Promise<Opened> {
  const outcome = (await unpack(bytes, { root: options.root, classes: options.classes, memory })) as Outcome;
  if ('result' in outcome) return { values: [outcome.result] };
  if ('results' in outcome) return { ...outcome, values: outcome.results };
  const thrown = 'errors' in outcome ? rebuildError(outcome.errors) : outcome.thrown;
  const earlier = outcome.earlier && (await openOutcome({ bytes: outcome.earlier, memory }, options));
  return { ...outcome, values: earlier?.values ?? [], failure: { thrown } };
}
