import { keysOf, parseJobId, SENDER_LEASE_MS, type Keys } from './layout';
import { isCluster, type Client, type Connections } from './redis';
import type { QueueSettings } from './settings';
import type { Signer } from './signer';

/** One side's way to a queue. */
export interface Link {
  connections: Connections;
  redis: Client;
  /** The queue's name in BullMQ. */
  name: string;
  keys: Keys;
  signer: Signer;
}

/** As the transaction in `postToSender` does, but in one command. A large entry would be copied into Lua and out. */
const POST = `
  local id = redis.call('XADD', KEYS[1], '*', unpack(ARGV))
  redis.call('PEXPIRE', KEYS[1], ${SENDER_LEASE_MS})
  return id`;
const SCRIPTED_BYTES = 16 << 10;

type Posting = Client & { enclosePost(key: string, fields: unknown[]): Promise<unknown> };

export async function openLink(connections: Connections, { queue, signer }: QueueSettings): Promise<Link> {
  const redis = await connections.open();
  // A hash tag keeps all of a queue's keys on one node, as BullMQ's scripts need.
  const name = isCluster(redis) && !/\{.+\}/.test(queue) ? `{${queue}}` : queue;
  redis.defineCommand('enclosePost', { numberOfKeys: 1, lua: POST });
  return { connections, redis, name, keys: keysOf(name), signer };
}

/** Senders of the first release read the first four fields by their places, and are sent no others. */
export async function postToSender(
  { connections, redis, keys, signer }: Link,
  job: string,
  purpose: 'outcome' | 'values' | 'skew',
  bytes: Uint8Array,
): Promise<void> {
  const { version, payload, signature } = signer.seal(purpose, job, bytes);
  const key = keys.outcomes(parseJobId(job).sender);
  const fields = ['job', job, 'version', version, 'payload', payload, 'signature', signature];
  if (purpose !== 'outcome') fields.push('purpose', purpose);
  if (bytes.length <= SCRIPTED_BYTES) {
    return void (await connections.patiently(() => (redis as Posting).enclosePost(key, fields)));
  }
  await connections.replies(() =>
    redis
      .multi()
      .xadd(key, '*', ...fields)
      .pexpire(key, SENDER_LEASE_MS),
  );
}
