import { availableParallelism } from 'node:os';
import { createPool } from 'enclose-ts/threads';
import { Piscina } from 'piscina';
import { countPrimes } from './primes';

const THREADS = availableParallelism();
const WIDTH = 500;
const STARTS = Array.from({ length: 1_600 * THREADS }, (_, index) => 1_000_000 + (index % 1_000) * WIDTH);

export function onPool() {
  const pool = createPool({ threads: THREADS });
  return {
    work: () => pool.map(STARTS, (from) => countPrimes(from, WIDTH)),
    finish: (counts: number[]) => pool.close().then(() => counts),
  };
}

export function onPiscina() {
  const pool = new Piscina({ filename: require.resolve('./primes'), minThreads: THREADS, maxThreads: THREADS });
  const size = STARTS.length / (THREADS * 8);
  async function work() {
    const batches: Promise<number[]>[] = [];
    for (let at = 0; at < STARTS.length; at += size) {
      batches.push(pool.run({ starts: STARTS.slice(at, at + size), width: WIDTH }));
    }
    return (await Promise.all(batches)).flat();
  }
  return { work, finish: (counts: number[]) => pool.destroy().then(() => counts) };
}
