// Every entry of the table of built-in types, against the checker and against `pack`.
const { DATA_TYPES, HANDLE_TYPES } = require('../../dist/src/runtime/common/known-types');
const { testVerdicts } = require('./verdict-table');

/** By name, `[type, value]`. Any other entry is its own type, and `new` makes its value. */
const SAMPLES = {
  Object: ['{ a: number }', '{ a: 1 }'],
  Array: ['Array<number>', '[1]'],
  Map: ['Map<string, number>', 'new Map()'],
  Set: ['Set<string>', 'new Set()'],
  BigInt: ['BigInt', 'Object(1n)'],
  AggregateError: ['AggregateError', 'new AggregateError([])'],
  DataView: ['DataView', 'new DataView(new ArrayBuffer(1))'],
  Float16Array: ['Float16Array', globalThis.Float16Array && 'new Float16Array(1)'],
  Buffer: ['Buffer', "Buffer.from('a')"],
  URL: ['URL', "new URL('file:///a')"],

  'dgram.Socket': ['dgram.Socket', "dgram.createSocket('udp4')"],
  'child_process.ChildProcess': ['child_process.ChildProcess', 'new child_process.ChildProcess()'],
  'worker_threads.Worker': ['worker_threads.Worker', "new worker_threads.Worker('', { eval: true })"],
  'worker_threads.MessagePort': ['worker_threads.MessagePort', 'new worker_threads.MessageChannel().port1'],
  'fs/promises.FileHandle': ['fs_promises.FileHandle', "await fs_promises.open('package.json')"],
  'fs.FSWatcher': ['fs.FSWatcher', "fs.watch('package.json')"],
  'fs.Dir': ['fs.Dir', "fs.opendirSync('.')"],
  'timers.Timeout': ['NodeJS.Timeout', 'setTimeout(() => {})'],
  'timers.Immediate': ['NodeJS.Immediate', 'setImmediate(() => {})'],
  WebSocket: ['WebSocket'],
  MessagePort: ['InstanceType<typeof MessagePort>', 'new MessageChannel().port1'],
  'async_hooks.AsyncLocalStorage': ['async_hooks.AsyncLocalStorage<number>', 'new async_hooks.AsyncLocalStorage()'],
  'crypto.Hash': ['crypto.Hash', "crypto.createHash('sha1')"],
  'crypto.Hmac': ['crypto.Hmac', "crypto.createHmac('sha1', 'key')"],
  BroadcastChannel: ['InstanceType<typeof BroadcastChannel>', "new BroadcastChannel('a')"],
  Request: ['Request', "new Request('data:,a')"],
  AbortSignal: ['AbortSignal', 'AbortSignal.abort()'],
  Promise: ['Promise<number>', 'Promise.resolve(1)'],
  WeakMap: ['WeakMap<Date, number>', 'new WeakMap()'],
  WeakSet: ['WeakSet<Date>', 'new WeakSet()'],
  WeakRef: ['WeakRef<object>', 'new WeakRef({})'],
  FinalizationRegistry: ['FinalizationRegistry<number>', 'new FinalizationRegistry(() => {})'],
  Generator: ['Generator<number>', '(function* () {})()'],
  AsyncGenerator: ['AsyncGenerator<number>', '(async function* () {})()'],
  ArrayIterator: ['ArrayIterator<number>', '[1].values()'],
  MapIterator: ['MapIterator<number>', 'new Map().values()'],
  SetIterator: ['SetIterator<number>', 'new Set().values()'],
  StringIterator: ['StringIterator<string>', "'a'[Symbol.iterator]()"],
  RegExpStringIterator: ['RegExpStringIterator<RegExpExecArray>', "'a'.matchAll(/a/g)"],
  SharedArrayBuffer: ['SharedArrayBuffer', 'new SharedArrayBuffer(1)'],
};

const identifier = (module) => module.replace(/\W/g, '_');
const modulesOf = (handles) => [...new Set(handles.map(({ module }) => module).filter(Boolean))];
const importAll = (handles, prefix) =>
  modulesOf(handles)
    .map((module) => `import * as ${identifier(module)} from '${prefix}${module}';`)
    .join('\n');

function sample({ name, module }) {
  const type = module ? `${identifier(module)}.${name}` : name;
  return SAMPLES[module ? `${module}.${name}` : name] ?? [type, `new ${type}()`];
}

const tsconfig = (lib) => ({ compilerOptions: { module: 'node16', lib, types: ['node'], strict: true } });
const dataRows = DATA_TYPES.map((name) => ['travels', ...sample({ name })]);
const inBrowser = HANDLE_TYPES.filter(({ kind }) => kind === 'browser');
const inNode = HANDLE_TYPES.filter(({ kind }) => kind !== 'browser');
const handleRows = inNode.map((handle) => ['rejected', ...sample(handle)]);

describe("with Node's declarations", () =>
  testVerdicts({
    prelude: importAll(inNode, 'node:'),
    files: { 'tsconfig.json': tsconfig(['ESNext']) },
    rows: [...dataRows, ...handleRows],
  }));

// The DOM declares many of the same globals again. The drivers stand here as declarations only: no value is made.
describe("with the DOM's declarations", () => {
  const declarations = modulesOf(inBrowser).flatMap((module) => {
    const keyword = module.startsWith('playwright') ? 'interface' : 'declare abstract class';
    const types = inBrowser.filter((handle) => handle.module === module);
    return [
      [`node_modules/${module}/package.json`, { name: module, version: '1.0.0', types: 'index.d.ts' }],
      [
        `node_modules/${module}/index.d.ts`,
        types.map(({ name }) => `export ${keyword} ${name} { id: string }`).join('\n'),
      ],
    ];
  });
  testVerdicts({
    prelude: importAll(inNode, 'node:') + importAll(inBrowser, ''),
    files: { 'tsconfig.json': tsconfig(['ESNext', 'DOM']), ...Object.fromEntries(declarations) },
    rows: [
      ...[...dataRows, ...handleRows].map(([expectation, type]) => [expectation, type]),
      ...inBrowser.map((handle) => ['rejected', sample(handle)[0]]),
      ['rejected', 'HTMLInputElement'],
      ['rejected', 'Document'],
      ['travels', 'ScrollToOptions'],
    ],
  });
});
