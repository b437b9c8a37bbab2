// Tries an instance of each known type, and prints what happened. No sample listens or connects.
const fs = require('node:fs');
const { isDeepStrictEqual } = require('node:util');
const { pack, unpack } = require('enclose-ts');
const { DATA_TYPES, HANDLE_TYPES } = require('../../dist/src/runtime/common/known-types');
const { closure } = require('./support');

const SAMPLES = {
  BigInt: () => Object(1n),
  AggregateError: () => new AggregateError([]),
  DataView: () => new DataView(new ArrayBuffer(2)),
  Buffer: () => Buffer.from('a'),
  URL: () => new URL('https://a.example/'),
  'dgram.Socket': () => require('node:dgram').createSocket('udp4'),
  'worker_threads.Worker': () => new (require('node:worker_threads').Worker)('', { eval: true }),
  'worker_threads.MessagePort': () => new MessageChannel().port1,
  'fs/promises.FileHandle': () => fs.promises.open(__filename),
  'fs.FSWatcher': () => fs.watch(__filename),
  'crypto.Hash': () => require('node:crypto').createHash('sha1'),
  'crypto.Hmac': () => require('node:crypto').createHmac('sha1', 'key'),
  'fs.Dir': () => fs.opendirSync(__dirname),
  'timers.Timeout': () => setTimeout(() => {}),
  'timers.Immediate': () => setImmediate(() => {}),
  MessagePort: () => new MessageChannel().port1,
  BroadcastChannel: () => new BroadcastChannel('sample'),
  Request: () => new Request('https://a.example/'),
  AbortSignal: () => AbortSignal.abort(),
  Promise: () => Promise.resolve(),
  WeakRef: () => new WeakRef({}),
  FinalizationRegistry: () => new FinalizationRegistry(() => {}),
  Generator: function* () {},
  AsyncGenerator: async function* () {},
  ArrayIterator: () => [].values(),
  MapIterator: () => new Map().keys(),
  SetIterator: () => new Set().keys(),
  StringIterator: () => ''[Symbol.iterator](),
  RegExpStringIterator: () => ''.matchAll(/a/g),
};

function isRefused(value, usage) {
  try {
    return !pack(closure('() => value', { value }, { value: usage }));
  } catch (error) {
    return error.code === 'unserializable-capture' && error.path === 'value';
  }
}

async function outcomeOf(id, name, module) {
  const type = (module ? require(module) : globalThis)[name];
  if (!SAMPLES[id] && !type) return 'no sample';
  const made = SAMPLES[id] ? SAMPLES[id]() : new type();
  const value = name === 'FileHandle' ? await made : made;
  if (isRefused(value, { whole: true })) {
    return isRefused(value, {}) ? 'refused whole and when only tested' : 'refused whole';
  }
  const [copy] = await unpack(pack([value]));
  return isDeepStrictEqual(copy, value) && copy !== value ? 'travels' : 'differs';
}

async function main() {
  const outcomes = {};
  const handles = HANDLE_TYPES.filter(({ name, kind }) => kind !== 'browser' && name !== 'WebSocket');
  for (const { name, module } of [...DATA_TYPES.map((name) => ({ name })), ...handles]) {
    const id = module ? `${module}.${name}` : name;
    outcomes[id] = await outcomeOf(id, name, module);
  }
  fs.writeSync(1, JSON.stringify(outcomes));
  process.exit();
}

main();
