// A call is repeated with the arguments that it had, so their data is copied before the package or the project changes it.
import { isObject, sharedValue, store } from '../../marking/store';
import { types } from '../../platform';
import { madeOf } from '../../journal/recipes';
import { referenceOf, searchReference, updateReferences } from '../../find/references';
import { handedOver } from '../../find/references/table';

export const snapshots = sharedValue('enclose-ts.setup-copies.1', () => new WeakSet<object>());

const { toString } = Object.prototype;

function emptyCopyOf(value: object): object | undefined {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (Array.isArray(value)) return prototype === Array.prototype ? [] : undefined;
  if (prototype === Map.prototype) return new Map();
  if (prototype === Set.prototype) return new Set();
  if (prototype === Date.prototype) return new Date((value as Date).getTime());
  const isPlain = (!prototype || !Object.getPrototypeOf(prototype)) && toString.call(value) === '[object Object]';
  const isSpecial =
    Object.hasOwn(value, '__esModule') || store.classes.has(value) || Object.hasOwn(value, 'constructor');
  return isPlain && !isSpecial ? (Object.create(prototype && Object.prototype) as object) : undefined;
}

/** Copies plain objects, arrays, maps, sets and dates. Functions, instances and a package's own objects stay themselves. */
export function snapshot<T>(root: T): T {
  updateReferences();
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value) || store.markOf(value)) return value;
    if (typeof value === 'function' ? searchReference(value) : referenceOf(value)) return value;
    handedOver.add(value);
    if (madeOf(value)) {
      // The package may take its members over, and they must not pass for its exports then.
      const members =
        types.isProxy(value) || !emptyCopyOf(value) ? [] : Object.values(Object.getOwnPropertyDescriptors(value));
      for (const { value: member } of members) if (typeof member === 'function') copyOf(member);
      return value;
    }
    const copy =
      copies.get(value) ?? (typeof value === 'function' || types.isProxy(value) ? undefined : emptyCopyOf(value));
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(root);
  for (const [original, copy] of copies) {
    snapshots.add(copy);
    if (copy instanceof Map) for (const [key, value] of original as typeof copy) copy.set(copyOf(key), copyOf(value));
    if (copy instanceof Set) for (const value of original as typeof copy) copy.add(copyOf(value));
    for (const key of Reflect.ownKeys(original)) {
      const descriptor = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor;
      if ('value' in descriptor) descriptor.value = copyOf(descriptor.value);
      Object.defineProperty(copy, key, descriptor);
    }
  }
  return result as T;
}
