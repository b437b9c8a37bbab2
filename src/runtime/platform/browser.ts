// The twin of `index.ts` for pages and Web Workers.
import type { Platform } from './interface';

export { Bytes } from './browser-bytes';
export { types } from './browser-types';

export const isBuiltin: Platform['isBuiltin'] = (module) => module.startsWith('node:');

export const nativeCrc32: Platform['nativeCrc32'] = () => undefined;

export const toBase64: Platform['toBase64'] = (bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export const heapLimit: Platform['heapLimit'] = () => Infinity;

export const mainRealm: Platform['mainRealm'] = () => globalThis;

export const createInspectorSession: Platform['createInspectorSession'] = () => undefined;

export const isSendersEnvironment: Platform['isSendersEnvironment'] = () => false;

export const isImmediatePrototype: Platform['isImmediatePrototype'] = () => false;

/** Listing the keys of an image's pixels would take seconds. Structured clone drops a typed array's other keys too. */
const LONG_VIEW = 4096;

export const hasOnlyElements: Platform['hasOnlyElements'] = (list) =>
  ArrayBuffer.isView(list) && (list as Uint8Array).length > LONG_VIEW;

export const describe: Platform['describe'] = (value) =>
  Object(value) === value ? `[${Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'}]` : String(value);
