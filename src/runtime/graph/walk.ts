// The state of one walk over the sender's values. Each object gets one node, however many ways it is reached.
import { markIfBoundMethod } from '../find/bound-methods';
import { findClassChain, type ClassChain } from '../find/class-chain';
import { referenceOf, searchReference } from '../find/references';
import { locationOf } from '../find/references/locate';
import { memberOf, wellKnownName, type Reference } from '../find/references/table';
import type { Usage } from '../format/definition';
import { guardedFunctions } from '../marking/guarded';
import { isObject, store, type PrivateScope } from '../marking/store';
import { idOfSymbol } from '../marking/symbols';
import type { Luggage } from '../marking/transfer';
import { types } from '../platform';
import { areTooMany, MIN_SLOTS, tooLarge, tooManyObjects } from './limits';
import { createNode, Node, type Key, type Value } from './nodes';
import type { Parts, Property, Task } from './parts';
import type { Lookup, OptionalMember, Variable, WeakCollections } from './pending';
import { cannotTravel, foreignSymbol, isProxy } from './refusals';
import type { Code } from './shipped-code';
import type { Step, Trail } from './trail';

/** Writes a long array of plain data by itself, so that what it holds needs no nodes. */
export interface Shortcut {
  /** If it can, it gives the array's node its id. */
  take(node: Node, walk: Walk): boolean;
  /** The objects inside the arrays that it took. */
  readonly ids: ReadonlyMap<unknown, number>;
  /** The bytes of each array that it took. */
  readonly sizes: ReadonlyMap<Node, number>;
}

/** What the other side has already, by number. A reply's can also be listed. */
export type KnownValues = Pick<ReadonlyMap<object, number>, 'get' | 'has'> & Partial<Iterable<[object, number]>>;

export interface WalkOptions {
  createShortcut?(maxBytes: number): Shortcut;
  maxBytes: number;
  ways: readonly Way[];
  /** Adds to a walk that has found all that the value needs, and gives the new root. */
  addToRoot?(walk: Walk, root: Value): Value;
  imports?: false;
  whyNotImported?(location: string[], isNeeded: boolean): [reason: string, fix: string] | undefined;
  /** Classes and prototypes that the other side has, with their numbers there. */
  known?: KnownValues;
  luggage?: Luggage;
  /** Objects that have the private names of a class that is not among their prototypes. */
  strays?: Map<object, PrivateScope[]>;
}

export class Walk {
  readonly nodes = new Map<object | symbol, Node>();
  readonly parts = new Map<Node, Parts>();
  tasks: Task[] = [];
  /** Nodes that travel whole and have not been looked into. */
  wholes: Node[] = [];
  /** Nodes that were only looked at when they were reached, as in `if (socket)`. */
  onlyLookedAt: Task[] = [];
  /** The left sides of `instanceof`. */
  readonly classTested: Task[] = [];
  /** Some right side is a package's, or has a `Symbol.hasInstance`, and may need all of its left side. */
  hasOpaqueInstanceTest = false;
  /** Work that waits until nothing else is left to do, and may find more. */
  deferred: (() => void)[] = [];
  /** Called with the finished graph. */
  readonly finishers: ((root: Value) => void)[] = [];
  /** How often the queues have been cleared. */
  rounds = 0;
  readonly optional: OptionalMember[] = [];
  readonly codes: Code[] = [];
  /** What the graph imports, and whether its code can import more. Set-up goes by these. */
  readonly modules: string[] = [];
  hasLoader = false;
  readonly lookups: Lookup[] = [];
  /** What shipped code names and lets escape, other than as a parent class. */
  escaped?: Set<Node>;
  readonly variables: Variable[] = [];
  /** The primitives that are captures in their own right, for `inspect`. */
  readonly primitives: [Trail, Value][] = [];
  /** Views and URLs, which are settled when all that they may share memory with is known. */
  readonly linked: Node[] = [];
  /** A slice has these in place of a package's prototypes, for the members that it inherits from them. */
  standIns?: Map<object, Node>;
  /** For a reply to refer to: the classes that a package made, such as a record's, and the user's codecs. */
  remadeClasses?: Node[];
  scopes?: Map<PrivateScope, Node>;
  namespaces?: Set<object>;
  weak?: WeakCollections;
  shortcut?: Shortcut;
  shapes?: Map<string, string[]>;
  /** Of the text inside whole values. One string may be held many times over. */
  characters = 0;
  /** What is shipped from now on is named by no shipped code, and is left behind if it cannot travel. */
  isTrying = false;
  private classChains?: Map<object | null, ClassChain>;
  private slots = 0;

  constructor(readonly options: WalkOptions) {}

  /** Ships what `usage` needs of a value. */
  use(value: unknown, usage: Usage, trail: Trail, user?: Code): Value {
    if (!isObject(value)) {
      const primitive = this.whole(value, trail, undefined);
      this.primitives.push([trail, primitive]);
      return primitive;
    }
    const node = this.nodeOf(value, trail, undefined);
    if (usage.whole) this.makeWhole(node, trail, undefined);
    if (usage.whole && !usage.construct) (this.escaped ??= new Set()).add(node);
    if (node.extent !== 'reference') this.tasks.push({ node, usage, trail, user });
    else if (usage.instanceOf && node.kind !== 'global') this.hasOpaqueInstanceTest = true;
    return node;
  }

  whole(value: unknown, from: Trail | undefined, step: Step | undefined): Value {
    if (typeof value === 'string' && from instanceof Node) this.characters += value.length;
    if (!isObject(value)) return typeof value === 'symbol' ? this.symbol(value, { from, step }) : (value as Value);
    const node = this.nodeOf(value, from, step);
    this.makeWhole(node, from, step);
    return node;
  }

  makeWhole(node: Node, from: Trail | undefined, step: Step | undefined): void {
    if (node.extent !== 'slice') return;
    node.extent = 'whole';
    node.from = from;
    node.step = step;
    this.wholes.push(node);
  }

  /** The value's node, which starts as an empty slice. */
  nodeOf(value: object, from: Trail | undefined, step: Step | undefined): Node {
    let node = this.nodes.get(value);
    if (node) return node;
    const guarded = typeof value === 'function' && guardedFunctions.get(value);
    if (guarded) return this.nodeOf(guarded, from, step);
    const known = this.options.known?.get(value);
    markIfBoundMethod(value);
    const isUnmarked = typeof value === 'function' && !store.markOf(value) && !types.isProxy(value);
    const reference = known === undefined && (isUnmarked ? searchReference(value) : referenceOf(value));
    if (reference) node = this.refer(reference, { from, step });
    else if (known !== undefined) node = Object.assign(createNode('known', known), { extent: 'reference' });
    else if (types.isProxy(value)) throw isProxy({ from, step });
    else {
      node = new Node(typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : 'object', value);
      const place = this.options.luggage?.placeOf(value);
      if (place !== undefined) Object.assign(node, { kind: 'known', args: [place, 'memory'], extent: 'reference' });
      node.from = from;
      node.step = step;
    }
    this.nodes.set(value, node);
    if (areTooMany(this.nodes.size)) throw tooManyObjects(this);
    return node;
  }

  refer(reference: Reference, trail: Trail): Node {
    let node = this.nodes.get(reference);
    if (node) return node;
    if (reference.kind === 'global') node = createNode('global', reference.name);
    else if (reference.kind === 'loader') node = createNode('loader', reference.loader, reference.folder);
    else if (reference.kind === 'member') {
      const { owner, key, half } = reference;
      node = createNode('member', this.refer(owner, trail), this.key(key, trail), half);
    } else {
      const refusal = this.options.whyNotImported?.(locationOf(reference), !this.isTrying);
      if (refusal) {
        throw cannotTravel(trail, `comes from the module '${reference.module}', and ${refusal[0]}`, refusal[1]);
      }
      node = createNode('import', ...locationOf(reference));
      this.modules.push(reference.module);
    }
    this.hasLoader ||= reference.kind === 'loader';
    node.extent = 'reference';
    node.from = trail;
    this.nodes.set(reference, node);
    return node;
  }

  key(key: string | symbol, owner: Trail): Key {
    return typeof key === 'string' ? key : this.symbol(key, { from: owner, step: key });
  }

  private symbol(symbol: symbol, trail: Trail): Node {
    let node = this.nodes.get(symbol);
    if (node) return node;
    const [key, name, id] = [Symbol.keyFor(symbol), wellKnownName(symbol), idOfSymbol(symbol)];
    if (name) node = this.refer(memberOf({ kind: 'global', name: 'Symbol' }, name), trail);
    else if (key !== undefined) node = Object.assign(createNode('symbol', key), { extent: 'reference' });
    else if (id) node = Object.assign(createNode('symbol', null, id, symbol.description), { extent: 'reference' });
    else throw foreignSymbol(trail, symbol);
    this.nodes.set(symbol, node);
    return node;
  }

  clearQueues(): void {
    this.tasks = [];
    this.wholes = [];
    this.onlyLookedAt = [];
    this.deferred = [];
    this.rounds++;
  }

  partsOf(node: Node): Parts {
    let parts = this.parts.get(node);
    if (!parts) this.parts.set(node, (parts = { properties: new Map() }));
    return parts;
  }

  propertyOf(node: Node, key: string | symbol, descriptor: PropertyDescriptor): Property {
    const { properties } = this.partsOf(node);
    let property = properties.get(key);
    if (!property) properties.set(key, (property = { descriptor }));
    return property;
  }

  /** The class chain of the objects that have this prototype. */
  classChain(prototype: object | null): ClassChain {
    let classChain = (this.classChains ??= new Map()).get(prototype);
    if (!classChain) this.classChains.set(prototype, (classChain = findClassChain(prototype)));
    return classChain;
  }

  /** Call this before copying a node's entries. Each takes a byte at least, so a hopeless walk ends early. */
  reserve(node: Node, slots: number): void {
    this.slots += slots;
    if (this.slots > MIN_SLOTS && this.slots > this.options.maxBytes) throw tooLarge(this, [node, slots]);
  }
}

export interface Graph {
  root: Value;
  walk: Walk;
}

/** How one value travels. */
export interface Carrier {
  /** Gives the node its kind and its arguments, or throws the refusal. It is called only if the value is needed whole. */
  ship(walk: Walk, node: Node): void;
  /** Any look into the value takes it whole. Otherwise only running a package's code on it does. */
  isIndivisible?: boolean;
  /** Whether this look into the value takes it whole, though others do not. */
  isNeededWhole?(usage: Usage): boolean;
  /** Of a function: all that it hands its `this` to. Without this list, `owner.fn()` needs all of `owner`. */
  passesReceiverTo?: readonly unknown[];
}

/**
 * It is asked of plain data too, so it must be quick to say no. It throws nothing: a refusal belongs in `ship`.
 * With `isOnlyRead`, only a carrier that is indivisible counts.
 */
export type Way = (value: object, walk: Walk, isOnlyRead?: boolean) => Carrier | undefined;
