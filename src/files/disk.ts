import { statSync, type Stats } from 'node:fs';
import { digest } from './digest';
import { isInstalled } from './paths';
import { readText } from './read-text';

const MISSING = 'missing';

interface Entry {
  round: number;
  stamp: string;
  settled: boolean;
  content?: { text: string | undefined; digest?: string };
}

function statFile(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** Changes when the file does. */
export function stampOf(path: string, stats = statFile(path)): string {
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : MISSING;
}

/** An edit soon after the last may leave the timestamps as they were: within a tick, or two seconds on old file systems. */
function isSettled({ ctimeMs }: Stats): boolean {
  return Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 50);
}

function readIfPossible(path: string): string | undefined {
  try {
    return readText(path);
  } catch {
    return undefined;
  }
}

/** A view of the files that stands still until `lookAgain`, and then reads only those that have changed. */
export class Disk {
  private readonly entries = new Map<string, Entry>();
  private round = 0;
  /** Since the last `lookAgain`. */
  filesSeen = 0;

  constructor(private readonly root: string) {}

  lookAgain(): void {
    this.round += 1;
    this.filesSeen = 0;
  }

  /** Whether the file is still as this view shows it. */
  isCurrent(path: string): boolean {
    const { settled, stamp } = this.entry(path);
    return settled && stamp === stampOf(path);
  }

  has(path: string): boolean {
    return this.entry(path).stamp !== MISSING;
  }

  /** Gives nothing for a file that is missing, unreadable or not text. */
  read(path: string): string | undefined {
    return this.content(path).text;
  }

  /** Tells versions of a file apart, also across processes. Installed files are many and large, so they are not read. */
  version(path: string): string {
    if (isInstalled(this.root, path)) return this.entry(path).stamp;
    const content = this.content(path);
    return (content.digest ??= content.text === undefined ? MISSING : digest(content.text));
  }

  private content(path: string): NonNullable<Entry['content']> {
    const entry = this.entry(path);
    return (entry.content ??= { text: entry.stamp === MISSING ? undefined : readIfPossible(path) });
  }

  private entry(path: string): Entry {
    const known = this.entries.get(path);
    if (known?.round === this.round) return known;
    this.filesSeen += 1;
    const stats = statFile(path);
    const stamp = stats ? stampOf(path, stats) : MISSING;
    const entry = {
      round: this.round,
      stamp,
      settled: !stats || isSettled(stats),
      content: known?.settled && known.stamp === stamp ? known.content : undefined,
    };
    this.entries.set(path, entry);
    return entry;
  }
}
