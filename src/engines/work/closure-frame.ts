import { placeOf } from '../../runtime/internal';
import { isError } from './error-copy';

function addFrame(error: Error, frame: string): void {
  if (typeof error.stack === 'string') Reflect.set(error, 'stack', `${error.stack}\n    at ${frame}`);
}

/** A worker's stack may lack the closure: it is cut at ten frames, at a callback, or by the worker's death. */
export function addClosureFrame(thrown: unknown, fn: object): void {
  const place = placeOf(fn);
  if (place && isError(thrown)) addFrame(thrown, `shipped ${place.label} (${place.at})`);
}

/** The message of the user's own error is left as it is, since programs compare it. */
export function nameItem(thrown: unknown, index: number): void {
  if (!isError(thrown)) return;
  addFrame(thrown, `item ${index}`);
  if (!('index' in thrown)) {
    Reflect.defineProperty(thrown, 'index', { value: index, writable: true, configurable: true });
  }
  if (thrown.name === 'PoolError') Reflect.set(thrown, 'message', `Item ${index}: ${thrown.message}`);
}
