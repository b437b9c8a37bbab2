import type { Redis } from 'ioredis';
import type { OpenCall, Threads } from '../threads/threads';
import type { Keys } from './layout';
import { replies } from './redis';
import type { Signer } from './signer';

/** The calls that a worker has had jobs of. Each one's captures are fetched once, and kept while it is wanted. */
export class ServedCalls {
  private readonly calls = new Map<string, Promise<OpenCall | undefined>>();

  constructor(
    private readonly redis: Redis,
    private readonly keys: Keys,
    private readonly signer: Signer,
    private readonly threads: Threads,
  ) {}

  /** Gives nothing if the call has ended. Throws a `Refusal` as its message if the captures are not genuine. */
  async get(id: string): Promise<OpenCall | undefined> {
    if (!this.calls.has(id)) this.calls.set(id, this.fetch(id));
    else if (!(await this.redis.exists(this.keys.call(id)))) return undefined;
    let call: OpenCall | undefined;
    try {
      return (call = await this.calls.get(id));
    } finally {
      if (!call) this.end(id);
    }
  }

  /** Stops and frees the calls that their senders have finished, aborted or left. */
  async sweep(): Promise<void> {
    const ids = [...this.calls.keys()];
    const wanted = await replies(() => this.redis.pipeline(ids.map((id) => ['exists', this.keys.call(id)])));
    for (const [index, id] of ids.entries()) if (!wanted[index]) this.end(id);
  }

  private end(id: string): void {
    this.calls.get(id)?.then(
      (call) => call?.end(),
      () => {},
    );
    this.calls.delete(id);
  }

  private async fetch(id: string): Promise<OpenCall | undefined> {
    const envelope = await this.redis.hgetall(this.keys.call(id));
    if (Object.keys(envelope).length === 0) return undefined;
    const captures = this.signer.open('captures', id, envelope);
    if (typeof captures === 'string') throw new Error(captures);
    return this.threads.open(captures.length > 0 ? captures : undefined);
  }
}
