import type { Obstacle } from '../../diagnostics/types';
import { MOVABLE_TYPES } from '../../runtime/common/known-types';
import type { Operator } from '../operators/descriptions';

/** Whether only `pack` can judge it: shared memory and the browser's values travel beside a pool's payload. */
export function mayTravelBeside({ kind, type, module }: Obstacle, { sharesMemory }: Operator): boolean {
  const name = module ? '' : type.replace(/^.* extends /, '');
  if (name === 'ImageData') return true;
  const isBrowsers = ['Blob', 'File', ...MOVABLE_TYPES].includes(name);
  return !!sharesMemory && (kind === 'memory' || isBrowsers);
}
