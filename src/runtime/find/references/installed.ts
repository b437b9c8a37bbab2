// The packages on disk and Node's own modules. A browser has neither, and gets `installed.browser.ts` in its place.
import { createRequire, isBuiltin } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderAt } from './folders';
import { explore } from './packages';
import { attempt, type Entry } from './table';

/** The file need not exist: only its folder counts. */
export const importerIn = (folder: string): string => join(folder, '[enclose-ts].js');
export const requireFrom = (folder: string): NodeJS.Require => createRequire(importerIn(folder));

export const defaultRoot = (): string => process.cwd();

/** In a workspace, a package may be installed beside the importing file only. */
export function foldersFor(module: string, folder: string, root = '.'): string[] {
  const isOurs = /^enclose-ts($|\/)/.test(module) && typeof __dirname === 'string';
  return [...new Set([folderAt(root, folder), resolve(root), ...(isOurs ? [__dirname] : [])])];
}

export function requireModule(module: string, folders: string[]): [unknown] | undefined {
  const load = folders.map(requireFrom).find((candidate) => attempt(() => candidate.resolve(module)));
  return load && [load(module)];
}

export async function importModule(
  module: string,
  folders: string[],
  options?: ImportCallOptions,
): Promise<[unknown] | undefined> {
  if (isBuiltin(module)) return [await import(/* webpackIgnore: true */ /* @vite-ignore */ module)];
  const resolver = await import('import-meta-resolve');
  const urls = folders.map((folder) => attempt(() => resolver.resolve(module, pathToFileURL(importerIn(folder)).href)));
  const url = urls.find(Boolean);
  if (url === undefined) return undefined;
  // Bundlers warn of attributes that are not spelt out, and JSON is the one type that Node has.
  return [
    await ((options?.with ?? options?.assert)?.type === 'json'
      ? import(/* webpackIgnore: true */ /* @vite-ignore */ url, { with: { type: 'json' } })
      : import(/* webpackIgnore: true */ /* @vite-ignore */ url)),
  ];
}

/** What `require` has loaded of a module already. */
export function requiredCopy(module: string, folder: string): { exports: unknown } | undefined {
  const load = requireFrom(folderAt('.', folder));
  return attempt(() => (isBuiltin(module) ? { exports: load(module) } : load.cache[load.resolve(module)]));
}

const seenModules = new Set<string>();
const isNew = (id: string): boolean => !seenModules.has(id) && !!seenModules.add(id);

function required(value: unknown, module: string, folder = ''): Entry {
  return [value, { kind: 'import', module, exported: '=', folder, loader: 'require' }];
}

/** Only those that are loaded already, since nothing can hold a value from the others. */
export function indexNodeModules(): void {
  const load = requireFrom(process.cwd());
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
  // `fs.promises` loads `internal/fs/promises`, of which `fs/promises` is a thin wrapper.
  const pattern = /^NativeModule (?:internal\/(?=\w+\/promises$))?([a-z].*)$/;
  const names = moduleLoadList.flatMap((line) => pattern.exec(line)?.[1] ?? []);
  const ids = names.map((name) => `node:${name}`).filter((id) => id !== 'node:module' && isBuiltin(id) && isNew(id));
  explore(
    ids.sort().map((id) =>
      required(
        attempt(() => load(id)),
        id,
      ),
    ),
  );
}

const posix = (path: string): string => path.split(sep).join('/');

export const folderFromHere = (folder: string): string => posix(relative('.', folderAt('.', folder)));

function cachedModule(file: string, value: unknown): [entry: Entry, isMain: boolean] | undefined {
  const [, parent, name, rest] = /^(.*)\/node_modules\/((?:@[^/]+\/)?[^/]+)(\/.*)$/.exec(posix(file)) ?? [];
  if (name === undefined) return undefined;
  const folder = posix(relative(process.cwd(), parent || '/'));
  const load = requireFrom(parent || '/');
  const specifier = [name, name + rest].find((id) => attempt(() => load.resolve(id)) === file);
  return [required(value, specifier ?? `./node_modules/${name}${rest}`, folder), specifier === name];
}

/** The last resort: everything that has been required from a `node_modules` folder, main modules first. */
export function indexRequireCache(): void {
  const { cache } = requireFrom(process.cwd());
  const found = Object.keys(cache)
    .filter((file) => cache[file]?.loaded && isNew(file))
    .map((file) => cachedModule(file, cache[file]?.exports))
    .filter((module) => module !== undefined);
  for (const main of [true, false]) explore(found.filter(([, isMain]) => isMain === main).map(([entry]) => entry));
}
