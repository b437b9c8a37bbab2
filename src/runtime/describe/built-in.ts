import type { NodeKind } from '../format/node-kinds';
import type { Node, Value } from '../graph/nodes';
import type { Walk } from '../graph/walk';

/** One kind of object that keeps its contents in internal slots. It is listed in `built-ins.ts`. */
export interface BuiltIn {
  /** `base` names the nearest built-in prototype. */
  is(object: object, base: string | undefined): boolean;
  /** Gives the node its kind and its contents. Returns the type that its copy is created as. */
  ship(walk: Walk, node: Node): string;
  /** The own keys that travel, if not all do. */
  keptKeys?(keys: (string | symbol)[], object: object): (string | symbol)[];
}

export function become(node: Node, kind: NodeKind, ...args: Value[]): void {
  node.kind = kind;
  node.args = args;
}
