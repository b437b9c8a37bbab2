import type { Pool } from '../pool';
import { THREAD_RULES } from '../threads/threads';
import type { Engine } from '../work/engine';
import { CALLBACK, checkOptions, COMMON_POOL_RULES, COUNT, MILLISECONDS } from '../work/options';
import { poolOn } from '../work/pool-on';
import type { PoolOptions, RunningWorker, WorkerOptions } from './options';
import { loadPeers } from './peers';
import { Sender } from './sender';
import { QUEUE_RULES, queueSettings } from './settings';
import { QueueWorker } from './worker';

export type { MapOptions, Pool } from '../pool';
export type { PoolOptions, WorkerOptions } from './options';

const CONNECT_TIMEOUT_MS = 15_000;
/** A map is packed before the number of workers can be known. */
const ASSUMED_WORKERS = 16;

/** A pool of the workers that serve a BullMQ queue. It is connected to Redis only while it has calls. */
export function createPool(options: PoolOptions): Pool {
  checkOptions('createPool', options, { ...COMMON_POOL_RULES, ...QUEUE_RULES, connectTimeout: MILLISECONDS });
  const peers = loadPeers();
  const settings = queueSettings('createPool', options);
  const { connectTimeout = CONNECT_TIMEOUT_MS } = options;
  let sender: Sender | undefined;
  const engine: Engine = {
    workers: ASSUMED_WORKERS,
    execute(work, signal, deliver) {
      if (!sender || sender.stopped) sender = new Sender(peers, settings, connectTimeout);
      return sender.execute(work, signal, deliver);
    },
    close: async () => sender?.close(),
  };
  return poolOn(engine, options);
}

/** Serves a queue until it is closed. Resolves once it is connected. */
export async function startWorker(options: WorkerOptions): Promise<RunningWorker> {
  checkOptions('startWorker', options, {
    ...QUEUE_RULES,
    ...THREAD_RULES,
    connectTimeout: MILLISECONDS,
    lockDuration: COUNT,
    onError: CALLBACK,
  });
  const worker = new QueueWorker(loadPeers(), queueSettings('startWorker', options), options);
  await worker.start(options.connectTimeout ?? CONNECT_TIMEOUT_MS);
  return { close: () => worker.close() };
}
