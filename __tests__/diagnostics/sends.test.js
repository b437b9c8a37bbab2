const { checkAsJson } = require('../cli/command');
const { createProject } = require('../support/project');

const ENGINE = `
export declare class Rdd<T> {
  map<U>(fn: (item: T) => U): Rdd<U>;
  count(): number;
  collect(): T[];
}
export declare class SortedRdd<T> extends Rdd<T> {}
export declare function broadcast<T>(label: unknown, value: T): T;
export declare function run<R>(fn: () => R): R;
export declare function start(fn: () => unknown): void;`;

const OPERATORS = [
  { name: 'Rdd.map', closures: [0] },
  { name: 'Rdd.collect', sends: ['elements'] },
  { name: 'broadcast', sends: [1] },
  { name: 'run', closures: [0], sends: ['result'] },
  { name: 'start', closures: [0] },
].map((operator) => ({ module: './engine.ts', ...operator }));

const PRELUDE = `import { Socket } from 'node:net';
import { pack } from 'enclose-ts';
import type { Pool as Queue } from 'enclose-ts/bullmq';
import { createPool } from 'enclose-ts/threads';
import { broadcast, Rdd, run, SortedRdd, start } from './engine';
declare const numbers: Rdd<number>, sorted: SortedRdd<Socket>, link: Socket, anything: any, queue: Queue;
declare const maybe: Socket | undefined;
const pool = createPool();`;

const REJECTED = [
  'broadcast(1, link)',
  "broadcast(1, new Map([['a', { peers: [link] }]]))",
  'run(() => new Socket())',
  'run(async () => ({ link: new Socket() }))',
  'run(() => [Promise.resolve(1)])',
  'numbers.map(() => new Socket()).collect()',
  'numbers.map((n) => [n, new WeakRef({})] as const).collect()',
  'numbers.map(async (n) => n).collect()',
  'sorted.collect()',
  'pack({ link })',
  'pool.run((n, peer) => n + peer.bytesRead, 1, link)',
  'pool.run(() => new Socket())',
  'pool.map([link], (peer) => peer.bytesRead)',
  'pool.map(new Set([{ link }]), () => 1)',
  'pool.map([1], async () => new Socket())',
  'queue.run((peer) => peer.bytesRead, link)',
  'queue.map([1], () => new Socket())',
];

const ACCEPTED = [
  'broadcast(link, 1)',
  'broadcast(1, anything)',
  'broadcast(1, maybe)',
  'run(async () => 1)',
  'run(() => {})',
  "run(() => { throw new Error('never'); })",
  'start(() => new Socket())',
  'numbers.map(() => new Socket()).count()',
  'numbers.map(() => new Socket()).map((peer) => peer.bytesRead).collect()',
  '<T,>(items: Rdd<T>) => items.collect()',
  '[link].map((peer) => peer)',
  'pool.run(async (n) => new Map([[n, new Date()]]), 1)',
  'pool.map(new Map([[1, 2]]).keys(), (n) => n)',
  'pool.map((function* () { yield 1; })(), (n) => n)',
  'pool.map([1], (n) => n, { signal: AbortSignal.abort() })',
];

const calls = [...REJECTED, ...ACCEPTED];
let project, diagnostics;

beforeAll(() => {
  project = createProject({
    'engine.ts': ENGINE,
    'job.ts': [PRELUDE, ...calls.map((call) => `${call};`)].join('\n'),
    'enclose.config.json': { operators: OPERATORS },
  });
  ({ diagnostics } = checkAsJson(project));
});
afterAll(() => project.remove());

function codesAt(call) {
  const line = PRELUDE.split('\n').length + 1 + calls.indexOf(call);
  return diagnostics.filter((diagnostic) => diagnostic.line === line).map(({ code }) => code);
}

test.each(REJECTED)('rejects %s', (call) => expect(codesAt(call)).toEqual(['unserializable-data']));
test.each(ACCEPTED)('accepts %s', (call) => expect(codesAt(call)).toEqual([]));
