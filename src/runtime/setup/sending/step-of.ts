// Turns an entry of the journal into the step that travels, as things stand now.
import type { PackageExport } from '../../format/definition';
import { pristineValue } from '../../marking/pristine';
import { isObject } from '../../marking/store';
import { referenceOf } from '../../find/references';
import { indexLazyGlobal } from '../../find/references/globals';
import { remember } from '../../find/references/table';
import type { Entry, History, Move, Route } from '../../journal/setup';
import { pathOf } from '../recording/entries';
import { snapshots } from '../recording/snapshot';
import { startOf } from '../recording/starts';
import type { SetupSite } from '../../format/setup-site';
import { anchored } from './anchors';
import type { CallStep, Step, WriteStep } from '../steps';

/** The objects that make up steps. Like the copies of arguments, nothing changes them once they are made. */
const frames = new WeakSet<object>();

export const frame = <T extends object>(object: T): T => (frames.add(object), object);
export const isUnchanging = (object: object): boolean => frames.has(object) || snapshots.has(object);

const starts = new WeakMap<SetupSite, object>();

/** An object that the walk takes for a reference to an export, as the file at this position imports it. */
export function referenceTo({ module, export: exported }: PackageExport, at: string, value?: unknown): object {
  const folder = at.slice(0, Math.max(at.lastIndexOf('/'), 0));
  const standIn = {};
  remember(standIn, { kind: 'import', module, exported, folder, ...(value !== undefined && { value }) });
  return standIn;
}

function startFor({ site, wrapped }: Route): object {
  const { from, at, keys, kind } = site;
  if (!from) return globalThis;
  let start = starts.get(site);
  if (start) return start;
  const value = kind === 'import' ? undefined : keys.length === 0 ? wrapped : startOf(site);
  starts.set(site, (start = referenceTo(from, at, value)));
  return start;
}

export const callStepOf = (route: Route): CallStep =>
  frame({ kind: 'call', start: startFor(route), moves: frame(pathOf(route)) });

/** Whether the worker has a global of its own by this name, which a write can go into. */
function isPlatformGlobal(key: string | symbol): boolean {
  if (typeof key === 'string') indexLazyGlobal(key);
  const value = pristineValue(globalThis, key);
  return isObject(value) && referenceOf(value)?.kind === 'global';
}

/** The property that an entry leaves to be read when it is packed. All that was done within its value goes with it. */
function livePropertyOf({ route, owner, given, settled }: Entry): [owner: object, path: Move[]] | undefined {
  if (!route) return undefined;
  const path = pathOf(route);
  const [global] = path as [string];
  if (!route.site.from && !isPlatformGlobal(global)) return [globalThis, [global]];
  return owner && !given && !settled ? [owner, path] : undefined;
}

export function liveDescriptorOf(entry: Entry): PropertyDescriptor | undefined {
  const [owner, path] = livePropertyOf(entry) ?? [];
  return owner && path && Object.getOwnPropertyDescriptor(owner, path.at(-1) as string);
}

/** The entries that are not already part of a value which another entry sends. */
export function neededEntries({ entries }: History): Entry[] {
  const live = entries.map((entry) => livePropertyOf(entry)?.[1]);
  if (!live.some(Boolean)) return entries;
  return entries.flatMap((entry, index) => {
    const { route } = entry;
    if (!route) return entry;
    const path = live[index] ?? pathOf(route);
    const holds = (outer: Move[] | undefined, at: number): boolean =>
      !!outer &&
      (outer.length < path.length || (outer.length === path.length && at > index && !!live[index])) &&
      entries[at].route?.site.from?.export === route.site.from?.export &&
      outer.every((key, depth) => key === path[depth]);
    const holder = live.findIndex(holds);
    if (holder < 0) return entry;
    const rest = path.slice(live[holder]!.length);
    return (
      (route.site.from && rest.length > 0 && anchored(entry, liveDescriptorOf(entries[holder])?.value, rest)) || []
    );
  });
}

export function stepOf(entry: Entry): Step {
  const { route, given, settled, anchor } = entry;
  if (!route) return entry.step as Step;
  const start = anchor?.[0] ?? startFor(route);
  const { kind, host, at } = route.site;
  if (kind === 'import') return frame({ kind, host: host && referenceTo({ module: host, export: '*' }, at), start });
  const live = livePropertyOf(entry);
  const moves = frame(anchor?.[1] ?? live?.[1] ?? pathOf(route));
  if (!live && !entry.owner) return frame({ kind: 'call', start, moves });
  const step: WriteStep = frame({ kind: 'write', start, moves });
  if (!live && given) return Object.assign(step, { given: frame(given) });
  const descriptor = live ? liveDescriptorOf(entry) : settled?.[0];
  if (live?.[0] === Symbol && typeof descriptor?.value === 'symbol') return Object.assign(step, { isSymbol: true });
  return Object.assign(step, { descriptor: descriptor && frame(descriptor) });
}
