// Adds to the journal, and keeps it bounded.
import { pristineDescriptor } from '../../marking/pristine';
import { isObject } from '../../marking/store';
import { historyOf, journal, type Entry, type History, type Move, type Route } from '../../journal/setup';
import { BUILT_INS, globalSubject } from '../../journal/subjects';
import type { Place, SetupSite } from '../../format/setup-site';
import { slotOf } from './slots';
import { snapshot } from './snapshot';

const MAX_PER_SITE = 1000;
const MAX_PER_GUESSED_SITE = 100;

/** Each side keeps its own. */
const NEVER_CARRIED = new Set<unknown>(['console', 'process']);

export const pathOf = ({ site, moves }: Route): Move[] => [...site.keys, ...moves];

function historyFor(route: Route): History | undefined {
  const { subject, users = [], from } = route.site;
  if (from) return historyOf({ name: subject ?? BUILT_INS, users });
  const key = pathOf(route)[0] as string | symbol;
  if (NEVER_CARRIED.has(key)) return undefined;
  // The language's own globals are the ones that are not enumerable.
  const isBuiltIn = pristineDescriptor(globalThis, key)?.enumerable === false;
  return historyOf({ name: isBuiltIn ? BUILT_INS : globalSubject(key), users: isBuiltIn ? [] : users });
}

export function lose(route: Route, reason: string): void {
  historyFor(route)?.lost.set(route.site, reason);
}

const warnedPlaces = new WeakMap<SetupSite, Place>();

/** For one run of a site that cannot be repeated. Unlike `lose`, it lets the site's other runs be recorded. */
export function warnOf(site: SetupSite, reason: string, moves: Move[] = []): void {
  if (!warnedPlaces.has(site)) warnedPlaces.set(site, { ...site });
  historyFor({ site, wrapped: undefined, moves })?.lost.set(warnedPlaces.get(site)!, reason);
}

function hasRoom(history: History, { site }: Route): boolean {
  const limit = site.guessed ? MAX_PER_GUESSED_SITE : MAX_PER_SITE;
  if (history.entries.length < limit || history.entries.filter(({ place }) => place === site).length < limit) {
    return true;
  }
  history.lost.set(site, `it ran more than ${limit} times`);
  // A call that runs this often is hardly set-up, and every payload would carry it.
  if (site.guessed) history.entries = history.entries.filter(({ place }) => place !== site);
  return false;
}

/** A call that adds may have read the settings of its time, so only those after the last such call can be replaced. */
function removeReplaced({ entries }: History, slot: string): void {
  for (let index = entries.length - 1; index >= 0 && entries[index].slot !== undefined; index--) {
    if (entries[index].slot === slot) return void entries.splice(index, 1);
  }
}

function add(history: History, route: Route, details: Partial<Entry>): Entry | undefined {
  history.version++;
  if (details.slot !== undefined) removeReplaced(history, details.slot);
  if (history.lost.has(route.site) && details.slot === undefined) return undefined;
  if (!hasRoom(history, route)) return undefined;
  const entry: Entry = { place: route.site, order: ++journal.turns, route, ...details };
  history.entries.push(entry);
  return entry;
}

const slotFor = (route: Route): string => `${route.site.from?.module ?? ''} ${slotOf(namedPath(route))}`;

/** `default`, `*` and `=` are ways to import the same module. */
function namedPath(route: Route): Move[] {
  const exported = route.site.from?.export;
  return exported && !['default', '*', '='].includes(exported) ? [exported, ...pathOf(route)] : pathOf(route);
}

export function addCall(route: Route, given: unknown[], collection?: object): void {
  const history = historyFor(route);
  if (!history) return;
  const { kind } = route.site;
  if (kind !== 'once') {
    return void add(history, route, { slot: kind === 'setting' ? slotFor(route) : undefined, collection });
  }
  const identities = [
    namedPath(route)
      .filter((move) => !Array.isArray(move))
      .join('.'),
    ...given,
  ];
  const isRepeat = (entry: Entry): boolean =>
    entry.identities?.length === identities.length && identities.every((it, at) => it === entry.identities?.[at]);
  if (!history.entries.some(isRepeat)) add(history, route, { identities });
}

/** A package's own objects that set-up has put others in the place of. It may put them back. */
const displaced = new WeakSet<object>();

/** A write into such an object is not replaced by one into its successor. */
function spareDisplaced(history: History, slot: string, owner: object): void {
  const earlier = history.entries.findLast((entry) => entry.slot === slot);
  if (!earlier?.owner || earlier.owner === owner || !displaced.has(earlier.owner)) return;
  earlier.slot = `${slot} displaced`;
  history.entries = history.entries.filter((entry) => entry === earlier || entry.slot !== earlier.slot);
}

/** A key that is written again keeps its place among the object's keys, so its entry keeps its turn among other writes. */
function rewriteInPlace(history: History, route: Route, slot: string, owner: object): boolean {
  const { entries } = history;
  const index = entries.findLastIndex((entry) => entry.slot === slot || !entry.owner || !!entry.given);
  if (entries[index]?.slot !== slot || entries[index].owner !== owner) return false;
  entries[index] = { place: route.site, order: entries[index].order, route, slot, owner };
  history.version++;
  journal.turns++;
  return true;
}

/** `before` is the property that the write replaced, and `given` what a setter received. */
export function addWrite(route: Route, owner: object, before: PropertyDescriptor | undefined, given?: [unknown]): void {
  const history = historyFor(route);
  if (!history) return;
  // Running a setter does not replace the write that defined it.
  const slot = `${slotFor(route)}${given ? '<' : '='}`;
  if (isObject(before?.value) && before.value === pristineDescriptor(owner, route.moves.at(-1) as string)?.value) {
    displaced.add(before.value);
  }
  spareDisplaced(history, slot, owner);
  if (before && !given && rewriteInPlace(history, route, slot, owner)) return;
  const entry = add(history, route, { slot, owner, given });
  const earlier = history.entries.findLast((other) => other !== entry && other.slot === slot);
  if (entry && earlier) earlier.settled ??= [snapshot(before)];
}

export function addImport(route: Route): void {
  const history = historyFor(route) as History;
  const { from, precedes } = route.site;
  const isSame = (entry: Entry): boolean =>
    entry.route?.site.kind === 'import' && entry.identities?.[0] === from?.module;
  const entry = history.entries.some(isSame) ? undefined : add(history, route, { identities: [from?.module] });
  if (!entry || !precedes) return;
  const isLater = ({ place }: Entry): boolean => precedes.includes(place.at.replace(/:\d+:\d+$/, ''));
  const all = [...journal.histories.values()].flatMap(({ entries }) => entries);
  const next = Math.min(...all.filter(isLater).map(({ order }) => order));
  if (next === Infinity) return;
  const previous = Math.max(0, ...all.map(({ order }) => order).filter((order) => order < next));
  entry.order = (previous + next) / 2;
  history.entries.sort((a, b) => a.order - b.order);
}
