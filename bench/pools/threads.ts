import { availableParallelism } from 'node:os';
import { transfer } from 'enclose-ts';
import { createPool, type Pool } from 'enclose-ts/threads';
import { Piscina } from 'piscina';
import { createTable } from './table';
import { inTurn, range, sum, type Workload } from './workload';

const THREADS = availableParallelism();
const PLAIN = require.resolve('./plain');
const TINY_ITEMS = range(100_000);
const SMALL_CALLS = 2000;
const SHARING_CALLS = range(1000);
/** Both sides swing between moves that each pay for a collection of V8 and moves that share one, so this spans many swings. */
const MOVES = 200;

function onPool(work: (pool: Pool) => Promise<number>, count?: number): Workload {
  const pool = createPool({ threads: THREADS });
  return { work: () => work(pool), finish: (result) => pool.close().then(() => result), count };
}

function onPiscina(name: string, work: (pool: Piscina) => Promise<number>, count?: number): Workload {
  const pool = new Piscina({ filename: PLAIN, name, minThreads: THREADS, maxThreads: THREADS });
  return { work: () => work(pool), finish: (result) => pool.destroy().then(() => result), count };
}

const eachTiny = (run: (n: number) => PromiseLike<number>): Promise<number> =>
  Promise.all(TINY_ITEMS.map((n) => run(n))).then(sum);

export const tinyOnPool = (): Workload => onPool((pool) => pool.map(TINY_ITEMS, (n) => n * n).then(sum));

export const tinyOnPiscina = (): Workload => onPiscina('square', (pool) => eachTiny((n) => pool.run(n)));

export async function tinyOnTinypool(load: NodeJS.Require): Promise<Workload> {
  const Tinypool = await load('./import-default')('tinypool');
  const pool = new Tinypool({ filename: PLAIN, name: 'square', minThreads: THREADS, maxThreads: THREADS });
  return { work: () => eachTiny((n) => pool.run(n)), finish: (result) => pool.destroy().then(() => result) };
}

export function tinyOnWorkerpool(load: NodeJS.Require): Workload {
  const pool = load('workerpool').pool(load.resolve('./workerpool-worker'), { maxWorkers: THREADS });
  return {
    work: () => eachTiny((n) => pool.exec('square', [n])),
    finish: (result) => pool.terminate().then(() => result),
  };
}

export const smallOnPool = (): Workload =>
  onPool((pool) => inTurn(SMALL_CALLS, (n) => pool.run(() => n * n)), SMALL_CALLS);

export const smallOnPiscina = (): Workload =>
  onPiscina('square', (pool) => inTurn(SMALL_CALLS, (n) => pool.run(n)), SMALL_CALLS);

export function sharedOnPool(): Workload {
  const table = createTable();
  return onPool((pool) => {
    pool.share(table);
    return Promise.all(SHARING_CALLS.map((id) => pool.run(() => table[id].price))).then(sum);
  });
}

export const sharedOnPiscina = (): Workload =>
  onPiscina('lookUp', (pool) => Promise.all(SHARING_CALLS.map((id) => pool.run(id))).then(sum));

function moving(move: (buffer: ArrayBuffer) => Promise<ArrayBuffer>): Promise<number> {
  let buffer = new ArrayBuffer(100e6);
  return inTurn(MOVES, async () => new Uint8Array((buffer = await move(buffer)))[0]);
}

function touch(buffer: ArrayBuffer): ArrayBuffer {
  new Uint8Array(buffer)[0] += 1;
  return transfer(buffer);
}

export const movedOnPool = (): Workload =>
  onPool((pool) => moving((buffer) => pool.run(touch, transfer(buffer))), MOVES);

export const movedOnPiscina = (): Workload =>
  onPiscina('touch', (pool) => moving((buffer) => pool.run(buffer, { transferList: [buffer] as never })), MOVES);

const createLines = (): string[] =>
  range(200_000).map((id) => JSON.stringify({ id, name: `row ${id}`, prices: [id % 7, id % 11, id % 13] }));
const totalOf = (line: string): number => sum(JSON.parse(line).prices);

export function mapped(): Workload {
  const lines = createLines();
  return onPool((pool) => pool.map(lines, totalOf).then(sum));
}

export function streamed(): Workload {
  const lines = createLines();
  return onPool(async (pool) => {
    let total = 0;
    for await (const value of pool.stream(lines, totalOf)) total += value;
    return total;
  });
}
