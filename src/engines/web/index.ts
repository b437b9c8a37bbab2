import type { CommonPoolOptions, Pool } from '../pool';
import { LocalEngine } from '../work/local-engine';
import { checkOptions, COMMON_POOL_RULES, COUNT } from '../work/options';
import { poolOn } from '../work/pool-on';
import { allocate } from './short-form';
import { WebThread } from './web-thread';

export type { CallSettings, MapOptions, Pool, StreamOptions } from '../pool';

export interface PoolOptions extends CommonPoolOptions {
  /** The most Web Workers that run at once. By default, one for each core. */
  threads?: number;
}

/** A pool of Web Workers. They start when needed, so code that also runs on a server may create one. */
export function createPool(options: PoolOptions = {}): Pool {
  checkOptions('createPool', options, { ...COMMON_POOL_RULES, threads: COUNT });
  const { navigator } = globalThis as { navigator?: { hardwareConcurrency?: number } };
  const { threads = navigator?.hardwareConcurrency || 1 } = options;
  const engine = Object.assign(new LocalEngine(threads, () => new WebThread()), { allocate });
  return poolOn(engine, options);
}
