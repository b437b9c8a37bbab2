// The one table of built-in types, read by the type checker's verdicts and by `pack`.

/** Classes whose instances travel as data. */
export const DATA_TYPES = [
  'Object',
  'Array',
  'Map',
  'Set',
  'WeakMap',
  'WeakSet',
  'Date',
  'RegExp',
  'Boolean',
  'Number',
  'String',
  'BigInt',
  'Error',
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
  'AggregateError',
  'DOMException',
  'ArrayBuffer',
  'DataView',
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
  'Buffer',
  'URL',
  'URLSearchParams',
] as const;

/** The browser's objects that `transfer` moves, besides buffers. */
export const MOVABLE_TYPES = ['ImageBitmap', 'OffscreenCanvas', 'MessagePort'];

/** What the fix depends on. */
export type HandleKind =
  'connection' | 'timer' | 'promise' | 'weak' | 'iterator' | 'browser' | 'memory' | 'native' | 'context' | 'stateful';

export interface HandleType {
  name: string;
  /** A Node built-in, without `node:`, or a package. A global has none. */
  module?: string;
  kind: HandleKind;
}

const handles = (kind: HandleKind, module: string | undefined, ...names: string[]): HandleType[] =>
  names.map((name) => ({ name, module, kind }));

/** Classes whose instances, and those of their subclasses, mean nothing outside their own thread. */
export const HANDLE_TYPES: readonly HandleType[] = [
  ...handles('connection', 'net', 'Socket', 'Server'),
  ...handles('connection', 'dgram', 'Socket'),
  ...handles('connection', 'http', 'Agent'),
  ...handles('connection', 'stream', 'Stream', 'Readable', 'Writable', 'Duplex'),
  ...handles('connection', 'child_process', 'ChildProcess'),
  ...handles('connection', 'worker_threads', 'Worker', 'MessagePort'),
  ...handles('connection', 'fs/promises', 'FileHandle'),
  ...handles('connection', 'fs', 'FSWatcher', 'Dir'),
  ...handles(
    'connection',
    undefined,
    'ReadableStream',
    'WritableStream',
    'TransformStream',
    'WebSocket',
    'MessagePort',
  ),
  ...handles('connection', undefined, 'BroadcastChannel', 'Request', 'Response', 'AbortController', 'AbortSignal'),
  ...handles('timer', 'timers', 'Timeout', 'Immediate'),
  ...handles('promise', undefined, 'Promise'),
  ...handles('weak', undefined, 'WeakRef', 'FinalizationRegistry'),
  ...handles('iterator', undefined, 'Generator', 'AsyncGenerator', 'ArrayIterator', 'MapIterator', 'SetIterator'),
  ...handles('iterator', undefined, 'StringIterator', 'RegExpStringIterator'),
  ...handles('memory', undefined, 'SharedArrayBuffer'),
  ...handles('native', undefined, 'Blob'),
  ...handles('context', 'async_hooks', 'AsyncLocalStorage'),
  ...handles('stateful', 'crypto', 'Hash', 'Hmac'),
  ...handles('browser', undefined, 'Node'),
  ...handles('browser', 'playwright-core', 'JSHandle', 'Locator', 'Page', 'Frame', 'BrowserContext', 'Browser'),
  ...handles('browser', 'puppeteer-core', 'JSHandle', 'Locator', 'Page', 'Frame', 'BrowserContext', 'Browser'),
  ...handles('browser', 'puppeteer', 'JSHandle', 'Locator', 'Page', 'Frame', 'BrowserContext', 'Browser'),
];

const ONE_OF_A_KIND =
  /^(?:\w*Server|Abort(?:Signal|Controller)|Request|Response|IncomingMessage|ServerResponse|MessagePort|Event(?:Emitter|Target))\b/;

/** A worker's own would not do in its place: that signal would never abort, and that emitter have no listeners. */
export const isOneOfAKind = (type: string): boolean => ONE_OF_A_KIND.test(type.replace(/^.* extends /, ''));
