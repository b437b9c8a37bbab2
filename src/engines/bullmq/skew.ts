// What may make a worker on another machine compute something else: its packages, its time zone and its locale.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { folderAt } from '../../runtime/find/references/folders';
import type { Payload } from '../work/engine';

export interface Surroundings {
  timeZone: string;
  locale: string;
  /** `folder` is where the package is imported, from the root. */
  packages: [name: string, folder: string, version: string][];
}

const MOST_REMEMBERED = 10_000;
const versions = new Map<string, string | undefined>();
let intl: { tz?: string; options: Intl.ResolvedDateTimeFormatOptions } | undefined;

function intlOptions(): Intl.ResolvedDateTimeFormatOptions {
  const tz = process.env.TZ;
  if (!intl || intl.tz !== tz) intl = { tz, options: new Intl.DateTimeFormat().resolvedOptions() };
  return intl.options;
}

/** Read from the file, since a package's `exports` may hide it. */
function findVersion(name: string, folder: string): string | undefined {
  try {
    return String(JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version);
  } catch {
    return dirname(folder) === folder ? undefined : findVersion(name, dirname(folder));
  }
}

function versionOf(name: string, folder: string, root: string): string | undefined {
  const key = `${name}\n${resolve(root, folder)}`;
  if (versions.size === MOST_REMEMBERED) versions.clear();
  const version = versions.get(key) ?? findVersion(name, folderAt(root, folder)) ?? findVersion(name, resolve(root));
  versions.set(key, version);
  return version;
}

export function surroundingsOf(imports: NonNullable<Payload['imports']>): Surroundings {
  const { timeZone, locale } = intlOptions();
  const packages = new Map<string, Surroundings['packages'][number]>();
  for (const [module, folder] of imports) {
    const name = /^(?:@[^/]+\/)?[^/.#][^/]*/.exec(module)?.[0];
    // Our own version differs in every rolling upgrade, and has the format's check.
    const version = name && name !== 'enclose-ts' && !isBuiltin(module) && versionOf(name, folder, '.');
    if (version) packages.set(`${name}\n${folder}`, [name, folder, version]);
  }
  return { timeZone, locale, packages: [...packages.values()] };
}

/** One sentence for each difference. A package that is missing here has its own error. */
export function differencesFrom(sender: Surroundings, root = '.'): string[] {
  const { timeZone, locale } = intlOptions();
  const pairs = [
    ['the time zone', sender.timeZone, timeZone],
    ['the locale', sender.locale, locale],
    ...sender.packages.map(([name, folder, version]) => [name, version, versionOf(name, folder, root) ?? version]),
  ];
  return pairs
    .filter(([, theirs, ours]) => theirs !== ours)
    .map(([what, theirs, ours]) => `The sender has ${what} ${theirs}, and a worker has ${what} ${ours}.`);
}

export const SKEW_FIX =
  'Results may differ. Give both the same packages, TZ and LC_ALL, or set the option "skew" of createPool.';
