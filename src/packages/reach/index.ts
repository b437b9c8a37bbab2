// Whether a package can act on the world. It is read from the installed code, which is never run.
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { readReach, type FileReach } from './file';

export interface PackageReach {
  /** Why running its code again might repeat an action. Absent if the package is sealed. */
  outside?: string;
  /** Whether it writes to a built-in or the global object, as a polyfill does. */
  patches?: boolean;
  /** Why a value that it made may hold a connection, a process or native state. */
  connects?: string;
  /** Why some of its code was not read. */
  unread?: string;
  /** The names that its code and its dependencies read. */
  names: ReadonlySet<string>;
}

/** Past this, reading costs more than a warning does. */
const MAX_CHARACTERS = 3_000_000;

const RESOLUTION = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['node'],
  allowJs: true,
  resolveJsonModule: true,
  noDtsResolution: true,
} satisfies ts.CompilerOptions;

const cache = new Map<string, { modified: number | undefined; reach: PackageReach }>();

const resolve = (specifier: string, importer: string): string | undefined =>
  ts.resolveModuleName(specifier, importer, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName;

function readFrom(entry: string): PackageReach {
  const names = new Set<string>();
  const files = new Set([entry]);
  let outside: string | undefined;
  let patches = false;
  let connects: string | undefined;
  const unread = (why: string): PackageReach => ({ outside: outside ?? why, connects, unread: why, names });
  let characters = 0;
  for (const file of files) {
    if (file.endsWith('.json')) continue;
    const text = ts.sys.readFile(file) ?? '';
    if ((characters += text.length) > MAX_CHARACTERS) return unread('too much code to read');
    let reach: FileReach;
    try {
      reach = readReach(file, text);
    } catch {
      return unread('code that is nested too deeply to read');
    }
    outside ??= reach.outside;
    patches ||= reach.patches;
    connects ??= reach.connects;
    for (const name of reach.names) names.add(name);
    for (const specifier of reach.specifiers) {
      const imported = resolve(specifier, file);
      if (imported) files.add(imported);
      else if (/^\.|\.node$/.test(specifier)) outside ??= specifier;
    }
  }
  return { outside, patches, connects, names };
}

/** Follows the imports from the module that `specifier` names in the file `importer`. */
export function reachOf(specifier: string, importer: string): PackageReach {
  if (isBuiltin(specifier)) return { outside: specifier, names: new Set() };
  const entry = resolve(specifier, importer);
  if (!entry) return { outside: 'code that was not found', names: new Set() };
  const modified = ts.sys.getModifiedTime?.(entry)?.getTime();
  const known = cache.get(entry);
  if (known && known.modified === modified) return known.reach;
  const reach = readFrom(entry);
  cache.set(entry, { modified, reach });
  return reach;
}

/** Whether the package or its dependencies can touch files, the network, processes, the console or timers. */
export const reachesOutside = (specifier: string, importer: string): boolean =>
  reachOf(specifier, importer).outside !== undefined;
