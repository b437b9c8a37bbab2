import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import type { Disk } from '../../files/disk';
import { isRecord } from '../../files/is-record';
import { ancestors, realPath } from '../../files/paths';
import { readJson } from '../../files/read-json';
import { messageOf, SetupError } from '../../files/setup-error';

export interface Tsconfigs {
  /** The project's own, then all that it refers to, each with `extends` resolved. */
  configs: TsConfigResult[];
  /** The files that they were read from. */
  files: string[];
}

export const getTsconfig = (): typeof import('get-tsconfig') => require('get-tsconfig');

function checkPathLists(config: unknown, path: string): void {
  for (const key of ['files', 'include', 'exclude']) {
    const list: unknown = (isRecord(config) ? config[key] : undefined) ?? [];
    if (Array.isArray(list) && list.every((item) => typeof item === 'string')) continue;
    throw new SetupError(`${path} cannot be used: "${key}" must be an array of paths.`);
  }
}

/** TypeScript scans JSON as it does code, so a tsconfig may hold a no-break space, say, and still build. */
function readAsTypeScript(disk: Disk, path: string): unknown {
  try {
    return readJson(disk, path);
  } catch (failure) {
    const text = disk.read(path);
    if (text === undefined || text.includes('\uFFFD')) throw failure;
    const { config, error } = (require('typescript') as typeof import('typescript')).parseConfigFileTextToJson(
      path,
      text,
    );
    if (error) throw failure;
    return config;
  }
}

/** TypeScript also takes backslashes, and what a package.json names through "imports" or as its own export. */
function resolveBase(name: string, path: string): string {
  const specifier = name.replaceAll('\\', '/');
  try {
    const resolved = specifier.startsWith('.') ? '' : createRequire(path).resolve(specifier);
    return resolved.endsWith('.json') ? resolved : specifier;
  } catch {
    return specifier;
  }
}

/** The tsconfig in a form that get-tsconfig reads as TypeScript reads the original. */
function normalise(config: unknown, path: string): unknown {
  checkPathLists(config, path);
  if (!isRecord(config)) return config;
  const given = Object.fromEntries(Object.entries(config).filter(([, value]) => value !== null));
  return { ...given, extends: given.extends && [given.extends].flat().map((name) => resolveBase(String(name), path)) };
}

/** get-tsconfig reads only UTF-8 and passes over syntax errors, but it asks its cache first. */
class DecodingCache extends Map<string, string> {
  readonly files = new Set<string>();
  failure: unknown;

  constructor(private readonly disk: Disk) {
    super();
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (path === undefined) return super.get(key);
    this.files.add(resolve(path));
    try {
      const config = readAsTypeScript(this.disk, resolve(path));
      return JSON.stringify(basename(path) === 'package.json' ? config : normalise(config, resolve(path)));
    } catch (error) {
      // get-tsconfig replaces the error with one that names no cause.
      throw (this.failure = error);
    }
  }
}

/** As with `tsc --project`, a folder stands for the tsconfig.json in it. */
function configAt(disk: Disk, path: string): string | undefined {
  const found = [path, join(path, 'tsconfig.json')].find((candidate) => disk.has(candidate));
  return found && join(realPath(dirname(found)), basename(found));
}

export function findTsconfig(disk: Disk, root: string, option: string | undefined): string | undefined {
  if (option === undefined) {
    const candidates = ancestors(root).flatMap((folder) => [
      join(folder, 'tsconfig.json'),
      join(folder, 'jsconfig.json'),
    ]);
    return candidates.find((path) => disk.has(path));
  }
  const path = configAt(disk, resolve(root, option));
  if (path) return path;
  throw new SetupError(`the "tsconfig" option names ${resolve(root, option)}, which does not exist.`);
}

export function readTsconfigs(disk: Disk, first: string): Tsconfigs {
  const cache = new DecodingCache(disk);
  const configs: TsConfigResult[] = [];
  const paths = new Set([first]);
  for (const path of paths) {
    try {
      const config = getTsconfig().parseTsconfig(path, cache);
      configs.push({ path, config });
      for (const reference of config.references ?? []) {
        const referenced = configAt(disk, resolve(dirname(path), reference.path));
        if (referenced) paths.add(referenced);
      }
    } catch (error) {
      throw cache.failure ?? new SetupError(`${path} cannot be used: ${messageOf(error)}`, { cause: error });
    }
  }
  return { configs, files: [...cache.files] };
}

/** The paths that `paths` and `baseUrl` may give to a specifier. */
export function aliasResolver({ configs }: Tsconfigs): (specifier: string) => string[] {
  const matchers = configs.flatMap((config) => {
    try {
      return getTsconfig().createPathsMatcher(config) ?? [];
    } catch {
      // TypeScript reports a bad pattern; the build does not depend on it.
      return [];
    }
  });
  return (specifier) => matchers.flatMap((match) => match(specifier));
}
