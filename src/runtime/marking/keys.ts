// A computed key is evaluated once, where it is written, and waits here for the mark that needs it.
import { isObject } from './store';

/** By the position of the member. A literal can be evaluated again before it is complete, so each is a stack. */
const waiting = new Map<string, PropertyKey[]>();

export function noteKey(value: unknown, at: string): PropertyKey {
  const key = isObject(value) ? Reflect.ownKeys({ [value as never]: true })[0] : (value as PropertyKey);
  if (!waiting.get(at)?.push(key)) waiting.set(at, [key]);
  return key;
}

export const takeKey = (at: string): PropertyKey => waiting.get(at)?.pop() as PropertyKey;

export function nameAfterKey(fn: object, at: string): void {
  const key = takeKey(at);
  Object.defineProperty(fn, 'name', { value: { [key]: () => undefined }[key as string].name });
}
