import { statSync, type Stats } from 'node:fs';
import { digest } from './digest';
import { isInstalled } from './paths';
import { readText } from './read-text';
import { entriesOf } from './walk';

const MISSING = 'missing';

interface Entry {
  round: number;
  stamp: string;
  settled: boolean;
  isInstalled?: boolean;
  content?: { text: string | undefined; digest?: string };
}

function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function statFile(path: string): Stats | undefined {
  const stats = statIfPossible(path);
  return stats?.isFile() ? stats : undefined;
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
  private readonly folders = new Map<string, { stamp: string; names: string[] }>();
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
    const entry = this.entry(path);
    entry.isInstalled ??= isInstalled(this.root, path);
    return entry.isInstalled ? entry.stamp : this.digest(path);
  }

  /** Unlike an installed file's version, this outlasts a new hard link to it, and a reinstall. */
  digest(path: string): string {
    const content = this.content(path);
    return (content.digest ??= content.text === undefined ? MISSING : digest(content.text));
  }

  /** What a folder holds now. */
  namesIn(folder: string): string[] {
    const stats = statIfPossible(folder);
    if (!stats) return [];
    const stamp = stampOf(folder, stats);
    const known = this.folders.get(folder);
    if (known?.stamp === stamp) return known.names;
    const settled = isSettled(stats);
    const names = entriesOf(folder).map(({ name }) => name);
    if (settled) this.folders.set(folder, { stamp, names });
    return names;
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
      isInstalled: known?.isInstalled,
      content: known?.settled && known.stamp === stamp ? known.content : undefined,
    };
    this.entries.set(path, entry);
    return entry;
  }
}
