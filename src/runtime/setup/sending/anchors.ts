// Set-up may assign one of the package's own objects, as it does when it puts back what it saved. That travels as a
// reference, without what was done to it, so those steps must travel too.
import { referenceOf } from '../../find/references';
import type { Entry, Move } from '../../journal/setup';
import { isObject } from '../../marking/store';

/** The nearest of the package's own objects from which `moves` lead to the entry's target, with the moves from there. */
function anchorOf({ owner, collection }: Entry, value: unknown, moves: Move[]): Entry['anchor'] {
  const target = owner ?? collection;
  const last = owner ? moves.length - 1 : moves.findIndex(Array.isArray) - 1;
  if (!target || last < 0) return undefined;
  if (referenceOf(target)) return [target, moves.slice(last)];
  let anchor: Entry['anchor'];
  for (let at = 0; at < last && isObject(value); at++) {
    if (referenceOf(value)) anchor = [value, moves.slice(at)];
    value = Object.getOwnPropertyDescriptor(value, moves[at] as string | symbol)?.value;
  }
  return value === target ? anchor : undefined;
}

/** Steps are cached by the identity of their entries. */
const anchoredEntries = new WeakMap<Entry, Entry>();

/** For an entry whose `moves` start at a value that another entry sends. Nothing, if that value carries its effect. */
export function anchored(entry: Entry, value: unknown, moves: Move[]): Entry | undefined {
  const anchor = anchorOf(entry, value, moves);
  if (!anchor) return undefined;
  const known = anchoredEntries.get(entry);
  if (known?.anchor?.[0] !== anchor[0] || known.settled !== entry.settled) {
    anchoredEntries.set(entry, { ...entry, anchor });
  }
  return anchoredEntries.get(entry);
}
