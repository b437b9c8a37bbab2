// Reads the stream in which workers post to one sender.
import { TICK_MS } from './layout';
import type { Client } from './redis';
import type { SenderLink } from './sent-call';

const ENTRIES_PER_READ = 16;
/** What has been read is deleted once it is this much, or a tick old. A round trip for each would slow small calls. */
const MOST_KEPT = { entries: 64, characters: 256 << 10 };

type StreamEntry = [id: string, fields: string[]];

export class OutcomeReader {
  private readonly reader: Client;
  /** The entries that have been handed out, and are still in the stream. */
  private kept: string[] = [];
  private keptCharacters = 0;
  private keptSince = 0;

  constructor(
    private readonly link: SenderLink,
    private readonly key: string,
  ) {
    this.reader = link.connections.another(link.redis);
  }

  /** The fields of the next entries, or none after a tick. The last ones must have been dealt with by now. */
  async next(): Promise<string[][]> {
    const { connections, timeout } = this.link;
    if (this.isDeletionDue) await this.deleteKept();
    // After each deletion it starts over, since a new master's ids may be lower.
    const after = this.kept.at(-1) ?? '0';
    const read = (): Promise<[key: string, entries: StreamEntry[]][] | null> =>
      this.reader.xread('COUNT', ENTRIES_PER_READ, 'BLOCK', TICK_MS, 'STREAMS', this.key, after);
    const entries = (await connections.patiently(read, timeout))?.[0][1] ?? [];
    if (this.kept.length === 0) this.keptSince = performance.now();
    return entries.map(([id, fields]) => {
      this.kept.push(id);
      for (const field of fields) this.keptCharacters += field.length;
      return fields;
    });
  }

  /** Whether the stream holds an entry that has not been handed out. */
  async hasUnread(): Promise<boolean> {
    const { connections, redis, timeout } = this.link;
    const before = this.kept.length;
    const length = await connections.patiently(() => redis.xlen(this.key), timeout);
    return length > Math.min(before, this.kept.length);
  }

  private get isDeletionDue(): boolean {
    const { length } = this.kept;
    if (length >= MOST_KEPT.entries || this.keptCharacters >= MOST_KEPT.characters) return true;
    return length > 0 && performance.now() - this.keptSince >= TICK_MS;
  }

  private async deleteKept(): Promise<void> {
    const { connections, timeout } = this.link;
    const ids = this.kept;
    [this.kept, this.keptCharacters] = [[], 0];
    await connections.patiently(() => this.reader.xdel(this.key, ...ids), timeout);
  }
}
