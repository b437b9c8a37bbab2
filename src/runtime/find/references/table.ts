// Values that the worker has its own copy of, and the way to each.
import { types } from '../../platform';
import { isObject } from '../../marking/store';
import { pristineDescriptor } from '../../marking/pristine';

export interface ImportReference {
  kind: 'import';
  module: string;
  exported: string;
  /** The folder that the import is resolved from, relative to the root. */
  folder: string;
  /** Unless this is known, it is worked out from the sender's value. */
  loader?: 'require' | 'import';
  /** The function travels by reference even if it has a mark. */
  overridesMark?: boolean;
  value?: unknown;
}

/** `lowered-import` is an `import()` that the sender's toolchain turned into `require`. */
export type Loader = 'require' | 'dynamic-import' | 'lowered-import';

export type Reference =
  | ImportReference
  | { kind: 'global'; name: string }
  | { kind: 'member'; owner: Reference; key: string | symbol; half?: 'get' | 'set' }
  | { kind: 'loader'; loader: Loader; folder: string };

export const references = new WeakMap<object, Reference>();

/** Values that the project handed to a package. The package may hold them now, but the worker's copy of it does not. */
export const handedOver = new WeakSet<object>();

export function remember(value: unknown, reference: Reference): void {
  if (isObject(value) && !references.has(value) && !handedOver.has(value)) references.set(value, reference);
}

export const memberOf = (owner: Reference, key: string | symbol, half?: 'get' | 'set'): Reference => ({
  kind: 'member',
  owner,
  key,
  half,
});

/** An own data property. This runs no getter, and no trap of a proxy. */
export function ownValue(object: object, key: PropertyKey): unknown {
  try {
    return types.isProxy(object) ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value;
  } catch {
    return undefined; // An export that is not initialised yet.
  }
}

export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function nameOf(fn: object): string {
  const name = ownValue(fn, 'name');
  return typeof name === 'string' ? name : '';
}

/** The function whose `prototype` the object is. */
export function constructorOf(prototype: object): object | undefined {
  const type = ownValue(prototype, 'constructor');
  return typeof type === 'function' && ownValue(type, 'prototype') === prototype ? type : undefined;
}

export const isNative = (fn: unknown): boolean =>
  typeof fn === 'function' && /\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(fn).slice(-40));

let wellKnown: Map<unknown, string> | undefined;

/** `iterator` for `Symbol.iterator`. */
export function wellKnownName(symbol: symbol): string | undefined {
  wellKnown ??= new Map(Object.getOwnPropertyNames(Symbol).map((name) => [ownValue(Symbol, name), name]));
  return wellKnown.get(symbol);
}

export const canTravel = (key: string | symbol): boolean =>
  typeof key === 'string' || Symbol.keyFor(key) !== undefined || wellKnownName(key) !== undefined;

export type Entry = [value: unknown, reference: Reference];

/** These lead to the sender's own listeners and modules. */
const SENDERS_OWN = new Set<unknown>(['_events', 'mainModule']);

/** The objects and functions among an entry's own properties. Getters are listed, not run. */
export function membersOf([value, reference]: Entry): Entry[] {
  if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value)) return [];
  if (Array.isArray(value) && value.length > 0) return [];
  const members: Entry[] = [];
  for (const key of Reflect.ownKeys(value)) {
    const descriptor =
      canTravel(key) && !SENDERS_OWN.has(key) ? attempt(() => pristineDescriptor(value, key)) : undefined;
    if (!descriptor || (typeof value === 'function' && (key === 'caller' || key === 'arguments'))) continue;
    if (isObject(descriptor.value)) members.push([descriptor.value, memberOf(reference, key)]);
    if (descriptor.get) members.push([descriptor.get, memberOf(reference, key, 'get')]);
    if (descriptor.set) members.push([descriptor.set, memberOf(reference, key, 'set')]);
  }
  return members;
}

const isPrototypeEntry = ([, reference]: Entry): boolean =>
  reference.kind === 'member' && reference.key === 'prototype';

/** Remembers the functions and prototypes below the entries, nearest first. A step to a prototype is not a level. */
export function rememberFunctions(roots: Entry[], depth: number): void {
  const seen = new Set<unknown>();
  let level = roots;
  for (let remaining = depth; level.length > 0; remaining--) {
    const next: Entry[] = [];
    for (const entry of level) {
      const [value, reference] = entry;
      if (seen.has(value)) continue;
      seen.add(value);
      if (typeof value === 'function' || isPrototypeEntry(entry)) remember(value, reference);
      const prototype = typeof value === 'function' && ownValue(value, 'prototype');
      if (isObject(prototype)) level.push([prototype, memberOf(reference, 'prototype')]);
      if (remaining > 0 || isPrototypeEntry(entry)) for (const member of membersOf(entry)) next.push(member);
    }
    level = remaining >= 0 ? next : [];
  }
}

/** Runs the getter of this name, where an entry has one: lazy exports are read only when they are what is sought. */
export function rememberLazy(roots: Entry[], name: string): void {
  for (const [value, reference] of roots) {
    if (!isObject(value) || types.isProxy(value)) continue;
    if (!attempt(() => Object.getOwnPropertyDescriptor(value, name)?.get)) continue;
    rememberFunctions([[attempt(() => Reflect.get(value, name)), memberOf(reference, name)]], 1);
  }
}
