// The own properties that a function is created with, and those that only share their keys.
import type { Template } from '../format/template';
import { isObject, store } from '../marking/store';
import { definitionOf } from './definitions';
import { ownValue } from './references/table';

/** The `name` or `length` that the copy of a function is created with, if that is the function's own. */
function intrinsicValue(fn: object, key: 'name' | 'length'): unknown {
  const { value, writable, enumerable } = Object.getOwnPropertyDescriptor(fn, key) ?? {};
  if (typeof value !== (key === 'name' ? 'string' : 'number') || writable || enumerable) return undefined;
  const mark = store.markOf(fn);
  if (mark?.kind !== 'bound') return value;
  // The worker binds the target again, and either of the two may have been changed since.
  const ofTarget = intrinsicValue(mark.target, key);
  if (ofTarget === undefined) return undefined;
  const boundCount = Math.max(mark.args.length - 1, 0);
  const derived = key === 'name' ? `bound ${ofTarget as string}` : Math.max((ofTarget as number) - boundCount, 0);
  return value === derived ? value : undefined;
}

/** Properties that every copy of a function has from its creation. */
export function isIntrinsicKey(fn: object, key: PropertyKey): boolean {
  if (key === 'name' || key === 'length') return intrinsicValue(fn, key) !== undefined;
  if (key !== 'prototype' && key !== 'arguments' && key !== 'caller') return false;
  // The language makes these as data that cannot be deleted, and makes none for a bound function.
  const descriptor = Object.getOwnPropertyDescriptor(fn, key);
  return !!descriptor && 'value' in descriptor && !descriptor.configurable && store.markOf(fn)?.kind !== 'bound';
}

/** The `name` and `length` that a copy of the function is given. */
export function signatureOf(fn: object): Pick<Template, 'name' | 'length'> {
  const [name, length] = [ownValue(fn, 'name'), ownValue(fn, 'length')];
  return { name: typeof name === 'string' ? name : undefined, length: typeof length === 'number' ? length : undefined };
}

/** Arrows, methods and coroutines have a `prototype` only where a toolchain lowered them, or one that is not used. */
export function prototypeOf(fn: object): object | undefined {
  const mark = store.markOf(fn);
  const definition = mark?.kind === 'class' ? undefined : definitionOf(mark);
  if (definition && (definition.coroutine || !['function', 'class'].includes(definition.form))) return undefined;
  const prototype = ownValue(fn, 'prototype');
  return isObject(prototype) && isIntrinsicKey(fn, 'prototype') ? prototype : undefined;
}
