import { inSharedMemory } from '../threads/piscina-thread';
import type { Engine, Loan, OpenCall } from '../work/engine';
import { isBundle } from './layout';
import type { Link } from './link';

/** How long a bundle is taken to be wanted without asking. Its jobs are not aborted, and the sweep stops them. */
const TRUSTED_MS = 250;

/** The calls that a worker has had jobs of. Each one's captures are fetched once, and kept while it is wanted. */
export class ServedCalls {
  private readonly calls = new Map<string, Promise<OpenCall | undefined>>();
  /** When each bundle was last found to be wanted. */
  private readonly confirmed = new Map<string, number>();

  constructor(
    private readonly link: Link,
    private readonly threads: Engine,
  ) {}

  /** Gives nothing if the call has ended. Throws a `Refusal` as its message if the captures are not genuine. */
  async get(id: string, loans?: Loan[]): Promise<OpenCall | undefined> {
    const { redis, keys, connections } = this.link;
    const now = performance.now();
    if (now - (this.confirmed.get(id) ?? -Infinity) > TRUSTED_MS) {
      if (this.calls.has(id) && !(await connections.patiently(() => redis.exists(keys.call(id))))) return undefined;
      if (isBundle(id)) this.confirmed.set(id, now);
    }
    if (!this.calls.has(id)) this.calls.set(id, this.fetch(id, loans));
    let call: OpenCall | undefined;
    try {
      return (call = await this.calls.get(id));
    } finally {
      if (!call) this.end(id);
    }
  }

  /** Stops and frees the calls that their senders have finished, aborted or left. */
  async sweep(): Promise<void> {
    const { redis, keys, connections } = this.link;
    const ids = [...this.calls.keys()];
    if (ids.length === 0) return;
    const wanted = await connections.replies(() => redis.pipeline(ids.map((id) => ['exists', keys.call(id)])));
    for (const [index, id] of ids.entries()) if (!wanted[index]) this.end(id);
  }

  private end(id: string): void {
    this.calls.get(id)?.then(
      (call) => call?.end(),
      () => {},
    );
    this.calls.delete(id);
    this.confirmed.delete(id);
  }

  private async fetch(id: string, loans?: Loan[]): Promise<OpenCall | undefined> {
    const { redis, keys, connections, signer } = this.link;
    const envelope = await connections.patiently(() => redis.hgetall(keys.call(id)));
    if (Object.keys(envelope).length === 0) return undefined;
    const bytes = signer.open('captures', id, envelope);
    if (typeof bytes === 'string') throw new Error(bytes);
    // Each job brings the fingerprint of both, and the shared values of both.
    return this.threads.open(bytes.length > 0 ? inSharedMemory({ bytes, loans, setup: '' }) : undefined);
  }
}
