// Where the folder of an importing file is on this disk.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { attempt } from './table';

const MAX_REMEMBERED = 10_000;
const found = new Map<string, string>();

const isMonorepo = (folder: string): boolean =>
  existsSync(join(folder, 'pnpm-workspace.yaml')) ||
  !!attempt(() => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).workspaces);

const leadsIntoPackage = (top: string, folder: string): boolean =>
  dirname(folder) !== folder &&
  (existsSync(join(top, folder, 'package.json')) || leadsIntoPackage(top, dirname(folder)));

function search(top: string, folder: string): string | undefined {
  if (isMonorepo(top) && leadsIntoPackage(top, folder)) return resolve(top, folder);
  return dirname(top) === top ? undefined : search(dirname(top), folder);
}

/** In a monorepo, `folder` starts at its top, in whichever of its packages the program runs. Elsewhere it starts at `root`. */
export function folderAt(root: string, folder: string): string {
  const start = resolve(root);
  const key = `${start}\n${folder}`;
  if (found.size === MAX_REMEMBERED) found.clear();
  if (!found.has(key)) found.set(key, search(start, folder) ?? resolve(start, folder));
  return found.get(key) as string;
}
