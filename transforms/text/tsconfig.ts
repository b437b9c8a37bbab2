import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';

export interface TsconfigSearch {
  /** The one tsconfig for all files. `false` if none is read. */
  tsconfig?: string | false;
  /** Prefers a referenced project that includes the file, as Vite does. */
  followReferences?: boolean;
}

/** Finds the tsconfig that a file-by-file compiler would use for each file. */
export class Tsconfigs {
  private readonly nearest = new Map<string, TsConfigResult | null>();
  private readonly parsed = new Map<string, TsConfigResult>();
  private readonly matchers = new Map<TsConfigResult, (file: string) => unknown>();

  constructor(private readonly search: TsconfigSearch = {}) {}

  of(file: string): TsConfigResult | undefined {
    if (this.search.tsconfig === false) return undefined;
    if (this.search.tsconfig) return this.read(this.search.tsconfig);
    const folder = dirname(file);
    if (!this.nearest.has(folder)) this.nearest.set(folder, library().getTsconfig(folder));
    const tsconfig = this.nearest.get(folder);
    if (!tsconfig?.config.references || !this.search.followReferences) return tsconfig ?? undefined;
    const referenced = tsconfig.config.references.flatMap(({ path }) => {
      const target = resolve(dirname(tsconfig.path), path);
      const stats = statSync(target, { throwIfNoEntry: false });
      return stats ? [this.read(stats.isDirectory() ? join(target, 'tsconfig.json') : target)] : [];
    });
    return referenced.find((each) => this.includes(each, file)) ?? tsconfig;
  }

  private read(path: string): TsConfigResult {
    if (!this.parsed.has(path)) this.parsed.set(path, { path, config: library().parseTsconfig(path) });
    return this.parsed.get(path)!;
  }

  private includes(tsconfig: TsConfigResult, file: string): boolean {
    if (!this.matchers.has(tsconfig)) this.matchers.set(tsconfig, library().createFilesMatcher(tsconfig));
    return this.matchers.get(tsconfig)!(file) !== undefined;
  }
}

const library = (): typeof import('get-tsconfig') => require('get-tsconfig');
