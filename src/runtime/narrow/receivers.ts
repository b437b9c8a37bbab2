// `f.call(x)`, `f.apply(x)` and `f.bind(x)` need of `x` only what `f` needs of `this`.
import { types } from '../platform';
import type { FunctionPath } from '../format/definition';
import { findDescriptor } from '../marking/copies';
import { isObject } from '../marking/store';
import { hasBuiltInBorrowers } from './callees';
import { callOn } from './calls';
import type { Task } from '../graph/parts';
import type { Walk } from '../graph/walk';

export function useAsReceiver(walk: Walk, { node, usage, trail, user }: Task, [root, ...keys]: FunctionPath): void {
  // A method has another `this` for each receiver, which is known here only if it is also `x`.
  let value = root === 'this' && usage === user?.definition.this ? node.source : user?.constants.get(root);
  for (const [index, key] of keys.entries()) {
    const copy = root === 'this' && index === 0 ? user?.constants.get(`this.${key}`) : undefined;
    const owner = isObject(value) && !types.isProxy(value) ? value : undefined;
    if (owner) walk.lookups.push({ start: owner, key, isCall: true, receiver: node, trail });
    value = copy ?? findDescriptor(owner, key)?.value;
  }
  const isBorrowed = typeof value === 'function' && !types.isProxy(value) && hasBuiltInBorrowers(value);
  callOn(walk, isBorrowed ? value : undefined, { receiver: node, trail, user }, trail);
}
