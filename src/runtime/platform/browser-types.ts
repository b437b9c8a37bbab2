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
  isProxy: () => false,
  isRegExp: branded('RegExp', 'source'),
  isSet: branded('Set', 'size'),
  isSetIterator: tagged('Set Iterator'),
  isSharedArrayBuffer: branded('SharedArrayBuffer', 'byteLength'),
  isWeakMap: branded('WeakMap', 'has'),
  isWeakSet: branded('WeakSet', 'has'),
};

export const types = tests as Platform['types'];
