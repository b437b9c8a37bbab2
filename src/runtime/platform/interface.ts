// What `index.ts` gives in Node, and `browser.ts` elsewhere.

export type Encoding = 'latin1' | 'utf8' | 'utf16le';

/** The part of Node's `Buffer` that payloads are written and read with. */
export interface Bytes extends Uint8Array {
  write(text: string, offset: number, length: number, encoding: Encoding): number;
  writeDoubleLE(value: number, offset: number): number;
  readDoubleLE(offset: number): number;
  readUInt32LE(offset: number): number;
  toString(encoding?: Encoding, start?: number, end?: number): string;
}

type TypeTest =
  | 'isArgumentsObject'
  | 'isArrayBuffer'
  | 'isBoxedPrimitive'
  | 'isDataView'
  | 'isDate'
  | 'isExternal'
  | 'isGeneratorObject'
  | 'isMap'
  | 'isMapIterator'
  | 'isModuleNamespaceObject'
  | 'isNativeError'
  | 'isPromise'
  | 'isProxy'
  | 'isRegExp'
  | 'isSet'
  | 'isSetIterator'
  | 'isSharedArrayBuffer'
  | 'isWeakMap'
  | 'isWeakSet';

export interface Platform {
  types: Pick<typeof import('node:util').types, TypeTest>;
  Bytes: {
    allocUnsafeSlow(length: number): Bytes;
    from(buffer: ArrayBufferLike, offset: number, length: number): Bytes;
    /** As UTF-8. */
    byteLength(text: string): number;
  };
  isBuiltin(module: string): boolean;
  nativeCrc32(bytes: Uint8Array): number | undefined;
  toBase64(bytes: Uint8Array): string;
  /** In bytes. */
  heapLimit(): number;
  /** Under jest, Node's own modules and what they return belong to another realm. */
  mainRealm(): object;
  /** For V8's inspector, within this thread. */
  createInspectorSession(): import('node:inspector').Session | undefined;
  /** Whether this is `process.env`. */
  isSendersEnvironment(object: object): boolean;
  /** Whether what `setImmediate` returns has this prototype. */
  isImmediatePrototype(prototype: object): boolean;
  /** Whether a long dense list is known to have no key beyond its elements and its length. */
  hasOnlyElements(list: object): boolean;
  /** A short line that names a value, and runs none of its code. */
  describe(value: unknown): string;
}
