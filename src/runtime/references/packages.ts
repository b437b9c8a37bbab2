// The exports of packages and of Node's own modules.
import { createRequire, isBuiltin } from 'node:module';
import { join, relative, sep } from 'node:path';
import { types } from 'node:util';
import { isObject, store, type ImportedValue } from '../marking/store';
import { attempt, memberOf, membersOf, ownValue, remember, rememberFunctions, rememberLazy } from './table';
import type { Entry, ImportReference } from './table';

/** The file need not exist: only its folder counts. */
export const importerIn = (folder: string): string => join(folder, '[enclose-ts].js');
export const requireFrom = (folder: string): NodeJS.Require => createRequire(importerIn(folder));

/** Every module that has been looked into, for their lazy exports. */
const modules: Entry[] = [];
const seenModules = new Set<string>();
let unexplored: Entry[] = [];
let unread: ImportedValue[] = [];
let nextImport = 0;

/** `util.types` is one. `process.env` is the sender's data, and travels as such. */
const isNamespace = (value: object): boolean =>
  Object.keys(value).some((key) => typeof ownValue(value, key) === 'function') &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

function exportsOf(entry: Entry): Entry[] {
  const [value, reference] = entry;
  const members = membersOf(entry);
  if (!isObject(value) || !ownValue(value, '__esModule')) return members;
  // A compiler wrote these getters in place of `export`.
  return members.map((member): Entry => {
    const [, path] = member;
    if (path.kind !== 'member' || path.half !== 'get') return member;
    return [attempt(() => Reflect.get(value, path.key)), memberOf(reference, path.key)];
  });
}

function rememberImport({ module, exported, fallback }: ImportedValue, value: object): void {
  const reference: ImportReference = { kind: 'import', module, exported, folder: '', value, overridesMark: !fallback };
  const entry: Entry = [value, reference];
  unexplored.push(entry);
  if (fallback) return;
  remember(value, reference);
  for (const [member, path] of exportsOf(entry)) {
    if (!isObject(member) || types.isProxy(member)) continue;
    if (!isBuiltin(module) || typeof member === 'function' || isNamespace(member)) remember(member, path);
    if (typeof member === 'function') unexplored.push([member, path]);
  }
}

/** Adds what compiled code has imported since the last call. */
export function indexImports(): void {
  if (store.imports.length === nextImport && unread.length === 0) return;
  const waiting = [...unread, ...store.imports.slice(nextImport)];
  nextImport = store.imports.length;
  unread = waiting.filter((imported) => {
    try {
      const value = imported.read();
      if (isObject(value)) rememberImport(imported, value);
      return false;
    } catch {
      return true; // Its module has not run yet.
    }
  });
}

function explore(entries: Entry[]): void {
  rememberFunctions(entries, 2);
  for (const entry of entries) modules.push(entry);
}

export function indexImportMembers(): void {
  explore(unexplored);
  unexplored = [];
}

export const indexLazyExport = (name: string): void => rememberLazy(modules, name);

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
