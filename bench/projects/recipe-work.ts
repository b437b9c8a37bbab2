import { perWorker } from 'enclose-ts';
import { createPool } from 'enclose-ts/threads';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';

const CALLS = 1000;
const LOCAL_USES = 300_000;

const createOrder = () =>
  z.object({
    sku: z.string().refine((sku) => sku.startsWith('A-')),
    count: z.number().int().max(10),
    note: z.string().max(80).optional(),
    address: z.object({ city: z.string().min(2), zip: z.string().regex(/^\d{5}$/) }),
  });

const Order = createOrder();
const ownOrder = perWorker(createOrder);
const cache = new LRUCache<number, number>({ max: 1000 });

const rowOf = (index: number) => ({ sku: 'A-1', count: index % 20, address: { city: 'Ulm', zip: '89073' } });

type Pool = ReturnType<typeof createPool>;

function calls(call: (pool: Pool, row: unknown) => Promise<boolean>) {
  const pool = createPool({ threads: 1 });
  async function work() {
    const results = await Promise.all(Array.from({ length: CALLS }, (_, index) => call(pool, rowOf(index))));
    return results.filter(Boolean).length;
  }
  return { work, finish: (valid: number) => pool.close().then(() => valid) };
}

export const byRecipe = () => calls((pool, row) => pool.run(() => Order.safeParse(row).success));
export const byPerWorker = () => calls((pool, row) => pool.run(() => ownOrder.get().safeParse(row).success));

/** It is never called, but it makes the build record what is done with the cache. */
export const shipCache = (pool: Pool) => pool.run(() => cache.has(1));

function locally(use: (index: number) => boolean) {
  function work() {
    let count = 0;
    for (let index = 0; index < LOCAL_USES; index++) if (use(index)) count++;
    return count;
  }
  return { work };
}

export const parsing = () => locally((index) => Order.safeParse(rowOf(index % 10)).success);

export const caching = () =>
  locally((index) => {
    cache.set(index, index);
    return cache.get(index - 500) !== undefined;
  });
