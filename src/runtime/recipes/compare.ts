// Compares the sender's value with one that its recipe has just built. A difference in a property that code can reach
// becomes a patch, which the worker applies. Any other difference means that the recipe is not the whole story.
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import { contentsOf, entriesOf, keysOf, kinOf, obstacleOf, secretsOf, textOf } from './anatomy';
import { Failure } from './failure';
import { access } from './program';

/** Where an object is. */
export interface Place {
  /** For messages. */
  label: string;
  /** The code that reaches it in the recipe's program, if any can. */
  code?: string;
  /** The same, as the slot of a value and the keys from there. */
  route?: [slot: number, ...keys: string[]];
}

export type Patch = { place: Place } & (
  | { kind: 'define'; key: string; descriptor: PropertyDescriptor }
  | { kind: 'delete'; key: string }
  | { kind: 'order'; keys: string[] }
  | { kind: 'freeze' }
);

type Pair = [own: object, built: object, place: Place];

const MAX_OBJECTS = 500_000;
const MAX_LABEL = 80;

const hidden = ({ label }: Place, name: string): Place => ({ label: label.length > MAX_LABEL ? label : label + name });

function child(place: Place, key: string | symbol): Place {
  if (typeof key === 'symbol') return hidden(place, `[${key.toString()}]`);
  const { code, route } = place;
  return { ...hidden(place, access(key)), code: code && code + access(key), route: route && [...route, key] };
}

const differs = ({ label }: Place): Failure =>
  new Failure(`\`${label}\` is not what those calls give when they are made again`);

const isTable = (value: unknown): value is WeakMap<object, unknown> | WeakSet<object> =>
  types.isWeakMap(value) || types.isWeakSet(value) || types.isMap(value) || types.isSet(value);

export const lookUp = (table: WeakMap<object, unknown> | WeakSet<object>, key: object): unknown =>
  types.isWeakMap(table) || types.isMap(table)
    ? (types.isMap(table) ? Map : WeakMap).prototype.get.call(table, key)
    : (types.isSet(table) ? Set : WeakSet).prototype.has.call(table, key);

function areAlike(own: object, built: object): boolean {
  if (typeof own !== typeof built || types.isProxy(own) !== types.isProxy(built)) return false;
  if (types.isProxy(own)) return true;
  if (typeof own === 'function') return !store.markOf(own) && textOf(own) === textOf(built);
  const [prototype, other] = [own, built].map((object) => Object.getPrototypeOf(object) as object | null);
  const nameOfClass = (object: object | null): unknown => object?.constructor?.name;
  if (
    prototype !== other &&
    (nameOfClass(prototype) !== nameOfClass(other) || store.classes.has(prototype as object))
  ) {
    return false;
  }
  const [entries, others] = [entriesOf(own), entriesOf(built)];
  return (
    contentsOf(own) === contentsOf(built) &&
    entries.length === others.length &&
    entries.every((entry, index) => isObject(entry) || typeof entry === 'symbol' || Object.is(entry, others[index]))
  );
}

export class Comparison {
  readonly patches: Patch[] = [];
  /** The sender's objects that have a counterpart of their own in the built value. */
  readonly pairs = new Map<object, Pair>();
  /** Those whose hidden state can change by itself. */
  readonly volatile: object[] = [];
  /** The package's own objects, which both values use, with the code that reaches them if any can. */
  readonly shared = new Map<object, string | undefined>();
  /** Shared collections that keep something about one of the sender's objects, or may come to. */
  readonly tables = new Set<WeakMap<object, unknown> | WeakSet<object>>();
  private readonly taken = new Set<unknown>();
  private readonly symbols = new Map<symbol, symbol>();
  private readonly kins = new Set<object>();
  /** What code can reach is paired first, so that each object gets a way for its patches if it has one. */
  private readonly visible: Pair[] = [];
  private readonly unseen: [own: unknown, built: unknown, place: Place][] = [];
  private readonly weak: [own: Map<object, unknown>, built: Map<object, unknown>, place: Place][] = [];

  /** `originals` gives what a stand-in of the trial stood for. The `scratch` keys are left out. */
  constructor(
    private readonly originals: Map<unknown, unknown>,
    private readonly scratch: string[],
  ) {}

  /** Throws a `Failure` at a difference that no patch can mend. */
  run(roots: Pair[]): void {
    for (const [own, built, place] of roots) if (!this.match(own, built, place)) throw differs(place);
    do {
      while (this.visible.length > 0 || this.unseen.length > 0) {
        for (const pair of this.visible) this.compare(pair);
        this.visible.length = 0;
        for (const [own, built, place] of this.unseen.splice(0)) {
          if (!this.match(own, built, place)) throw differs(place);
        }
      }
    } while (this.followTables());
    for (const [own, built, place] of this.weak) if (own.size > 0 || built.size > 0) throw differs(place);
  }

  private match(own: unknown, built: unknown, place: Place): boolean {
    if (Object.is(own, built) || (isObject(built) && this.originals.get(built) === own && own !== undefined)) {
      if (isObject(own)) this.share(own, place.code);
      return true;
    }
    if (typeof own === 'symbol' && typeof built === 'symbol') return this.matchSymbols(own, built);
    if (!isObject(own) || !isObject(built) || this.originals.has(built)) return false;
    if (this.pairs.has(own)) return this.pairs.get(own)?.[1] === built;
    if (this.taken.has(built) || !areAlike(own, built)) return false;
    if (this.pairs.size > MAX_OBJECTS) throw new Failure('it is too large to be checked');
    const pair: Pair = [own, built, place];
    this.pairs.set(own, pair);
    this.taken.add(built);
    this.visible.push(pair);
    return true;
  }

  private matchSymbols(own: symbol, built: symbol): boolean {
    if (own.description !== built.description) return false;
    if (!this.symbols.has(own)) this.symbols.set(own, built);
    return this.symbols.get(own) === built;
  }

  private share(object: object, code?: string): void {
    if (!this.shared.get(object)) this.shared.set(object, code);
    if (isTable(object)) this.tables.add(object);
  }

  private compare(pair: Pair): void {
    const [own, built, place] = pair;
    const obstacle = obstacleOf(own);
    if (obstacle) throw new Failure(`\`${place.label}\` is ${obstacle}`);
    this.compareSecrets(pair);
    if (types.isProxy(own)) return;
    const { neighbours } = kinOf(own);
    if (!this.kins.has(neighbours)) for (const neighbour of neighbours) this.share(neighbour);
    this.kins.add(neighbours);
    this.unseen.push([Object.getPrototypeOf(own), Object.getPrototypeOf(built), hidden(place, '.<prototype>')]);
    const others = entriesOf(built);
    entriesOf(own).forEach((entry, index) => {
      const at = types.isMap(own) ? `[${index >> 1}][${index % 2}]` : `[${index}]`;
      const within = { ...hidden(place, '.<entry>'), code: place.code && `[...${place.code}]${at}` };
      if (!this.match(entry, others[index], within)) throw differs(within);
    });
    this.compareProperties(pair);
  }

  private compareSecrets([own, built, place]: Pair): void {
    const secrets = secretsOf(own);
    const others = secrets && secretsOf(built);
    if (!secrets) return;
    if (secrets.named.length !== others?.named.length) throw differs(place);
    secrets.named.forEach(([name, value], index) => {
      this.unseen.push([value, others.named[index][1], hidden(place, name[0] === '#' ? `.${name}` : `.<${name}>`)]);
    });
    if (secrets.isVolatile) this.volatile.push(own);
    if (secrets.entries.size + others.entries.size > 0) this.weak.push([secrets.entries, others.entries, place]);
  }

  private compareProperties([own, built, place]: Pair): void {
    const patch = (change: Patch, where: Place): void => {
      if (!where.code || Object.isFrozen(built)) throw differs(where);
      this.patches.push(change);
    };
    const [keys, others] = [own, built].map((object) =>
      keysOf(object).filter((key) => !this.scratch.includes(key as string)),
    );
    const [names, otherNames] = [keys, others].map((list) => list.filter((key) => typeof key === 'string'));
    const otherSymbols = others.slice(otherNames.length);
    if (keys.length - names.length !== otherSymbols.length) throw differs(place);
    keys.forEach((key, index) => {
      const otherKey = typeof key === 'string' ? key : otherSymbols[index - names.length];
      const descriptor = Object.getOwnPropertyDescriptor(own, key) as PropertyDescriptor;
      const other = Object.getOwnPropertyDescriptor(built, otherKey);
      const isData = 'value' in descriptor;
      if (isData && !isObject(descriptor.value) && other && 'value' in other && key === otherKey) {
        if (Object.is(descriptor.value, other.value)) return;
      }
      const here = child(place, key);
      if (!this.match(key, otherKey, here)) throw differs(here);
      if (!isData) {
        if (!other || 'value' in other) throw differs(here);
        this.unseen.push([descriptor.get, other.get, hidden(here, '')], [descriptor.set, other.set, hidden(here, '')]);
      } else if (!other || !('value' in other) || !this.match(descriptor.value, other.value, here)) {
        if (other && !other.configurable && !other.writable) throw differs(here);
        patch({ kind: 'define', place, key: key as string, descriptor }, here);
      }
    });
    const kept = otherNames.filter((key) => Object.hasOwn(own, key));
    for (const key of kept.length < otherNames.length ? otherNames : []) {
      if (!Object.hasOwn(own, key)) patch({ kind: 'delete', place, key }, child(place, key));
    }
    const isIndex = (key: string): boolean => /^\d+$/.test(key);
    const ordered = Array.isArray(own) ? [] : names.filter((key) => !isIndex(key));
    if (ordered.length > 0 && kept.filter((key) => !isIndex(key)).some((key, index) => key !== ordered[index])) {
      if (place.code) patch({ kind: 'order', place, keys: ordered }, place);
      else throw differs(place);
    }
    if (place.code && Object.isFrozen(own) && !Object.isFrozen(built)) patch({ kind: 'freeze', place }, place);
  }

  /** Compares what collections keep under paired keys, and says whether there was more to compare. */
  private followTables(): boolean {
    for (const [own, built, place] of this.weak) {
      for (const [key, value] of own) {
        const otherKey = this.pairs.get(key)?.[1] ?? key;
        if (!built.has(otherKey)) continue;
        this.unseen.push([value, built.get(otherKey), hidden(place, '.<entry>')]);
        own.delete(key);
        built.delete(otherKey);
      }
    }
    for (const table of this.tables) {
      for (const [own, built, place] of this.pairs.values()) {
        const [kept, other] = [lookUp(table, own), lookUp(table, built)];
        if (kept === other) continue;
        const within = hidden(place, '.<in a table of the package>');
        if (!this.match(kept, other, within)) throw differs(within);
      }
    }
    return this.unseen.length > 0 || this.visible.length > 0;
  }
}
