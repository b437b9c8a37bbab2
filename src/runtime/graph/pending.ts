// What the walk notes as it goes, and can settle only when it has seen more.
import type { Reference } from '../find/references/table';
import type { SharedVariable } from '../format/definition';
import type { Node, Value } from './nodes';
import type { Trail } from './trail';

/** One function's, or one module namespace's, way to a variable. */
export interface Variable {
  get: SharedVariable[0];
  set?: SharedVariable[1];
  /** Its value, unless this user only writes it. */
  shipped?: [Value];
  isDead?: boolean;
  /** Only a namespace can do without a cell, when no shipped code assigns the variable. */
  isExport?: true;
  link(cell: Node): void;
}

export interface OptionalMember {
  holder: object;
  name: string;
  label: string;
  /** It stays behind unless it is mentioned, or code may get at its class through `constructor`. */
  isData?: boolean;
  /** It holds an object that is no function. */
  holdsObject?: boolean;
  /** It was not compiled, so there is no point in trying. */
  isLost?: boolean;
  /** A static one. It is shipped together with the first member that names it. */
  isPrivateField?: boolean;
  ship(): unknown;
  stub(message: string): unknown;
}

/** What is found under `key`, from `start` upwards, runs with the receiver as `this`. */
export interface Lookup {
  start: object;
  key: string | symbol;
  /** Otherwise it runs only if it is an accessor. */
  isCall: boolean;
  /** Or as an argument, if it `isPassed`. */
  receiver: Node;
  isPassed?: boolean;
  trail: Trail;
}

export interface WeakCollection {
  node: Node;
  /** The walk's values that it has not been asked about. The iterator is never run to its end, so it sees new ones. */
  unasked: Iterator<object | symbol>;
  asked: number;
  shipped: Set<unknown>;
}

export interface WeakCollections {
  all: WeakCollection[];
  /** What the worker has of its own and shipped code can get at, with the way to each. */
  owned: Map<unknown, Reference>;
  explored: Set<unknown>;
  /** The size of the walk when `owned` was last brought up to date. */
  size: number;
}
