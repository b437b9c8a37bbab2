import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export const CONFIG_FILE = 'enclose.config.json';
const ROOT_MARKERS = [CONFIG_FILE, 'tsconfig.json', 'jsconfig.json', 'package.json'];

/** Resolves symlinks, also in the path of a file that does not exist. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

/** The folder itself, then each one above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function isProjectRoot(folder: string): boolean {
  return ROOT_MARKERS.some((marker) => existsSync(join(folder, marker)));
}

export function findRoot(cwd: string): string {
  const start = realPath(resolve(cwd));
  return ancestors(start).find(isProjectRoot) ?? start;
}

export function relativePosix(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

export function isWithin(folder: string, path: string): boolean {
  const steps = relativePosix(folder, path);
  return steps !== '..' && !steps.startsWith('../') && !isAbsolute(steps);
}

/** Whether the file belongs to an installed package. The root may itself lie in one. */
export function isInstalled(root: string, path: string): boolean {
  return path.includes('node_modules') && relativePosix(root, path).split('/').includes('node_modules');
}
