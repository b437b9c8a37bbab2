import { store } from '../../marking/store';
import { indexGlobalMembers, indexGlobals, indexLazyGlobal, indexMainRealm } from './globals';
import { indexNodeModules, indexRequireCache } from './installed';
import { indexImportMembers, indexImports, indexLazyExport } from './packages';
import { constructorOf, nameOf, references, type Reference } from './table';

/** Call this before a walk. It adds only what can be had cheaply; `searchReference` digs for the rest. */
export function updateReferences(): void {
  indexGlobals();
  indexImports();
}

/** A compiled function travels as code even if a package holds it: the sender may have put it there. */
export function referenceOf(value: object): Reference | undefined {
  const reference = references.get(value);
  if (!reference || (reference.kind === 'import' && reference.overridesMark)) return reference;
  const type = typeof value === 'function' ? value : constructorOf(value);
  return type && store.markOf(type) ? undefined : reference;
}

const SEARCHES: ((name: string) => void)[] = [
  (name) => (indexLazyGlobal(name), indexGlobalMembers()),
  indexImportMembers,
  indexLazyExport,
  () => (indexMainRealm(), indexGlobalMembers()),
  indexNodeModules,
  indexLazyExport,
  indexRequireCache,
  indexLazyExport,
];

const notFound = new WeakSet<object>();

/** For an unmarked function or a prototype: looks in ever less likely places. */
export function searchReference(value: object): Reference | undefined {
  if (notFound.has(value)) return referenceOf(value);
  const name = nameOf(constructorOf(value) ?? value);
  for (const search of SEARCHES) {
    if (references.has(value)) break;
    search(name);
  }
  if (!references.has(value)) notFound.add(value);
  return referenceOf(value);
}
