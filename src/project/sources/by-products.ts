import { basename, dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import type { Disk } from '../../files/disk';
import { isCompilerOutput } from '../../files/kinds';
import { ancestors, isWithin, relativePosix } from '../../files/paths';
import { walk, type FoundFile } from '../../files/walk';

const OUTPUT_FOLDERS = new Set(['dist', 'build', 'out', 'output', 'coverage']);
const TOOL_CONFIG = /\.config\.[cm]?[jt]s$/;

/** Tells what tools leave in a project from what its authors wrote. */
export class ByProducts {
  private readonly gitignores = new Map<string, Ignore | undefined>();
  private readonly folders = new Map<string, boolean>();

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
  ) {}

  /** The authors' scripts under a folder. */
  sourcesUnder(folder: string): FoundFile[] {
    return walk(folder, (inner) => !this.hasFolder(inner)).filter((file) => !this.hasFile(file));
  }

  hasFile({ path, real }: FoundFile): boolean {
    const folder = dirname(path);
    if (this.hasFolder(folder) || this.isGitignored(path, '')) return true;
    if (folder === this.root && TOOL_CONFIG.test(path)) return true;
    const compiledInPlace = /\.[cm]?js$/.test(path) && this.disk.has(path.replace(/js$/, 'ts'));
    return compiledInPlace || isCompilerOutput(path, this.disk.read(real) ?? '');
  }

  private hasFolder(folder: string): boolean {
    if (folder === this.root || !isWithin(this.root, folder)) return false;
    let verdict = this.folders.get(folder);
    if (verdict === undefined) {
      verdict = this.hasFolder(dirname(folder)) || this.isOutputFolder(folder) || this.isGitignored(folder, '/');
      this.folders.set(folder, verdict);
    }
    return verdict;
  }

  /** `src/build` is source: only a folder at the top of a package is taken for output. */
  private isOutputFolder(folder: string): boolean {
    const parent = dirname(folder);
    return (
      OUTPUT_FOLDERS.has(basename(folder)) && (parent === this.root || this.disk.has(join(parent, 'package.json')))
    );
  }

  private isGitignored(path: string, suffix: '' | '/'): boolean {
    for (const folder of ancestors(dirname(path))) {
      const verdict = this.gitignore(folder)?.test(relativePosix(folder, path) + suffix);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (folder === this.root) break;
    }
    return false;
  }

  private gitignore(folder: string): Ignore | undefined {
    if (!this.gitignores.has(folder)) {
      const patterns = isWithin(this.root, folder) ? this.disk.read(join(folder, '.gitignore')) : undefined;
      this.gitignores.set(folder, patterns ? (require('ignore') as () => Ignore)().add(patterns) : undefined);
    }
    return this.gitignores.get(folder);
  }
}
