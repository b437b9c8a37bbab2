// Finds where within a package's object a value is, after code has reached it by a computed key or in a loop.
import { journal } from '../../journal/setup';
import { isObject } from '../../marking/store';
import { types } from '../../platform';

export const MAX_SEARCHED = 1000;

interface Index {
  paths: Map<unknown, string[]>;
  /** The journal's, when it was made. Set-up may have moved things since. */
  turns: number;
}

const indexes = new WeakMap<object, Index>();

function indexOf(base: object): Index {
  const paths = new Map<object, string[]>([[base, []]]);
  for (const [object, path] of paths) {
    if (ArrayBuffer.isView(object) || types.isProxy(object)) continue;
    for (const key of Object.keys(object)) {
      const held: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
      if (isObject(held) && !paths.has(held) && paths.size < MAX_SEARCHED) paths.set(held, [...path, key]);
    }
  }
  return { paths, turns: journal.turns };
}

/** It runs no getter. It gives `null` if there is more than it can search, and the value was not among the rest. */
export function pathWithin(base: unknown, value: object): string[] | null | undefined {
  if (!isObject(base)) return undefined;
  let index = indexes.get(base);
  if (index?.turns !== journal.turns) indexes.set(base, (index = indexOf(base)));
  return index.paths.get(value) ?? (index.paths.size < MAX_SEARCHED ? undefined : null);
}
