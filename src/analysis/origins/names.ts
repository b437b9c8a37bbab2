// What the indexes of many files hold under one name.
import type ts from 'typescript';
import { append } from '../memo';

/** Asking each file is quicker for the few names of one closure, and merging their indexes for more. */
const MAX_SINGLE_SEARCHES = 64;

const NONE: never[] = [];

export function searchByName<T>(
  files: ts.SourceFile[],
  indexOf: (file: ts.SourceFile) => Map<string, T[]>,
): (name: string) => T[] {
  const found = new Map<string, T[]>();
  let indexes: Map<string, T[]>[] | undefined;
  let isMerged = false;
  return (name) => {
    if (isMerged || found.has(name)) return found.get(name) ?? NONE;
    indexes ??= files.map(indexOf);
    if (found.size < MAX_SINGLE_SEARCHES) {
      const items: T[] = [];
      for (const index of indexes) for (const item of index.get(name) ?? NONE) items.push(item);
      found.set(name, items);
      return items;
    }
    found.clear();
    for (const index of indexes) for (const [key, items] of index) for (const item of items) append(found, key, item);
    isMerged = true;
    return found.get(name) ?? NONE;
  };
}
