// A callback that ran on the sender runs again on the worker, where it reads its variables as they are at packing.
import type { FunctionDefinition } from '../format/definition';
import { isObject, store } from '../marking/store';
import { formOf } from './arguments';
import { log } from '../journal/recipes';

const MAX_WATCHED = 200;

function ifInitialised<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The variables that may change, or may not be initialised yet. A scope holds a reader for each. */
const readersOf = (definition: string): string[] =>
  (JSON.parse(definition) as FunctionDefinition).captures
    .filter((capture) => capture.kind === 'shared' || 'late' in capture)
    .map(({ name }) => name);

/** The values that the functions among the arguments can read, near the top, by their paths. */
function readCaptured(args: unknown[]): Map<string, unknown> {
  const found = new Map(args.map((value, index): [string, unknown] => [String(index), value]));
  const seen = new Set<object>();
  for (const [path, value] of found) {
    if (!isObject(value) || seen.has(value) || log.made.has(value) || found.size > MAX_WATCHED) continue;
    seen.add(value);
    const mark = store.markOf(value);
    const scope = mark?.kind === 'function' ? ifInitialised(() => mark.scope?.()) : undefined;
    const readers = scope && mark?.kind === 'function' ? readersOf(mark.definition) : [];
    const isOpen = typeof value !== 'function' && (formOf(value) || store.classes.has(Object.getPrototypeOf(value)));
    const holder = scope ?? (isOpen && !ArrayBuffer.isView(value) ? value : {});
    for (const key of Object.keys(holder).slice(0, MAX_WATCHED)) {
      const held: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
      found.set(`${path}.${key}`, readers.includes(key) ? ifInitialised((held as [() => unknown])[0]) : held);
    }
  }
  return found;
}

/** What it gives says whether a primitive that the callbacks can read has changed since. */
export function watchCallbacks(args: unknown[]): () => boolean {
  const before = [...readCaptured(args)].filter(([, value]) => value !== undefined && !isObject(value));
  return () => {
    const now = readCaptured(args);
    return before.some(([path, value]) => now.has(path) && !Object.is(now.get(path), value));
  };
}
