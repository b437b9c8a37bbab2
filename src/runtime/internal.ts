// What the pools and the engines' adapters need beyond the public runtime.
import { definitionOf } from './find/definitions';
import { store } from './marking/store';

export type { Packed, PackReplyOptions } from './packer';
export { pack, packTracked, prepareToPack, unpack, unpackTracked } from './pool-payloads';
export { appliedSetupCount } from './setup/applied';
export type { Unpacked, UnpackReplyOptions } from './unpacker';

export const isMarked = (value: unknown): boolean => typeof value === 'function' && store.markOf(value) !== undefined;

/** Where a compiled function was written: `src/job.ts:4:49` and `Job.run`. */
export function placeOf(value: unknown): { at: string; label: string } | undefined {
  const mark = typeof value === 'function' ? store.markOf(value) : undefined;
  if (mark?.kind === 'bound') return placeOf(mark.target);
  const definition = definitionOf(mark);
  return definition?.at ? { at: definition.at, label: definition.label } : undefined;
}
