import { placeOf } from '../../runtime/internal';
import { isError } from './error-copy';

/** A worker's stack may lack the closure: it is cut at ten frames, at a callback, or by the worker's death. */
export function addClosureFrame(thrown: unknown, fn: object): void {
  const place = placeOf(fn);
  if (!place || !isError(thrown) || typeof thrown.stack !== 'string') return;
  Reflect.set(thrown, 'stack', `${thrown.stack}\n    at shipped ${place.label} (${place.at})`);
}
