// `util.types` from what the language offers: a built-in's own method throws on an object without its internal slots.
import type { Platform } from './interface';

type Test = (value: unknown) => boolean;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const tagged =
  (...tags: string[]): Test =>
  (value) =>
    tags.includes(tagOf(value));

/** Throwing is slow, so only a likely value is tried. A page that is not isolated has no `SharedArrayBuffer`. */
function branded(name: string, key: string): Test {
  const type = Reflect.get(globalThis, name) as (new () => object) | undefined;
  const { get, value: method } = Object.getOwnPropertyDescriptor(type?.prototype ?? {}, key) ?? {};
  return (value) => {
    if (!type || !(value instanceof type || tagOf(value) === name)) return false;
    try {
      (get ?? method).call(value);
      return true;
    } catch {
      return false;
    }
  };
}

const PROBED_KEYS = 16;

/**
 * The language cannot tell a proxy from its target. But the packer reads descriptors, so what matters is whether a plain
 * read gives something else: for a key that nothing has, or for one of the first few that the object has.
 */
function actsAsProxy(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  const object = value as Record<PropertyKey, unknown>;
  const differs = (key: PropertyKey): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    return !!descriptor && 'value' in descriptor && !Object.is(descriptor.value, object[key]);
  };
  try {
    if (object['enclose-ts.absent'] !== undefined) return true;
    return Array.isArray(object) ? differs(0) : Object.keys(object).slice(0, PROBED_KEYS).some(differs);
  } catch {
    return false; // A module that has not run yet, or a window of another origin.
  }
}

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'].map((name) => branded(name, 'valueOf'));

const tests: Record<keyof Platform['types'], Test> = {
  isArgumentsObject: tagged('Arguments'),
  isArrayBuffer: branded('ArrayBuffer', 'byteLength'),
  isBoxedPrimitive: (value) => typeof value === 'object' && BOXES.some((test) => test(value)),
  isDataView: branded('DataView', 'buffer'),
  isDate: branded('Date', 'getTime'),
  isExternal: () => false,
  isGeneratorObject: tagged('Generator', 'AsyncGenerator'),
  isMap: branded('Map', 'size'),
  isMapIterator: tagged('Map Iterator'),
  isModuleNamespaceObject: (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === null &&
    Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.value === 'Module',
  isNativeError: (Error as { isError?: Test }).isError ?? tagged('Error'),
  isPromise: tagged('Promise'),
  isProxy: actsAsProxy,
  isRegExp: branded('RegExp', 'source'),
  isSet: branded('Set', 'size'),
  isSetIterator: tagged('Set Iterator'),
  isSharedArrayBuffer: branded('SharedArrayBuffer', 'byteLength'),
  isWeakMap: branded('WeakMap', 'has'),
  isWeakSet: branded('WeakSet', 'has'),
};

export const types = tests as Platform['types'];
