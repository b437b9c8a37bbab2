import { OBJECT, TEXT, type Rule } from '../work/options';
import type { QueueOptions } from './options';
import { isClient, isCluster } from './redis';
import { Signer } from './signer';

export const CONNECT_TIMEOUT_MS = 15_000;

export const QUEUE_RULES: Record<keyof QueueOptions, Rule> = {
  redis: {
    expected: 'a redis:// or rediss:// URL, an ioredis client or cluster, or the options of a client',
    accepts: (value) =>
      typeof value === 'string'
        ? /^rediss?:\/\/[^/]/.test(value) && URL.canParse(value)
        : isClient(value) || (OBJECT.accepts(value) && !('connect' in (value as object)) && !(value instanceof URL)),
  },
  secret: TEXT,
  queue: {
    expected: 'a name with no colon',
    accepts: (value) => TEXT.accepts(value) && !(value as string).includes(':'),
  },
};

export interface QueueSettings {
  redis: string | object;
  queue: string;
  signer: Signer;
}

function keyPrefixOf(redis: string | object): string | undefined {
  if (!isClient(redis)) return (redis as { keyPrefix?: string }).keyPrefix;
  return redis.options.keyPrefix || (isCluster(redis) ? redis.options.redisOptions?.keyPrefix : undefined);
}

export function queueSettings(caller: string, options: QueueOptions): QueueSettings {
  const { redis = process.env.ENCLOSE_REDIS, secret = process.env.ENCLOSE_SECRET, queue = 'enclose' } = options;
  if (!redis || !QUEUE_RULES.redis.accepts(redis)) {
    throw new TypeError(
      `${caller} needs the option "redis": ${QUEUE_RULES.redis.expected}. Or put a URL in ENCLOSE_REDIS.`,
    );
  }
  if (keyPrefixOf(redis)) {
    throw new TypeError(`The option "redis" of ${caller} has a keyPrefix, which BullMQ does not support. Use "queue".`);
  }
  if (!secret) {
    throw new TypeError(
      'A secret is required, because workers run the code that they find in the queue. Give senders and workers the ' +
        'same one, in ENCLOSE_SECRET or as the option "secret". To make one: openssl rand -hex 32',
    );
  }
  return { redis, queue, signer: new Signer(secret, queue) };
}
