import type { Pool } from '../pool';
import type { Engine } from '../work/engine';
import { checkOptions, COMMON_POOL_RULES } from '../work/options';
import { poolOn } from '../work/pool-on';
import { currentEnvironment, mayReadEnvironment } from './environment';
import { allocate } from './messages';
import { THREAD_RULES, type PoolOptions } from './options';
import { inSharedMemory, threadsEngine } from './piscina-thread';
import { showProgress } from './progress-bar';
import { release } from './release';

export type { CallSettings, MapOptions, Pool, StreamOptions } from '../pool';
export type { PoolOptions } from './options';

/** A pool of worker threads. They start when needed, and do not keep the process alive while idle. */
export function createPool(options: PoolOptions = {}): Pool {
  checkOptions('createPool', options, { ...COMMON_POOL_RULES, ...THREAD_RULES });
  const threads = threadsEngine(options, true);
  const engine: Engine = {
    workers: threads.workers,
    sharesMemory: true,
    allocate,
    release,
    open(captures, only) {
      const environment = !only || mayReadEnvironment(only.bytes) ? currentEnvironment() : undefined;
      return threads.openWith(environment, captures && inSharedMemory(captures));
    },
    showProgress,
    close: () => threads.close(),
  };
  return poolOn(engine, options);
}
