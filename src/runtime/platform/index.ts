// All that the runtime needs of Node. In a browser, bundlers put `browser.ts` in this file's place (the `browser` field
// of package.json), so each export here needs its twin there.
import { isBuiltin as isNodeModule } from 'node:module';
import { inspect, types as nodeTypes } from 'node:util';
import type { Bytes as BytesInstance, Platform } from './interface';
import { hasOnlyElements as inspectsAsElements } from './own-keys';

export type { Encoding } from './interface';

// `export … from` compiles to getters, with which V8 looks every export up in a dictionary.
export const isBuiltin: Platform['isBuiltin'] = isNodeModule;
export const hasOnlyElements: Platform['hasOnlyElements'] = inspectsAsElements;

export const types: Platform['types'] = nodeTypes;

export type Bytes = BytesInstance;
export const Bytes: Platform['Bytes'] = Buffer;

let zlib: { crc32?: (bytes: Uint8Array) => number } | undefined;

export const nativeCrc32: Platform['nativeCrc32'] = (bytes) => (zlib ??= require('node:zlib'))?.crc32?.(bytes);

export const toBase64: Platform['toBase64'] = (bytes) =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');

export const heapLimit: Platform['heapLimit'] = () =>
  (require('node:v8') as typeof import('node:v8')).getHeapStatistics().heap_size_limit;

export const mainRealm: Platform['mainRealm'] = () =>
  (require('node:vm') as typeof import('node:vm')).runInThisContext('globalThis') as object;

export const createInspectorSession: Platform['createInspectorSession'] = () =>
  new (require('node:inspector') as typeof import('node:inspector')).Session();

export const isSendersEnvironment: Platform['isSendersEnvironment'] = (object) => object === process.env;

export const isImmediatePrototype: Platform['isImmediatePrototype'] = (prototype) => {
  const sample = setImmediate(() => undefined);
  clearImmediate(sample);
  return Object.getPrototypeOf(sample) === prototype;
};

export const describe: Platform['describe'] = (value) => inspect(value, { depth: -1, customInspect: false });
