// The methods that uncompiled code has bound to their object, as the package auto-bind does. No mark saw that `bind`.
import { isObject, store, type AnyFunction } from '../marking/store';
import { types } from '../platform';
import { hiddenStateOf } from './hidden-state';
import { nameOf, ownValue } from './references/table';

interface Binding {
  target: AnyFunction;
  /** The receiver, then the arguments. */
  args: unknown[];
}

const examined = new WeakSet<object>();

/** A parent class and its subclass may each have bound the method, so this follows every `bind` down to it. */
function bindingOf(fn: object): Binding | undefined {
  const { slots } = hiddenStateOf(fn);
  const held = (name: string): unknown[] => slots.filter(([slot]) => slot === name).map(([, value]) => value);
  const [target] = held('[[TargetFunction]]') as [AnyFunction?];
  if (!target) return undefined;
  const args = [held('[[BoundThis]]')[0], ...held('[[BoundArgs]]')];
  if (!store.markOf(target)) {
    const inner = bindingOf(target);
    if (!inner) return undefined;
    store.stamp(target, { kind: 'bound', ...inner });
  }
  return { target, args };
}

const isOwnMemberOf = (owner: unknown, fn: object): boolean =>
  isObject(owner) && !types.isProxy(owner) && Reflect.ownKeys(owner).some((key) => ownValue(owner, key) === fn);

/**
 * Marks the function if it is compiled code, bound to an object that holds it. A callback that a package has bound to
 * something of its own is left to travel with that package's value.
 */
export function markIfBoundMethod(fn: unknown): void {
  if (typeof fn !== 'function' || store.markOf(fn) || types.isProxy(fn) || examined.has(fn)) return;
  examined.add(fn);
  const binding = nameOf(fn).startsWith('bound ') ? bindingOf(fn) : undefined;
  if (binding && isOwnMemberOf(binding.args[0], fn)) store.stamp(fn, { kind: 'bound', ...binding });
}
