// Counts primes on as many machines as run a worker. With the same two variables set in each terminal:
//
//   export ENCLOSE_REDIS=redis://127.0.0.1:6379 ENCLOSE_SECRET=<from openssl rand -hex 32>
//   npm run worker
//   npm start
import { Socket } from 'node:net';
import { createPool, type Pool } from 'enclose-ts/bullmq';

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}

class PrimeCensus {
  readonly monitor = new Socket(); // Cannot travel, and does not need to.

  constructor(
    private readonly limit: number,
    private readonly stride: number,
  ) {}

  private countFrom(start: number): number {
    const end = Math.min(start + this.stride, this.limit);
    let count = 0;
    for (let n = start; n < end; n++) if (isPrime(n)) count++;
    return count;
  }

  async count(pool: Pool): Promise<number> {
    const starts = Array.from({ length: Math.ceil(this.limit / this.stride) }, (_, index) => index * this.stride);
    const counts = await pool.map(starts, (start) => this.countFrom(start));
    return counts.reduce((sum, count) => sum + count, 0);
  }
}

async function main(): Promise<void> {
  const redis = process.env.ENCLOSE_REDIS;
  if (!redis) throw new Error('Set ENCLOSE_REDIS to the URL of your Redis server.');
  const pool = createPool({ redis });
  try {
    console.log(`Primes below 1000000: ${await new PrimeCensus(1_000_000, 20_000).count(pool)}`);
  } finally {
    await pool.close();
  }
}

void main();
