import type { Pool } from '../pool';
import { THREAD_RULES } from '../threads/options';
import { CALLBACK, checkOptions, COMMON_POOL_RULES, COUNT, MILLISECONDS } from '../work/options';
import { poolOn } from '../work/pool-on';
import type { PoolOptions, RunningWorker, WorkerOptions } from './options';
import { loadPeers } from './peers';
import { queueEngine } from './queue-engine';
import { CONNECT_TIMEOUT_MS, QUEUE_RULES, queueSettings } from './settings';
import { QueueWorker } from './worker';

export type { CallSettings, MapOptions, Pool, StreamOptions } from '../pool';
export type { PoolOptions, WorkerOptions } from './options';

const SHARED_RULES = { ...QUEUE_RULES, connectTimeout: MILLISECONDS, onError: CALLBACK };

/** A pool of the workers that serve a BullMQ queue. It is connected to Redis only while it has calls. */
export function createPool(options: PoolOptions = {}): Pool {
  checkOptions('createPool', options, { ...COMMON_POOL_RULES, ...SHARED_RULES });
  return poolOn(queueEngine(loadPeers(), queueSettings('createPool', options), options), options);
}

/** Serves a queue until it is closed. Resolves once it is connected. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  checkOptions('startWorker', options, { ...SHARED_RULES, ...THREAD_RULES, lockDuration: COUNT });
  const worker = new QueueWorker(loadPeers(), queueSettings('startWorker', options), options);
  await worker.start(options.connectTimeout ?? CONNECT_TIMEOUT_MS);
  return { close: () => worker.close() };
}
