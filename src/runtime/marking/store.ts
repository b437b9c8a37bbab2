// Where marks are kept. Every copy of this package in a realm shares one store, so its shape is a versioned format.
import type { Template } from '../format/template';
import type { ClassDefinition, ObjectDefinition, PrivateAccess, PrivateName, Scope } from '../format/definition';

export type AnyFunction = (...args: unknown[]) => unknown;

/** One evaluation of a class or an object literal. */
export interface Owner {
  definition: ObjectDefinition | ClassDefinition;
  scope?: Scope;
  /** The class, or the object. */
  value: object;
  /** Private methods and accessors, by their index among the members. */
  privateMembers?: Map<number, AnyFunction>;
}

/** How the sender gives an object the private names of its own class. It has one of the two ways. */
export interface Revival {
  create?(prototype: object): object;
  adopt?(object: object): void;
  access: PrivateAccess;
}

/** The private names of one evaluation of a class, compiled here or rebuilt from a payload. */
export interface PrivateScope {
  classId?: string;
  names: PrivateName[];
  prototype?: object;
  /** The class, if it was compiled here. */
  type?: object;
  /** Scopes that have the same object here have the very same names. */
  readonly twins?: object;
  revival?(): Revival | undefined;
  /** Whether the object has the class's instance names, or its static ones. */
  has(object: object, isStatic: boolean): boolean;
  reader(name: string): ((object: object) => unknown) | undefined;
  member(name: string, form: 'method' | 'get' | 'set'): AnyFunction | undefined;
}

/** What a function that came in a payload was made from, so that it can be packed again. */
export interface UnpackedMark {
  kind: 'unpacked';
  template: Template;
  receiver: unknown;
  parentClass: unknown;
  privates?: PrivateScope;
  /** The values of the template's captures, then where `super` looks. */
  bound: unknown[];
}

export type Mark =
  | UnpackedMark
  | { kind: 'function'; definition: string; scope?: Scope; copies?: unknown[] }
  | { kind: 'member'; owner: Owner; index: number }
  | { kind: 'class'; owner: Owner }
  | { kind: 'bound'; target: AnyFunction; args: unknown[] }
  | { kind: 'per-worker'; id: string; create: () => unknown };

export interface ImportedValue {
  read(): unknown;
  module: string;
  exported: string;
  fallback: boolean;
  /** Of the importing file, in a monorepo. */
  folder?: string;
}

export interface Codec {
  type: object;
  encode(value: unknown): unknown;
  decode(wire: unknown): unknown;
}

interface Store {
  /** Keeps the first mark that a function is given. A string is a `FunctionDefinition`, left unparsed. */
  stamp(target: object, mark: Mark | string, scope?: Scope): void;
  markOf(target: object): Mark | undefined;
  /** Marked classes, by their prototypes. */
  classes: WeakMap<object, Owner>;
  /** By the class and by its prototype. */
  privateScopes: WeakMap<object, PrivateScope>;
  /** Functions that an object literal holds but did not define. */
  foreign: WeakSet<object>;
  imports: ImportedValue[];
  /** By the prototype of the class. */
  codecs: WeakMap<object, Codec>;
}

function createStore(): Store {
  class Identity {
    constructor(target: object) {
      return target;
    }
  }
  // The parent's constructor returns the target, which so gets private fields: invisible, and cheaper than a WeakMap.
  class Stamp extends Identity {
    #mark: Mark | string;
    #scope: Scope | undefined;

    constructor(target: object, mark: Mark | string, scope: Scope | undefined) {
      super(target);
      this.#mark = mark;
      this.#scope = scope;
    }

    static stamp(target: object, mark: Mark | string, scope?: Scope): void {
      // Catching the error of a second stamp would cost more than asking: V8 does not inline `super()` within a `try`.
      if (!(#mark in target)) new Stamp(target, mark, scope);
    }

    static markOf(target: object): Mark | undefined {
      if (!(#mark in target)) return undefined;
      const mark = target.#mark;
      return typeof mark === 'string' ? { kind: 'function', definition: mark, scope: target.#scope } : mark;
    }
  }
  const { stamp, markOf } = Stamp;
  return {
    stamp,
    markOf,
    classes: new WeakMap(),
    privateScopes: new WeakMap(),
    foreign: new WeakSet(),
    imports: [],
    codecs: new WeakMap(),
  };
}

/** The realm's one value of this name, whichever copy of the package asks first. */
export function sharedValue<T>(name: string, create: () => T): T {
  const key = Symbol.for(name);
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: create(), configurable: true });
  return (globalThis as Record<symbol, T | undefined>)[key] ?? create();
}

export const STORE_NAME = 'enclose-ts.marks.1';

export const store: Store = sharedValue(STORE_NAME, createStore);

/** Spares a program that declares no codec the search for them. */
export const hasCodecs = sharedValue('enclose-ts.has-codecs.1', () => ({ value: false }));

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** The marked class that this is, or is the prototype of. */
export function ownerOf(object: object): Owner | undefined {
  const mark = store.markOf(object);
  return mark?.kind === 'class' ? mark.owner : store.classes.get(object);
}

/** The marked classes with this id that `anchor` is, extends or is an instance of. A mixin may be there twice. */
export function classesOf(anchor: unknown, classId: string): Owner[] {
  const owners: Owner[] = [];
  for (let link = anchor; isObject(link); link = Object.getPrototypeOf(link)) {
    const owner = ownerOf(link);
    if (owner && (owner.definition as ClassDefinition).id === classId) owners.push(owner);
  }
  return owners;
}

/** The one that code means. If it `named` the class, the anchor is that very class. */
export function findClass(anchor: unknown, classId: string, named = false): Owner | undefined {
  const owners = classesOf(anchor, classId);
  return named || owners.length === 1 ? owners[0] : undefined;
}
