// A reference to a built-in or to a package's member means what stood there before any set-up, on both sides. So a
// patch can call the function that it replaced, and is never taken for it.
import { sharedValue } from './store';

type Descriptors = Map<PropertyKey, PropertyDescriptor | undefined>;

const pristine = sharedValue('enclose-ts.pristine.1', () => new WeakMap<object, Descriptors>());

/** Call this before set-up changes a property. */
export function keepPristine(owner: object, key: PropertyKey): void {
  const kept: Descriptors = pristine.get(owner) ?? new Map();
  pristine.set(owner, kept);
  if (!kept.has(key)) kept.set(key, Object.getOwnPropertyDescriptor(owner, key));
}

export function pristineDescriptor(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  const kept = pristine.get(owner);
  return kept?.has(key) ? kept.get(key) : Object.getOwnPropertyDescriptor(owner, key);
}

/** For a property that set-up added, it is the value that it has now. */
export function pristineValue(owner: object, key: PropertyKey): unknown {
  const kept = pristine.get(owner)?.get(key);
  return kept && 'value' in kept ? kept.value : (owner as Record<PropertyKey, unknown>)[key];
}
