import type { Pool } from '../pool';
import type { Engine } from '../work/engine';
import { checkOptions, COMMON_POOL_RULES } from '../work/options';
import { poolOn } from '../work/pool-on';
import type { PoolOptions } from './options';
import { THREAD_RULES, Threads } from './threads';

export type { MapOptions, Pool } from '../pool';
export type { PoolOptions } from './options';

/** A pool of worker threads. They start when needed, and do not keep the process alive while idle. */
export function createPool(options: PoolOptions = {}): Pool {
  checkOptions('createPool', options, { ...COMMON_POOL_RULES, ...THREAD_RULES });
  return poolOn(threadEngine(new Threads(options)), options);
}

function threadEngine(threads: Threads): Engine {
  return {
    workers: threads.size,
    async execute({ captures, tasks }, signal, deliver) {
      const call = threads.open(captures);
      let next = 0;
      // One task at a time for each thread, so that other calls get their turns during a long map.
      const feedOneThread = async (): Promise<void> => {
        while (next < tasks.length && !signal.aborted) {
          const index = next++;
          const outcome = await call.run(tasks[index]);
          if (outcome) deliver(index, outcome);
        }
      };
      signal.addEventListener('abort', call.end);
      try {
        await Promise.all(Array.from({ length: Math.min(threads.size, tasks.length) }, feedOneThread));
      } finally {
        call.end();
      }
    },
    close: () => threads.close(),
  };
}
