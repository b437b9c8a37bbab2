// Finds the entry of our table for a value. The table is loaded when a value first needs it.
import type * as Table from '../../packages/values';
import type { PackageValues } from '../../packages/values/types';
import { isNeutral } from '../find/class-chain';
import { store } from '../marking/store';
import { types } from '../platform';
import { constructorOf, isNative } from '../find/references/table';

export interface KnownClass {
  entry: PackageValues;
  /** The package's own. A subclass has others before it. */
  prototype: object;
}

let loaded: typeof Table | undefined;
const table = (): readonly PackageValues[] =>
  (loaded ??= require('../../packages/values') as typeof Table).PACKAGE_VALUES;

function findClass(sample: object): KnownClass | undefined {
  const chain: object[] = [];
  for (let link = Object.getPrototypeOf(sample); link; link = Object.getPrototypeOf(link)) {
    if (types.isProxy(link)) return undefined;
    chain.push(link);
  }
  for (const prototype of chain) {
    if (isNeutral(prototype)) break;
    const type = constructorOf(prototype);
    if (type && store.markOf(type)) continue;
    const entry = table().find((it) => it.isPrototype?.(prototype, sample));
    if (entry) return { entry, prototype };
  }
  return undefined;
}

const classes = new WeakMap<object, KnownClass | undefined>();

export function knownClassOf(value: object): KnownClass | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || prototype === Object.prototype) return undefined;
  let known = classes.get(prototype);
  if (!known && !classes.has(prototype)) classes.set(prototype, (known = findClass(value)));
  return known && known.entry.accepts?.(value) !== false ? known : undefined;
}

const functions = new WeakMap<object, PackageValues | undefined>();

export function knownFunctionOf(fn: object): PackageValues | undefined {
  if (!functions.has(fn)) functions.set(fn, isNative(fn) ? undefined : table().find((it) => it.isFunction?.(fn)));
  return functions.get(fn);
}
