// The connections of one sender or worker, and how their commands outlast a failover.
import { setTimeout as sleep } from 'node:timers/promises';
import type { ChainableCommander, Cluster, Redis, RedisOptions } from 'ioredis';
import { PoolError } from '../work/engine';
import type { Peers } from './peers';

export type Client = Redis | Cluster;

const RECONNECT_MS = 500;
const RETRY_MS = 250;
/** Trouble that comes sooner than this after the last is part of the same outage. */
const CALM_MS = 1500;

/** The server that answered is no longer the master. Connecting again finds the one that is. */
const DEMOTED = /\b(READONLY|UNBLOCKED)\b/;
const PASSING_REPLY = /\b(READONLY|UNBLOCKED|LOADING|OOM|BUSY|MASTERDOWN|NOREPLICAS|CLUSTERDOWN|TRYAGAIN|NOSCRIPT)\b/;
const UNREACHABLE =
  /Connection is closed|timed out|Cluster redirections|slots cache|startup nodes|sentinels are unreachable/;

/** Waiting may help. */
export const isPassing = (error: Error): boolean =>
  'syscall' in error ||
  error.name === 'AggregateError' ||
  PASSING_REPLY.test(error.message) ||
  UNREACHABLE.test(error.message);

/** Redis is there and has turned us away, so waiting will not help. */
const isDenial = (error: Error): boolean => /^(WRONGPASS|NOAUTH|NOPERM)\b/.test(error.message);

export const isClient = (value: unknown): value is Client =>
  typeof (value as Client | null)?.duplicate === 'function' && typeof (value as Client).defineCommand === 'function';

export const isCluster = (client: Client): client is Cluster => client.isCluster;

/** The user's options, with those that blocking commands and BullMQ need. Commands wait while there is no connection. */
const patientOptions = (own: RedisOptions = {}): RedisOptions => ({
  retryStrategy: () => RECONNECT_MS,
  ...own,
  maxRetriesPerRequest: null,
  enableOfflineQueue: true,
  autoResendUnfulfilledCommands: true,
  commandTimeout: undefined,
  disconnectTimeout: 0,
  replyMapping: 'legacy',
  failoverDetector: !!own.sentinels,
  reconnectOnError: (error) => own.reconnectOnError?.(error) || DEMOTED.test(error.message),
});

export interface ConnectionEvents {
  /** Called once for each outage. */
  onOutage(error: PoolError): void;
  /** Redis has refused the password, or the user's `retryStrategy` has given up. */
  onFatal(error: PoolError): void;
}

export class Connections {
  /** The latest reason why Redis could not be reached or used. */
  lastError?: Error;
  private readonly clients: Client[] = [];
  private lastTroubleAt?: number;
  private wasReached = false;
  private isClosed = false;

  constructor(
    private readonly peers: Peers,
    private readonly target: string | object,
    private readonly events: ConnectionEvents,
  ) {}

  /** Without the password. */
  get address(): string {
    const [client] = this.clients;
    if (isCluster(client)) return 'the given cluster';
    const { path, name, host, port } = client.options;
    return path ?? name ?? `${host}:${port}`;
  }

  /** A connection that the user made is only copied, since ours block and are closed when idle. */
  async open(): Promise<Client> {
    const { target } = this;
    const { Redis: Standalone, Cluster: Clustered } = this.peers.ioredis;
    if (isClient(target) && isCluster(target)) {
      const redisOptions = patientOptions(target.options.redisOptions);
      return this.adopt(target.duplicate([], { scaleReads: 'master', enableOfflineQueue: true, redisOptions }));
    }
    const first = this.adopt(
      typeof target === 'string'
        ? new Standalone(target, patientOptions())
        : isClient(target)
          ? (target as Redis).duplicate(patientOptions((target as Redis).options))
          : new Standalone(patientOptions(target)),
    );
    if (!/^cluster_enabled:1/m.test(await this.patiently(() => first.info('cluster'))) || this.isClosed) return first;
    first.removeAllListeners('end').disconnect();
    const { host, port, ...redisOptions } = first.options;
    return this.adopt(new Clustered([{ host, port }], { redisOptions }));
  }

  /** For commands that block. */
  another(client: Client): Client {
    return this.adopt(isCluster(client) ? client.duplicate() : client.duplicate());
  }

  /** Sends commands that are safe to repeat, until they get through or have been refused for `timeout`. */
  async patiently<T>(send: () => Promise<T>, timeout = Infinity): Promise<T> {
    for (let waited = 0; ; waited += RETRY_MS) {
      try {
        return await send();
      } catch (thrown) {
        const error = thrown as Error;
        // After a reconnect ioredis sends single commands again, but aborts a pipeline that was answered in part.
        if (error.name === 'AbortError' && !this.isClosed) continue;
        if (!isPassing(error) || this.isClosed) throw error;
        this.troubledBy(error);
        if (waited >= timeout) throw this.failure(`has refused commands for ${timeout / 1000} s`, error);
        await sleep(RETRY_MS);
      }
    }
  }

  /** The same for a pipeline or a transaction. It throws the first error among the replies. */
  replies(commands: () => ChainableCommander, timeout?: number): Promise<unknown[]> {
    return this.patiently(async () => {
      const results = await commands()
        .exec()
        .catch((error: Error & { previousErrors?: Error[] }) => Promise.reject(error.previousErrors?.[0] ?? error));
      return (results ?? []).map(([error, reply]) => {
        if (error) throw error;
        return reply;
      });
    }, timeout);
  }

  troubledBy(error: Error): void {
    if (this.isClosed) return;
    if (isDenial(error)) return this.events.onFatal(this.refusal(error));
    // Whoever waits for the first connection has its own error for that.
    const isNews = this.lastTroubleAt === undefined && this.wasReached;
    this.lastError = error;
    if (this.wasReached) this.lastTroubleAt = performance.now();
    if (!isNews) return;
    const problem = PASSING_REPLY.test(error.message) ? 'refuses commands for now' : 'is out of reach';
    this.events.onOutage(
      new PoolError('no-redis', `Redis at ${this.address} ${problem}; retrying (${reasonOf(error)}).`),
    );
  }

  /** Called when a write has got through. */
  worked(): void {
    if (this.lastTroubleAt !== undefined && performance.now() - this.lastTroubleAt < CALM_MS) return;
    this.lastTroubleAt = this.lastError = undefined;
  }

  /** The cause itself is left out: ioredis puts the failed command in it, and AUTH holds the password. */
  failure(problem: string, cause = this.lastError): PoolError {
    const detail = cause ? ` (${reasonOf(cause)})` : '';
    const message = `Redis at ${this.address} ${problem}${detail}. Check the server and the option "redis".`;
    return new PoolError('no-redis', message);
  }

  refusal(error: Error): PoolError {
    return error instanceof PoolError ? error : this.failure('refused a command', error);
  }

  /** Commands that wait for Redis are never sent. ioredis 5 may leave their promises pending. */
  close(): void {
    this.isClosed = true;
    for (const client of this.clients) client.disconnect();
  }

  private adopt<T extends Client>(client: T): T {
    this.clients.push(client);
    const emitter: NodeJS.EventEmitter = client;
    emitter.on('error', (error: Error) => this.troubledBy(error));
    emitter.on('ready', () => (this.wasReached = true));
    emitter.on('end', () => this.isClosed || this.events.onFatal(this.failure('is gone, and retryStrategy gave up')));
    if (this.isClosed) client.disconnect();
    return client;
  }
}

/** A failure to reach several addresses of one host has a code and no message. */
const reasonOf = (error: NodeJS.ErrnoException): string => error.message || String(error.code);
