import type { ChainableCommander, Redis, RedisOptions } from 'ioredis';
import { PoolError } from '../work/engine';
import type { Peers } from './peers';

const RECONNECT_MS = 500;

/** Commands wait through an outage. How long is too long is for the caller to say. */
export function connect({ ioredis }: Peers, redis: string | object): Redis {
  const patient = { maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS, disconnectTimeout: 0 };
  const { Redis: Client } = ioredis;
  return endable(typeof redis === 'string' ? new Client(redis, patient) : new Client({ ...redis, ...patient }));
}

/** Told to disconnect between two attempts to reconnect, ioredis 5 never ends, and a closing worker waits for ever. */
function endable(redis: Redis): Redis {
  const disconnect = redis.disconnect.bind(redis);
  const duplicate = redis.duplicate.bind(redis) as (options?: RedisOptions) => Redis;
  return Object.assign(redis, {
    duplicate: (options?: RedisOptions) => endable(duplicate(options)),
    disconnect(reconnect = false): void {
      disconnect(reconnect);
      if (reconnect || redis.status !== 'reconnecting') return;
      redis['setStatus']('end');
      redis['flushQueue'](new Error('Connection is closed.'));
    },
  });
}

/** Without the password. */
export function addressOf(redis: Redis): string {
  const { path, name, host, port }: RedisOptions = redis.options;
  return path ?? name ?? `${host}:${port}`;
}

/** Redis is there and has turned us away, so waiting will not help. */
export function isDenial(error: Error): boolean {
  return /^(WRONGPASS|NOAUTH|NOPERM)\b/.test(error.message);
}

export function noRedis(redis: Redis, problem: string, cause?: Error): PoolError {
  // A failure to reach several addresses of one host has a code and no message.
  const detail = cause ? ` (${cause.message || (cause as NodeJS.ErrnoException).code})` : '';
  const message = `Redis at ${addressOf(redis)} ${problem}${detail}. Check the server and the option "redis".`;
  // The error itself is left out: ioredis puts the failed command in it, and AUTH holds the password.
  return new PoolError('no-redis', message);
}

/** After a reconnect ioredis sends single commands again, but aborts a pipeline that was answered in part. */
export async function repeatIfCut<T>(send: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await send();
    } catch (error) {
      if ((error as Error).name !== 'AbortError') throw error;
    }
  }
}

/** Runs commands that are safe to repeat, and throws the first error among their replies. */
export function replies(commands: () => ChainableCommander): Promise<unknown[]> {
  return repeatIfCut(async () => {
    const results = await commands()
      .exec()
      .catch((error: Error & { previousErrors?: Error[] }) => Promise.reject(error.previousErrors?.[0] ?? error));
    return (results ?? []).map(([error, reply]) => {
      if (error) throw error;
      return reply;
    });
  });
}
