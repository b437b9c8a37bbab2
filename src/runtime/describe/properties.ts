// The own properties and the elements of data.
import { canTravel } from '../find/references/table';
import { ACCESSOR, CONFIGURABLE, ORDINARY, WRITABLE } from '../format/node-kinds';
import { createNode, flagsOf, type Key, type Node, type Value } from '../graph/nodes';
import type { Walk } from '../graph/walk';
import { isProjectSymbol } from '../marking/symbols';
import { hasOnlyElements } from '../platform';

/** What sealing and freezing take away again, once the properties are in place. */
const REMOVED_BY_INTEGRITY = [0, 0, CONFIGURABLE, CONFIGURABLE | WRITABLE];
const MAX_SHAPE_KEYS = 64;
const FEW_ELEMENTS = 128;

/** The last array of keys that starts like this one and is equal to it, or else this one. */
function shapeOf(walk: Walk, keys: string[]): string[] {
  if (keys.length > MAX_SHAPE_KEYS) return keys;
  const known = (walk.shapes ??= new Map()).get(keys[0]);
  let isSame = known?.length === keys.length;
  for (let index = 1; isSame && index < keys.length; index++) isSame = known[index] === keys[index];
  if (isSame) return known;
  walk.shapes.set(keys[0], keys);
  return keys;
}

/** `describe` stands in for the descriptors of a built-in that hides its data behind getters. */
export function shipProperties(
  walk: Walk,
  node: Node,
  keys: (string | symbol)[],
  describe: typeof Object.getOwnPropertyDescriptor = Object.getOwnPropertyDescriptor,
): void {
  if (keys.length === 0) return;
  walk.reserve(node, keys.length);
  const removed = REMOVED_BY_INTEGRITY[node.integrity];
  const values = new Array<Value>(keys.length);
  let hasSymbols = false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const descriptor = describe(node.source, key) as PropertyDescriptor;
    const flags = flagsOf(descriptor);
    if (typeof key === 'symbol') hasSymbols = !!walk.key(key, node);
    if (flags & ACCESSOR) {
      values[index] = createNode(
        'accessor',
        walk.whole(descriptor.get, node, key),
        walk.whole(descriptor.set, node, key),
      );
    } else values[index] = walk.whole(descriptor.value, node, key);
    if ((flags | removed) !== ORDINARY) (node.flags ??= keys.map(() => ORDINARY))[index] = flags;
  }
  node.values = values;
  node.keys = hasSymbols ? keys.map((key): Key => walk.key(key, node)) : shapeOf(walk, keys as string[]);
}

/**
 * The keys that follow the first `count` elements. Listing keys spells out every index, which takes far longer than
 * sending the elements.
 */
export function keysAfterElements(list: object, count: number, isDense: boolean): (string | symbol)[] {
  if (isDense && count > FEW_ELEMENTS && hasOnlyElements(list)) return [];
  return Reflect.ownKeys(list).slice(count);
}

export function shipArray(walk: Walk, node: Node): void {
  const array = node.source as unknown[];
  const { length } = array;
  const removed = REMOVED_BY_INTEGRITY[node.integrity];
  const items: Value[] = (node.items = []);
  for (let index = 0; index < length; index++) {
    const descriptor = Object.getOwnPropertyDescriptor(array, index);
    if (!descriptor || (flagsOf(descriptor) | removed) !== ORDINARY) break;
    if (index % 1024 === 0) walk.reserve(node, Math.min(1024, length - index));
    items.push(walk.whole(descriptor.value, node, index));
  }
  const isDense = items.length === length;
  const hasUsualLength =
    isDense && (node.integrity === 3 || Object.getOwnPropertyDescriptor(array, 'length')?.writable);
  const keys = keysAfterElements(array, items.length, isDense).filter((key) => key !== 'length');
  shipProperties(walk, node, hasUsualLength ? keys : [...keys, 'length']);
}

/** Reads an internal slot through the built-in's own getter. */
export const slot = <T>(type: { prototype: object }, key: string | symbol, object: object): T =>
  Reflect.get(type.prototype, key, object) as T;

/** Node keeps its own bookkeeping under symbols. */
export const isUsersKey = (key: string | symbol): boolean => canTravel(key) || isProjectSymbol(key);
