import type { CommonPoolOptions } from '../pool';
import type { ThreadOptions } from '../threads/options';

/** Senders and workers must agree on these. */
export interface QueueOptions {
  /**
   * A `redis://` or `rediss://` URL, the options of an ioredis client, or an ioredis `Redis` or `Cluster` to copy.
   * By default, the URL in the variable `ENCLOSE_REDIS`; one of the two is required.
   */
  redis?: string | object;
  /** Signs all that passes through Redis. By default, the variable `ENCLOSE_SECRET`; one of the two is required. */
  secret?: string;
  /** The name of the BullMQ queue: `enclose` by default. */
  queue?: string;
}

export interface PoolOptions extends QueueOptions, CommonPoolOptions {
  /** Milliseconds without Redis, or without any worker, before calls reject. 15,000 by default; may be `Infinity`. */
  connectTimeout?: number;
  /** Told once of each outage of Redis that calls wait out. By default it is a process warning. */
  onError?: (error: Error) => void;
}

export interface WorkerOptions extends QueueOptions, ThreadOptions {
  /** Milliseconds that starting waits for Redis. 15,000 by default; may be `Infinity`. */
  connectTimeout?: number;
  /** Milliseconds of silence after which this worker's jobs go to another. 10,000 by default. */
  lockDuration?: number;
  /** Told of refused jobs and of trouble with Redis. By default they are printed to standard error. */
  onError?: (error: Error) => void;
}

export interface RunningWorker {
  /** Takes no more jobs, finishes those that it has, and disconnects. */
  close(): Promise<void>;
}
