// How the values of `pool.share` pass through Redis: stored once by a sender, and fetched once by each worker.
import type { Loan, SharedValue } from '../work/engine';
import { SENDER_LEASE_MS } from './layout';
import type { Link } from './link';

/** What a job says of each value that it needs. */
export interface SharedName {
  id: string;
  loans?: Loan[];
}

/** The sender's side. A value stays in Redis until a lease after the last job that needed it. */
export class SharedUploads {
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(
    private readonly link: Link,
    private readonly timeout: number,
  ) {}

  /** Renews each value's lease, and stores those that Redis does not have. */
  async ensure(values: Iterable<SharedValue>): Promise<void> {
    for (const value of values) {
      const { id } = value;
      if (!this.underWay.has(id)) {
        this.underWay.set(
          id,
          this.store(value).finally(() => this.underWay.delete(id)),
        );
      }
      await this.underWay.get(id);
    }
  }

  private async store({ id, bytes }: SharedValue): Promise<void> {
    const { redis, keys, signer, connections } = this.link;
    const key = keys.shared(id);
    if (await connections.patiently(() => redis.pexpire(key, SENDER_LEASE_MS), this.timeout)) return;
    const envelope = signer.seal('shared', id, bytes);
    await connections.replies(() => redis.multi().hset(key, envelope).pexpire(key, SENDER_LEASE_MS), this.timeout);
  }
}

/** The worker's side. */
export class SharedDownloads {
  private readonly values = new Map<string, Promise<SharedValue | undefined>>();

  constructor(private readonly link: Link) {}

  /** Gives nothing if Redis has lost one. Throws a `Refusal` as its message if one is not genuine. */
  async get(names: SharedName[]): Promise<SharedValue[] | undefined> {
    const found: SharedValue[] = [];
    for (const name of names) {
      if (!this.values.has(name.id)) this.values.set(name.id, this.fetch(name));
      let value: SharedValue | undefined;
      try {
        value = await this.values.get(name.id);
      } finally {
        if (!value) this.values.delete(name.id);
      }
      if (!value) return undefined;
      found.push(value);
    }
    return found;
  }

  /** Lets go of the values whose lease has ended. */
  async sweep(): Promise<void> {
    const { redis, keys, connections } = this.link;
    const ids = [...this.values.keys()];
    if (ids.length === 0) return;
    const wanted = await connections.replies(() => redis.pipeline(ids.map((id) => ['exists', keys.shared(id)])));
    for (const [index, id] of ids.entries()) if (!wanted[index]) this.values.delete(id);
  }

  private async fetch({ id, loans }: SharedName): Promise<SharedValue | undefined> {
    const { redis, keys, connections, signer } = this.link;
    const envelope = await connections.patiently(() => redis.hgetall(keys.shared(id)));
    if (Object.keys(envelope).length === 0) return undefined;
    const bytes = signer.open('shared', id, envelope);
    if (typeof bytes === 'string') throw new Error(bytes);
    return { id, bytes, loans };
  }
}
