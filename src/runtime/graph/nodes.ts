// The intermediate form. A node is first created from its `args`, and later filled, which is what allows cycles.
import type { Step, Trail } from './trail';

/** With the arguments of each. A kind's position is its number in payloads, so new kinds go at the end. */
export const NODE_KINDS = [
  'object', // prototype, unless it is Object.prototype
  'array',
  'map',
  'set',
  'date', // time
  'regexp', // source, flags
  'boxed', // primitive
  'error',
  'dom-exception', // message, name
  'url', // href
  'query', // text, or the URL that it is a part of
  'buffer', // bytes, maxByteLength if it is resizable
  'view', // type, buffer, byteOffset, length unless it tracks the buffer's
  'symbol', // key; or for one of the project's, null, id, description
  'accessor', // get, set
  'global', // name
  'member', // owner, key, 'get' or 'set' for that half of an accessor
  'known', // index among the classes that the other side sent; with 'memory', among the buffers beside the payload
  // The kinds from here on load or run code.
  'import', // module, 'require' or 'import', export, folder
  'loader', // 'require', 'dynamic-import' or 'lowered-import', folder
  'function', // template, receiver, parent class
  'private-scope', // scope template
  'scoped-function', // private scope, index, receiver, parent class
  'prototype', // function
  'bound', // target, receiver, arguments
  'per-worker', // id, create
  'decoded', // decode, wire
  'weak-map',
  'weak-set',
  'recipe', // key to keep it under, build, reset, inputs
] as const;

export type NodeKind = (typeof NODE_KINDS)[number];

export const FIRST_CODE_KIND = NODE_KINDS.indexOf('import');

/** Bytes are only ever the argument of a buffer. */
export type Value = undefined | null | boolean | number | bigint | string | Uint8Array | Node;
export type Key = string | Node;

export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
export const ORDINARY = WRITABLE | ENUMERABLE | CONFIGURABLE;
/** The property's value is an `accessor` node. */
export const ACCESSOR = 8;
/** The node is created with the property, and must not have it. */
export const ABSENT = 16;

export const INTEGRITY_LEVELS = [undefined, 'preventExtensions', 'seal', 'freeze'] as const;

/** Gives an object a class's private names. */
export interface Brand {
  scope: Node;
  isStatic: boolean;
  fields: Value[];
}

export const NONE: never[] = [];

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
