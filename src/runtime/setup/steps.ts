// A step is one piece of set-up as it travels. `start` is a package's export or the global object, by reference.
import type { Application, Move } from '../journal/setup';

export interface CallStep {
  kind: 'call';
  start: unknown;
  moves: Move[];
}

export interface WriteStep {
  kind: 'write';
  start: unknown;
  /** The last is the key that is written. */
  moves: Move[];
  /** A setter is given this. */
  given?: [unknown];
  /** Otherwise the property is defined so, or deleted if there is none. */
  descriptor?: PropertyDescriptor;
  /** It is a new member of `Symbol`, which each side makes for itself. */
  isSymbol?: true;
}

/** Rebuilding the step imports the module, and that is all. */
export interface ImportStep {
  kind: 'import';
  host?: unknown;
  start: unknown;
}

/** One entry of `reflect-metadata`, on the holder, its prototype, or the function of one of their methods. */
export interface Metadata {
  isStatic: boolean;
  member?: string | symbol;
  isOnMethod?: true;
  key: unknown;
  value: unknown;
}

export interface DecorationStep {
  kind: 'decorations';
  /** The module that gives `Reflect` its metadata, unless the set-up of the built-ins imports one. */
  polyfill?: unknown;
  holder: object;
  applied: { call: CallStep; application?: Application }[];
  metadata: Metadata[];
  added: (string | symbol)[];
}

export type Step = CallStep | WriteStep | ImportStep | DecorationStep;

/** What `reflect-metadata` adds to `Reflect`. */
export interface MetadataApi {
  getOwnMetadataKeys?(target: object, member?: string | symbol): unknown[];
  getOwnMetadata?(key: unknown, target: object, member?: string | symbol): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object, member?: string | symbol): void;
}

export const sideOf = (holder: object, isStatic: boolean): object =>
  isStatic ? holder : (holder as { prototype: object }).prototype;
