// A call outside the table may keep or change the objects that it was given. A copy of those will not always do.
import type { Walk } from '../../graph/walk';
import { isObject } from '../../marking/store';
import { types } from '../../platform';
import { hiddenStateOf } from '../../find/hidden-state';
import { madeOf } from '../../journal/recipes';
import type { Entry } from '../../journal/setup';
import { changedSince, givenCalls, partsOf, type Given } from '../recording/given';
import type { Place } from '../../format/setup-site';
import { warnOfLostSetup } from '../warn';
import type { PackedStep } from './parts';

const MAX_SEARCHED = 500;

const holds = ({ nodes, shortcut }: Walk, object: object): boolean => nodes.has(object) || !!shortcut?.ids.has(object);

type Keeping = 'key' | 'value' | undefined;

/** How the object itself is kept in the variables around the package's function, or in its receiver. */
function search({ callee, receiver }: Given, object: object): Keeping {
  let keeping: Keeping;
  const holders = new Set<unknown>([...hiddenStateOf(callee).scopes, receiver]);
  for (const holder of holders) {
    if (!isObject(holder) || types.isProxy(holder) || ArrayBuffer.isView(holder)) continue;
    if (types.isWeakMap(holder) && WeakMap.prototype.has.call(holder, object)) return 'key';
    if (types.isWeakSet(holder) && WeakSet.prototype.has.call(holder, object)) return 'key';
    if (types.isMap(holder) && Map.prototype.has.call(holder, object)) return 'key';
    for (const part of partsOf(holder)) {
      if (part === object) keeping = 'value';
      // A module object leads to every other module, the project's too.
      const isModule = isObject(part) && !types.isProxy(part) && Object.hasOwn(part, 'exports');
      if (typeof part === 'object' && !isModule && holders.size < MAX_SEARCHED) holders.add(part);
    }
  }
  return keeping;
}

/** By the copy. The search goes through the inspector, so it is made once. */
const kept = new WeakMap<object, Keeping>();

function keepingOf(given: Given, original: object, copy: object): Keeping {
  if (!kept.has(copy)) kept.set(copy, search(given, original));
  return kept.get(copy);
}

function argumentsFor(copies: unknown[], given: Given, place: Place, main: Walk): unknown[] {
  const { originals, left } = given;
  const changed = changedSince(left, originals);
  if (changed.some(([copy, original]) => keepingOf(given, original, copy))) {
    const reason = 'the package keeps an object that has changed since, and the worker gets that as it was at the call';
    warnOfLostSetup(place, reason, 'change the object before the call, or give the call a copy of it.');
  }
  if (changed.length > 0 || left !== copies) return copies;
  const isNeeded = (original: unknown, at: number): boolean =>
    original !== copies[at] &&
    isObject(original) &&
    holds(main, original) &&
    keepingOf(given, original, copies[at] as object) === 'key';
  return originals.some(isNeeded) ? originals.map((it, at) => (isNeeded(it, at) ? it : copies[at])) : copies;
}

/** If the package has an entry for an object that the payload has too, the worker's call must get that one and not the copy. */
export function withKeptArguments(entry: Entry, main: Walk): Entry {
  const { route, place } = entry;
  if (!route || !place.guessed) return entry;
  const moves = route.moves.map((move) => {
    const given = Array.isArray(move) && givenCalls.get(move);
    return given ? argumentsFor(move, given, place, main) : move;
  });
  return moves.every((move, at) => move === route.moves[at]) ? entry : { ...entry, route: { ...route, moves } };
}

/** A value of the payload travels in its present state, so a call that may have changed it must not do so again. */
export function worksOnPackedValue({ place }: Entry, { walk }: PackedStep, main: Walk): boolean {
  if (!place.guessed || !walk) return false;
  const values = [...walk.nodes.keys()].flatMap((value) => madeOf(value) ?? []);
  const shared = values.filter(({ value, isImmutable }) => !isImmutable && holds(main, value));
  const line = place.at.replace(/\d+$/, '');
  const isInRecipe = shared.every(({ uses }) => uses.some(({ site }) => `${site.at}:`.startsWith(line)));
  if (!isInRecipe) {
    const fix = 'if it sets the package up, do that inside the closure. Otherwise list the package with "setup": [].';
    warnOfLostSetup(place, 'it may have changed a value that travels, and must not do so twice', fix);
  }
  return shared.length > 0;
}
