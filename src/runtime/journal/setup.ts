// The set-up that this realm has done. Every copy of this package in a realm shares it, so its shape is a format.
import { sharedValue } from '../marking/store';
import type { Place, SetupSite } from '../format/setup-site';
import type { Subject } from './subjects';

/** A member's key, or the arguments of a call. */
export type Move = string | symbol | unknown[];

/** A way from a site's start to a value. */
export interface Route {
  site: SetupSite;
  /** The value that the site wrapped. */
  wrapped: unknown;
  moves: Move[];
}

export interface Entry {
  place: Place;
  /** Its turn among all the entries of the realm. */
  order: number;
  /** A later entry with the same slot replaces it. An entry with none adds to the subject for good. */
  slot?: string;
  /** What the project did. An entry that came in a payload has its `step` instead. */
  route?: Route;
  step?: unknown;
  /** For a write: the object, whose last move is the key. */
  owner?: object;
  /** For a call that changes an array, a map or a set: that. */
  collection?: object;
  /** Its path no longer leads a worker there, so it starts at this object of the package's, with these moves. */
  anchor?: [start: object, moves: Move[]];
  /** The write went to a setter, which was given this. */
  given?: [unknown];
  /** The property as it was when a call came to rely on it. Otherwise it is read when it is packed. */
  settled?: [PropertyDescriptor | undefined];
  /** The arguments themselves, to recognise a repeated call. */
  identities?: unknown[];
}

export interface History extends Subject {
  entries: Entry[];
  /** Counts every change. */
  version: number;
  /** What cannot be repeated, with the reason. */
  lost: Map<Place, string>;
  /** The realm that the received entries came from. */
  origin?: string;
}

/** What a legacy decorator is given beside its target, or the context of a standard one. */
export type Application =
  | { isStatic: boolean; key?: string | symbol; parameter?: number }
  | { isStatic: boolean; key?: string | symbol; kind: string };

/** What was done to one class, or to another holder of metadata. */
export interface Decorations {
  /** Packages' decorators, and the calls of packages that the project's decorators made. */
  applied: { route: Route; application?: Application }[];
  /** The members that may have metadata. */
  keys: Set<string | symbol>;
  /** The properties that packages' decorators added to the class or its prototype. */
  added: Set<string | symbol>;
  /** The step that decorated it, if it came in a payload. */
  received?: object;
}

interface Journal {
  realm: string;
  histories: Map<string, History>;
  turns: number;
  decorations: WeakMap<object, Decorations>;
  hasDecorations: boolean;
}

export const journal: Journal = sharedValue('enclose-ts.setup.1', () => ({
  realm: Math.random().toString(36).slice(2),
  histories: new Map(),
  turns: 0,
  decorations: new WeakMap(),
  hasDecorations: false,
}));

export function historyOf({ name, users }: Subject): History {
  let history = journal.histories.get(name);
  if (!history) journal.histories.set(name, (history = { name, users: [], entries: [], version: 0, lost: new Map() }));
  for (const user of users) if (!history.users.includes(user)) history.users.push(user);
  return history;
}

export const createDecorations = (): Decorations => ({ applied: [], keys: new Set(), added: new Set() });

export function decorationsOf(holder: object): Decorations {
  const decorations = journal.decorations.get(holder) ?? createDecorations();
  journal.decorations.set(holder, decorations);
  journal.hasDecorations = true;
  return decorations;
}
