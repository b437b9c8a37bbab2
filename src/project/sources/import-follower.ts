import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Disk } from '../../files/disk';
import { isScript } from '../../files/kinds';
import { ancestors, isInstalled, realPath } from '../../files/paths';
import { packageOf, SPECIFIER } from '../../files/specifiers';
import { listFolder } from './list';
import { aliasResolver } from './tsconfig';
import type { Snapshot } from './workspace';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts'];

function candidatesFor(target: string): string[] {
  const stem = isScript(target) ? target.slice(0, target.lastIndexOf('.')) : target;
  return [stem, join(target, 'index')].flatMap((base) => EXTENSIONS.map((extension) => base + extension));
}

/** Collects what imports lead to beyond a snapshot. It reads text, not syntax, so it may collect too much. */
export class ImportFollower {
  readonly files = new Set<string>();
  /** The package.json of each imported package, or where it would be if it were installed. */
  readonly packageFiles = new Set<string>();
  private readonly followed = new Set<string>();
  private readonly listed = new Set<string>();
  private readonly aliasesOf: (specifier: string) => string[];

  constructor(
    private readonly disk: Disk,
    private readonly root: string,
    private readonly snapshot: Snapshot,
  ) {
    this.aliasesOf = aliasResolver(snapshot.tsconfigs);
  }

  followImportsOf(path: string, text: string): void {
    const folder = dirname(path);
    for (const [, specifier] of text.matchAll(SPECIFIER)) {
      const key = `${folder}\0${specifier}`;
      if (!this.followed.has(key)) this.follow(specifier, folder);
      this.followed.add(key);
    }
  }

  private follow(specifier: string, folder: string): void {
    // Our entries with operators never get here, and a linked copy of us is no workspace.
    if (isBuiltin(specifier) || packageOf(specifier) === 'enclose-ts') return;
    if (specifier.startsWith('.')) {
      this.followFile(resolve(folder, specifier));
    } else if (specifier.startsWith('#')) {
      // package.json maps it to some file of this package.
      this.addFolder(this.root);
    } else if (!this.aliasesOf(specifier).some((target) => this.followFile(resolve(target)))) {
      this.followPackage(packageOf(specifier), folder);
    }
  }

  private followFile(target: string): boolean {
    const { texts } = this.snapshot;
    if (texts.has(`${target}.ts`) || texts.has(target)) return true;
    const candidates = candidatesFor(target);
    if (candidates.some((path) => texts.has(path))) return true;
    const found = candidates.filter((path) => this.disk.has(path));
    for (const path of found) this.add(realPath(path));
    return found.length > 0;
  }

  private followPackage(name: string, folder: string): void {
    const packageFileIn = (above: string): string => join(above, 'node_modules', name, 'package.json');
    const found = ancestors(folder)
      .map(packageFileIn)
      .find((path) => this.disk.has(path));
    this.packageFiles.add(found ?? packageFileIn(this.root));
    // A linked package is a workspace, and its code is the project's.
    const home = found && dirname(realPath(found));
    if (home && !isInstalled(this.root, home)) this.addFolder(home);
  }

  private addFolder(folder: string): void {
    if (!this.listed.has(folder)) for (const path of listFolder(this.disk, folder)) this.add(path);
    this.listed.add(folder);
  }

  private add(path: string): void {
    if (!this.snapshot.texts.has(path)) this.files.add(path);
  }
}
