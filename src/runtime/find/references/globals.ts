// The standard globals. They are listed, since a global that the sender's own code added is not on the worker.
import { DATA_TYPES } from '../../common/known-types';
import { isObject, store } from '../../marking/store';
import { mainRealm } from '../../platform';
import { INTRINSICS, readGlobal } from './intrinsics';
import { attempt, constructorOf, isNative, memberOf, nameOf, ownValue } from './table';
import { remember, rememberFunctions, type Entry, type Reference } from './table';

const words = (text: string): string[] => text.split(/\s+/);

/** Cheap to read. */
const EAGER = [
  ...DATA_TYPES.filter((name) => name !== 'DOMException'),
  ...INTRINSICS.keys(),
  ...words(`globalThis Function Symbol Promise Proxy Reflect JSON Math Atomics Intl WebAssembly WeakRef
    FinalizationRegistry SharedArrayBuffer Iterator SuppressedError DisposableStack AsyncDisposableStack Temporal eval
    isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape console
    process setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate queueMicrotask`),
];

/** Node loads a module when one of these is first read. */
const LAZY = new Set(
  words(`DOMException structuredClone atob btoa fetch crypto performance navigator AbortController AbortSignal Blob File
    BroadcastChannel Crypto CryptoKey SubtleCrypto CustomEvent Event EventTarget FormData Headers Request Response
    MessageChannel MessageEvent MessagePort Navigator Performance PerformanceObserver ReadableStream WritableStream
    TransformStream CompressionStream DecompressionStream TextEncoder TextDecoder TextEncoderStream TextDecoderStream
    ByteLengthQueuingStrategy CountQueuingStrategy WebSocket URLPattern`),
);

const prototypeNames = new WeakMap<object, string>();
/** Those whose members are not in the table yet. */
let unexplored: Entry[] = [];
let isIndexed = false;

function rememberGlobal(name: string, value: unknown): void {
  if (!isObject(value)) return;
  const reference: Reference = { kind: 'global', name };
  remember(value, reference);
  if (name.endsWith('Prototype%')) prototypeNames.set(value, name);
  const prototype = typeof value === 'function' && ownValue(value, 'prototype');
  if (isObject(prototype)) {
    remember(prototype, memberOf(reference, 'prototype'));
    prototypeNames.set(prototype, name);
  }
  if (name !== 'globalThis') unexplored.push([value, reference]);
}

function rememberRealm(realm: object): void {
  for (const name of EAGER) {
    rememberGlobal(
      name,
      attempt(() => readGlobal(name, realm)),
    );
  }
}

export function indexGlobals(): void {
  if (!isIndexed) rememberRealm(globalThis);
  isIndexed = true;
}

/** Adds the lazy global that is called this, or whose class is. */
export function indexLazyGlobal(name: string): void {
  for (const global of new Set([name, name.toLowerCase()])) {
    if (!LAZY.has(global)) continue;
    rememberGlobal(
      global,
      attempt(() => readGlobal(global)),
    );
  }
}

export function indexGlobalMembers(): void {
  // The depth is that of `process.hrtime.bigint`. What is deeper in `process` is the sender's own state.
  rememberFunctions(unexplored, 2);
  unexplored = [];
}

export function indexMainRealm(): void {
  const realm = mainRealm();
  if (realm !== globalThis) rememberRealm(realm);
}

/** `Map` for the `Map.prototype` of any realm. */
export function builtinName(prototype: object): string | undefined {
  const known = prototypeNames.get(prototype);
  if (known !== undefined) return known || undefined;
  const type = constructorOf(prototype);
  const name = type ? nameOf(type) : '';
  const global = INTRINSICS.has(`%${name}%`) ? `%${name}%` : name;
  if (EAGER.includes(global) && isNative(type)) rememberGlobal(global, type);
  else if (type && !store.markOf(type)) indexLazyGlobal(name);
  if (!prototypeNames.has(prototype)) prototypeNames.set(prototype, '');
  return builtinName(prototype);
}
