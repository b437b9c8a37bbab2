import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Disk } from '../../files/disk';
import { isTest } from '../../files/kinds';
import { ancestors, isInstalled, isProjectRoot, isWithin, realPath, relativePosix } from '../../files/paths';
import { SetupError } from '../../files/setup-error';
import { walk, type FoundFile } from '../../files/walk';
import { ByProducts } from './by-products';
import { includedFiles } from './included-files';
import { findTsconfig, readTsconfigs, type Tsconfigs } from './tsconfig';

export interface Listing {
  tsconfigs: Tsconfigs;
  /** Real paths, declarations included. */
  files: string[];
}

const realPaths = (root: string, files: FoundFile[]): string[] =>
  files.map((file) => file.real).filter((path) => !isInstalled(root, path));

/** A build may well run in such a folder, but what else lies there is not its project. */
function isCommonGround(folder: string): boolean {
  return !isProjectRoot(folder) && [dirname(folder), realPath(homedir()), realPath(tmpdir())].includes(folder);
}

/** All that the authors wrote under the root. */
export function listFolder(disk: Disk, root: string): string[] {
  return isCommonGround(root) ? [] : realPaths(root, new ByProducts(disk, root).sourcesUnder(root));
}

function listByTsconfig(disk: Disk, root: string, tsconfig: string, within?: string): Listing {
  const tsconfigs = readTsconfigs(disk, tsconfig);
  const byProducts = new ByProducts(disk, root);
  const found = tsconfigs.configs.flatMap((config) => includedFiles(config, byProducts, within));
  return { tsconfigs, files: realPaths(root, found) };
}

/** A tsconfig above the root, as in a monorepo, counts only if it is sound and takes in some of the root's files. */
function listByOuterTsconfig(disk: Disk, root: string, tsconfig: string): Listing | undefined {
  try {
    const listing = listByTsconfig(disk, root, tsconfig, root);
    return listing.files.length > 0 ? listing : undefined;
  } catch (error) {
    if (error instanceof SetupError) return undefined;
    throw error;
  }
}

export function listProject(disk: Disk, root: string, tsconfigOption: string | undefined): Listing {
  const tsconfig = findTsconfig(disk, root, tsconfigOption);
  if (tsconfig && (tsconfigOption || dirname(tsconfig) === root)) return listByTsconfig(disk, root, tsconfig);
  const outer = tsconfig && listByOuterTsconfig(disk, root, tsconfig);
  return outer || { tsconfigs: { configs: [], files: [] }, files: listFolder(disk, root) };
}

export function listTests(disk: Disk, root: string): string[] {
  return listFolder(disk, root).filter((path) => isTest(relativePosix(root, path)));
}

/**
 * The files that are likely to be compiled along with one that is not the project's: those of its top-level folder.
 * Taken together they need one analysis, and a helper gets its marks even if it is compiled before its callers.
 */
export function listNeighbours(disk: Disk, root: string, path: string): string[] {
  const folder = dirname(path);
  const home = isWithin(root, path) ? root : ancestors(folder).find(isProjectRoot);
  if (home === undefined || isCommonGround(home)) return [];
  const byProducts = new ByProducts(disk, home);
  const isByProduct = byProducts.hasFile({ path, real: path });
  if (folder === home) {
    const siblings = walk(home, () => false);
    return realPaths(root, isByProduct ? siblings : siblings.filter((file) => !byProducts.hasFile(file)));
  }
  const top = join(home, relativePosix(home, path).split('/')[0]);
  return realPaths(root, isByProduct ? walk(folder, () => true) : byProducts.sourcesUnder(top));
}
