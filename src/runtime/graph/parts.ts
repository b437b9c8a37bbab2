// What narrowing gathers of an object, and the work that is queued for it.
import type { Usage } from '../format/definition';
import { Node, type Value } from './nodes';
import type { Code } from './shipped-code';
import type { Trail } from './trail';

export interface Property {
  descriptor: PropertyDescriptor;
  value?: Value;
  get?: Value;
  set?: Value;
}

/** A node that gathers its properties one by one: a slice, a prototype, a namespace or a function. */
export interface Parts {
  properties: Map<string | symbol, Property>;
  /** Some member of it was asked for, whether or not there is one. */
  isRead?: true;
  called?: Map<PropertyKey, Node[]>;
  written?: Set<PropertyKey>;
  code?: Code;
  /** Why its code stays behind. */
  skipped?: string;
  hasStatics?: true;
  /** It is a prototype or a namespace that travels whole. */
  isComplete?: true;
}

export interface Task {
  node: Node;
  usage: Usage;
  trail: Trail;
  /** The function whose usage this is. */
  user: Code | undefined;
}
