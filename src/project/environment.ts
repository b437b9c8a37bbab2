import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { digest } from '../files/digest';
import type { Disk } from '../files/disk';
import { ancestors } from '../files/paths';
import { walk } from '../files/walk';

const COMPILED = join(__dirname, '..', '..');
export const OWN_PACKAGE_FILE = join(COMPILED, '..', 'package.json');

let build: string | undefined;

/** Identifies this copy of enclose-ts and its TypeScript. The version alone would not tell two checkouts apart. */
export function buildId(): string {
  if (build === undefined) {
    const code = walk(COMPILED, () => true).flatMap(({ path }) => (path.endsWith('.js') ? path : []));
    const files = [OWN_PACKAGE_FILE, require.resolve('typescript/package.json'), ...code.sort()];
    build = digest(Buffer.concat(files.map((path) => readFileSync(path))));
  }
  return build;
}

function packagesIn(disk: Disk, folder: string): string {
  const names = disk.namesIn(folder).filter((name) => name[0] !== '.');
  return names.map((name) => (name[0] === '@' ? `${name}(${packagesIn(disk, folder + sep + name)})` : name)).join();
}

/** Changes when a package comes or goes. An import that found nothing has left no file to watch. */
export function installedPackages(disk: Disk, root: string): string {
  return ancestors(root)
    .map((folder) => packagesIn(disk, join(folder, 'node_modules')))
    .join();
}
