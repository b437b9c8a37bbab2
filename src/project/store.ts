import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../files/digest';
import { replaceFile } from '../files/replace-file';

const FORMAT = 'enclose-ts cache 1';
const MAX_ENTRIES = 16;

/** JSON values by key, in the project's cache folder. It only saves time, so every failure is a miss. */
export class Store {
  private readonly folder: string;

  constructor(root: string) {
    this.folder = join(root, 'node_modules', '.cache', 'enclose-ts');
  }

  read<T>(key: string): T | undefined {
    const path = join(this.folder, key);
    return attempt(() => {
      const [header, body] = readFileSync(path, 'utf8').split('\n');
      if (header !== headerOf(body)) return undefined;
      attempt(() => utimesSync(path, new Date(), new Date()));
      return JSON.parse(body) as T;
    });
  }

  write(key: string, value: unknown): void {
    const body = JSON.stringify(value);
    attempt(() => {
      mkdirSync(this.folder, { recursive: true });
      replaceFile(join(this.folder, key), `${headerOf(body)}\n${body}`);
      this.dropLeastRecentlyUsed();
    });
  }

  /** This also clears away what a killed build has left. */
  private dropLeastRecentlyUsed(): void {
    const entries = readdirSync(this.folder).map((name) => {
      const path = join(this.folder, name);
      return { path, usedAt: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 };
    });
    entries.sort((a, b) => b.usedAt - a.usedAt);
    for (const { path } of entries.slice(MAX_ENTRIES)) rmSync(path, { force: true });
  }
}

function headerOf(body: string): string {
  return `${FORMAT} ${digest(body)}`;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
