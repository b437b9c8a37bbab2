// Programs whose fix is kept as edits: the source, words of the fix, and what `main` gives once the edits are made.
const { devNull } = require('node:os');

const POOL = `import { evaluate, pool } from '../support';\n`;
const STREAMS = `${POOL}import { PassThrough } from 'node:stream';\n`;
const SOCKETS = `${POOL}import { Socket } from 'node:net';\n`;

const EDITED = {
  'a constant': [
    `${SOCKETS}const link = new Socket();
const both = { link };
export const main = async () => [await pool.run(() => link.setNoDelay().pending), both.link.pending];`,
    'write link = perWorker(() => new Socket()), then use link.get()',
    [true, true],
  ],
  'a constant with a type, a byte-order mark and CRLF': [
    `\uFEFF${SOCKETS}const link: Socket = new Socket({
  allowHalfOpen: true,
});
export const main = () => pool.run(() => link.setNoDelay().allowHalfOpen);`.replaceAll('\n', '\r\n'),
    'perWorker<Socket>(() => new Socket({ allowHalfOpen: true }))',
    true,
  ],
  "a field of another class's": [
    `${STREAMS}class Store {
  readonly log = new PassThrough();
  put(row: string) { return this.log.write(row); }
}
class Job {
  store = new Store();
  run() { return pool.map(['a'], (row) => this.store.put(row)); }
}
export const main = () => new Job().run();`,
    'write log = perWorker(() => new PassThrough()), then use this.store.log.get()',
    [true],
  ],
  'a private field that the constructor assigns': [
    `${STREAMS}import { pack } from 'enclose-ts';
class Job {
  #out: PassThrough;
  constructor(highWaterMark: number) { this.#out = new PassThrough({ highWaterMark }); }
  run() { return pool.run(() => this.#out.write('abc')); }
}
export const main = () => (pack(1), new Job(2).run());`,
    'write this.#out = perWorker(() => new PassThrough({ highWaterMark }))',
    false,
  ],
  'a field that is given its value': [
    `${STREAMS}class Store {
  constructor(private log: PassThrough) {}
  put(row: string) { return this.log.write(row); }
}
const store = new Store(new PassThrough());
export const main = () => pool.run(() => store.put('a'));`,
    'write store = perWorker(() => new Store(new PassThrough())), then use store.get()',
    true,
  ],
  'a value that the next statements prepare': [
    `${STREAMS}const lines = new PassThrough();
lines.setEncoding('hex');
lines.write('a');
export const main = () => pool.run(() => lines.read());`,
    "{ const lines = new PassThrough(); lines.setEncoding('hex'); lines.write('a'); return lines; }",
    '61',
  ],
  'a value that is awaited': [
    `${POOL}import { open } from 'node:fs/promises';
export async function main() {
  const file = await open(${JSON.stringify(devNull)})
  const size = await pool.run(async () => (await file.readFile()).length)
  file.close()
  return size
}`,
    'then use await file.get()',
    0,
  ],
  'a value that is made from another': [
    `${STREAMS}const source = new PassThrough();
const sink = source.pipe(new PassThrough());
export const main = () => pool.run(() => sink.write('a'));`,
    'write source = perWorker(() => new PassThrough()), then use sink.get() and source.get()',
    true,
  ],
  'a value from another file': [
    {
      'main.ts': `${POOL}import * as all from './link';
import { link as line } from './link';
export const main = async () => [await pool.run(() => line.setNoDelay().pending), all.link.pending];`,
      'link.ts': `import { Socket } from 'node:net'; // A comment\nconst link = new Socket();\nexport { link };`,
    },
    'then use line.get()',
    [true, true],
  ],
  'a file that has a perWorker of its own': [
    `${SOCKETS}const perWorker = 2;
const link = new Socket();
export const main = () => pool.run(() => link.setNoDelay().bytesRead + perWorker);`,
    'perWorker2(() => new Socket())',
    2,
  ],
  'a class in CommonJS': [
    {
      'main.cjs': `'use strict';
const { PassThrough } = require('node:stream');
const { pool } = require('../support');
class Job {
  constructor() { this.out = new PassThrough(); }
  run() { return pool.run(() => this.out.write('a')); }
}
exports.main = () => new Job().run();`,
    },
    'write this.out = perWorker(() => new PassThrough())',
    true,
  ],
  'a value that is made with a password': [
    `${SOCKETS}const connect = (options: { password: string }) => new Socket();
const link = connect({ password: 'hunter2' });
export const main = () => pool.run(() => link.setNoDelay().pending);`,
    /^(?!.*hunter2).*make link in a perWorker at \S+main\.ts:4/,
    true,
  ],
  'a promise': [
    `${POOL}const rate = Promise.resolve(3);
export const main = () => pool.map([1, 2], async (n) => n * (await rate));`,
    'write const resolvedRate = await rate before the call',
    [3, 6],
  ],
  'a promise in a field': [
    `${POOL}class Job {
  rate = Promise.resolve(3);
  run() {
    return pool.run(async () => (await this.rate).toFixed(await this.rate));
  }
}
export const main = () => new Job().run();`,
    'const resolvedRate = await this.rate',
    '3.000',
  ],
  'an AsyncLocalStorage': [
    `${POOL}import { AsyncLocalStorage } from 'node:async_hooks';
const request = new AsyncLocalStorage<string>();
export const main = () => request.run('r7', () => pool.run(() => request.getStore()?.toUpperCase()));`,
    'write const currentRequest = request.getStore()',
    'R7',
  ],
  'a WeakRef': [
    `${POOL}const kept = [1, 2];
const sizes = new WeakRef(kept);
export function main() {
  return pool.run(() => sizes.deref()?.length);
}`,
    'const heldSizes = sizes.deref()',
    2,
  ],
  'a generator': [
    `${POOL}function* sizes() { yield 1; yield 2; }
const all = sizes();
export const main = () => pool.run(() => Math.max(...all));`,
    'write all = [...sizes()]',
    2,
  ],
  'an argument that a codec can carry': [
    `${POOL}import { X509Certificate } from 'node:crypto';
export const main = () => pool.run((all) => all.length, [] as X509Certificate[]);`,
    'codec(X509Certificate, (value) => value.toString(), (text) => new X509Certificate(text))',
    0,
  ],
  'a sum': [
    `${POOL}export async function main() {
  let total = 0;
  await pool.map(['a', 'bc'], (word) => (total += word.length));
  return total;
}`,
    'write total += result for each result',
    3,
  ],
  'a list': [
    `${POOL}export async function main() {
  const found: { square: number }[] = [];
  await pool.map([2, 3], (n) => {
    const square = n * n;
    found.push({ square });
  });
  return found;
}`,
    'write found.push(result) for each result',
    [{ square: 4 }, { square: 9 }],
  ],
  'a method without its object': [
    `${POOL}class Scaler {
  factor = 2;
  scale(n: number) { return n * this.factor; }
  run() { return pool.map([1, 2], this.scale); }
}
export const main = () => new Scaler().run();`,
    'pass this.scale.bind(this)',
    [2, 4],
  ],
  'an object that is passed whole': [
    `${POOL}const show = (size: { width: number; height: number }) => Object.values(size).slice(0, 2).join('x');
class Image {
  width = 2;
  height = 3;
  pixels = [0];
  label() { return pool.run(() => show(this)); }
}
export const main = () => new Image().label();`,
    'pass { width: this.width, height: this.height } in place of this',
    '2x3',
  ],
  'a cache': [
    `${POOL}const squares = new Map<number, number>();
function square(n: number) {
  if (!squares.has(n)) squares.set(n, n * n);
  return squares.get(n);
}
export const main = () => pool.map([2, 2], (n) => square(n));`,
    'write squares = perWorker(() => new Map<number, number>())',
    [4, 4],
  ],
  'a credential': [
    `${POOL}const login = process.env.SERVICE_LOGIN ?? 'guest';
export const main = () => pool.run(() => ({ login }));`,
    'write process.env.SERVICE_LOGIN in place of login',
    { login: 'guest' },
  ],
  'a built-in in a page': [
    `${POOL}import { basename } from 'node:path';
const file = '/data/report.txt';
export const main = () => evaluate(() => 'Loading ' + basename(file));`,
    'write const basenameResult = basename(file)',
    'Loading report.txt',
  ],
};

/** An edit would change what these do, or would not build. */
const UNEDITED = {
  'a parameter': `${SOCKETS}export const main = (link: Socket) => pool.run(() => link.write('a'));`,
  'a variable that is assigned again': `${SOCKETS}let link = new Socket();
export const main = () => pool.run(() => link.write('a'));
export const reset = () => (link = new Socket());`,
  'a value that is prepared later': `${STREAMS}const lines = new PassThrough();
const encoding = 'hex';
lines.setEncoding(encoding);
export const main = () => pool.run(() => lines.read());`,
  'a value that the caller prepares': `${STREAMS}const lines = new PassThrough();
export function main() {
  lines.setEncoding('hex');
  return pool.run(() => lines.read());
}`,
  'a field that a pattern reads': `${SOCKETS}export class Job {
  link = new Socket();
  close() { const { link } = this; link.end(); }
  run() { return pool.run(() => this.link.write('a')); }
}`,
  'a value that is made from a parameter that cannot travel': `${STREAMS}export function main(source: PassThrough) {
  const sink = source.pipe(new PassThrough());
  return pool.run(() => sink.write('a'));
}`,
  'an abort signal': `${POOL}const signal = AbortSignal.timeout(5);
export const main = () => pool.run(() => signal.throwIfAborted());`,
  'a promise that is not just awaited': `${POOL}const rate = Promise.resolve(3);
export const main = () => pool.run(async () => (await rate) + (await rate.then(Math.sqrt)));`,
  'a sum that the closure reads': `${POOL}export async function main() {
  let total = 1;
  await pool.map([1, 2], (n) => (total += total * n));
}`,
  "a built-in that is given the closure's own value": `${POOL}import { basename } from 'node:path';
export const main = () => evaluate(() => ['a/b'].map((file) => basename(file)));`,
};

module.exports = { EDITED, UNEDITED };
