import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { isScript } from './kinds';
import { realPath } from './paths';

const PACKAGE_FOLDERS = new Set(['node_modules', 'bower_components', 'jspm_packages']);

export interface FoundFile {
  /** The way that the walk took, which patterns are matched against. */
  path: string;
  real: string;
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

const child = (folder: string, name: string): string => (folder.endsWith(sep) ? folder + name : folder + sep + name);

/** The scripts under a folder, through symlinks, outside installed packages. Of dot names, those that `shows` takes. */
export function walk(
  start: string,
  enters: (folder: string) => boolean,
  shows?: (name: string) => boolean,
): FoundFile[] {
  const found: FoundFile[] = [];
  const visit = (folder: string, realFolders: string[]): void => {
    for (const entry of entriesOf(folder)) {
      if ((entry.name.startsWith('.') && !shows?.(entry.name)) || PACKAGE_FOLDERS.has(entry.name)) continue;
      const path = child(folder, entry.name);
      const linked = entry.isSymbolicLink();
      const kind = linked ? targetOf(path) : entry;
      const real = linked ? realPath(path) : child(realFolders[0], entry.name);
      if (kind?.isFile() && isScript(entry.name)) found.push({ path, real });
      if (!kind?.isDirectory()) continue;
      const leadsBack = linked && realFolders.some((above) => child(above, '').startsWith(child(real, '')));
      if (!leadsBack && enters(path)) visit(path, [real, ...realFolders]);
    }
  };
  visit(start, [realPath(start)]);
  return found;
}
