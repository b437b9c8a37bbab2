// The exports of packages and of Node's own modules.
import { isBuiltin, types } from '../../platform';
import { isObject, store, type ImportedValue } from '../../marking/store';
import { attempt, memberOf, membersOf, ownValue, remember, rememberFunctions, rememberLazy } from './table';
import type { Entry, ImportReference } from './table';

/** Every module that has been looked into, for their lazy exports. */
const modules: Entry[] = [];
let unexplored: Entry[] = [];
let unread: ImportedValue[] = [];
let nextImport = 0;

/** `util.types` is one. `process.env` is the sender's data, and travels as such. */
const isNamespace = (value: object): boolean =>
  Object.keys(value).some((key) => typeof ownValue(value, key) === 'function') &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

export function exportsOf(entry: Entry): Entry[] {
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

function rememberImport({ module, exported, fallback, folder = '' }: ImportedValue, value: object): void {
  const reference: ImportReference = { kind: 'import', module, exported, folder, value, overridesMark: !fallback };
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

export function explore(entries: Entry[]): void {
  rememberFunctions(entries, 2);
  for (const entry of entries) modules.push(entry);
}

/** One entry for each export. A worker imports it again after every change of set-up. */
const loaded = new Map<string, Entry>();

/** What a payload imported. Its classes may have instances in a result. */
export function rememberLoaded(value: unknown, reference: ImportReference): void {
  remember(value, reference);
  const key = `${reference.folder}\n${reference.module}\n${reference.exported}`;
  const known = loaded.get(key);
  if (known && known[0] === value) return;
  const entry: Entry = [value, reference];
  const at = known ? unexplored.indexOf(known) : -1;
  unexplored[at === -1 ? unexplored.length : at] = entry;
  loaded.set(key, entry);
}

export function indexImportMembers(): void {
  explore(unexplored);
  unexplored = [];
}

export const indexLazyExport = (name: string): void => rememberLazy(modules, name);
