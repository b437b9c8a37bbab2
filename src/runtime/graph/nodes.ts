// The intermediate form. A node is first created from its `args`, and later filled, which is what allows cycles.
import { ACCESSOR, CONFIGURABLE, ENUMERABLE, NONE, ORDINARY, WRITABLE, type NodeKind } from '../format/node-kinds';
import type { Step, Trail } from './trail';

/** Bytes are only ever the argument of a buffer. */
export type Value = undefined | null | boolean | number | bigint | string | Uint8Array | Node;
export type Key = string | Node;

/** Gives an object a class's private names. */
export interface Brand {
  scope: Node;
  isStatic: boolean;
  fields: Value[];
}

export class Node implements Trail {
  args: Value[] = NONE;
  /** An array's elements, a map's keys and values, a set's members, or what a function or a private scope binds. */
  items: Value[] = NONE;
  /** Objects of one shape share this array. */
  keys: Key[] = NONE;
  values: Value[] = NONE;
  /** One for each key. Absent if all are `ORDINARY`. */
  flags: number[] | undefined = undefined;
  /** The prototype, if it is not the one that the node is created with. */
  parent: Node | null | undefined = undefined;
  brands: Brand[] | undefined = undefined;
  /** An index into `INTEGRITY_LEVELS`. */
  integrity = 0;

  /** How much of `source` travels. A `reference` is found on the worker. */
  extent: 'slice' | 'whole' | 'reference' = 'slice';
  from: Trail | undefined = undefined;
  step: Step | undefined = undefined;
  /** Its place in the search for cycles, and then in the order of creation. */
  order = -1;
  id = -1;

  constructor(
    public kind: NodeKind,
    /** The sender's value. A node that the walk made up has none. */
    readonly source?: object,
  ) {}
}

export function createNode(kind: NodeKind, ...args: Value[]): Node {
  const node = new Node(kind);
  node.args = args;
  return node;
}

export function flagsOf(descriptor: PropertyDescriptor): number {
  const shared = (descriptor.enumerable ? ENUMERABLE : 0) | (descriptor.configurable ? CONFIGURABLE : 0);
  return shared | (descriptor.writable ? WRITABLE : descriptor.writable === undefined ? ACCESSOR : 0);
}

export function integrityOf(object: object): number {
  if (Object.isExtensible(object)) return 0;
  // V8 overlooks an array's length when it says that the array is frozen.
  const hasWritableLength = Array.isArray(object) && Object.getOwnPropertyDescriptor(object, 'length')?.writable;
  return Object.isFrozen(object) && !hasWritableLength ? 3 : Object.isSealed(object) ? 2 : 1;
}

/** Adds a property. The node's `keys` must be its own. */
export function addProperty(node: Node, key: Key, value: Value, flags: number): void {
  if (node.keys === NONE) [node.keys, node.values] = [[], []];
  if (flags !== ORDINARY) node.flags ??= node.keys.map(() => ORDINARY);
  node.keys.push(key);
  node.values.push(value);
  node.flags?.push(flags);
}
