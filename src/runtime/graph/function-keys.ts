// The own properties that a function is created with, and those that only share their keys.
import { store } from '../marking/store';
import { ABSENT, addProperty, type Node } from './nodes';

const SIGNATURE = ['name', 'length'] as const;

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

export function shipDeletedKeys(node: Node): void {
  const fn = node.source as object;
  if (Object.hasOwn(fn, 'name') && Object.hasOwn(fn, 'length')) return;
  const mark = store.markOf(fn);
  // What stands for a private method has no length, so that the worker's code gives it.
  if (mark?.kind === 'member' && mark.owner.definition.members[mark.index].private) return;
  for (const key of SIGNATURE) if (!Object.hasOwn(fn, key)) addProperty(node, key, undefined, ABSENT);
}
