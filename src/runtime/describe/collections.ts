// Maps and sets.
import type { Node, Value } from '../graph/nodes';
import type { Walk } from '../graph/walk';
import { types } from '../platform';
import type { BuiltIn } from './built-in';
import { slot } from './properties';

const KEY = { text: '<key>' };

function shipEntries(walk: Walk, node: Node, type: MapConstructor | SetConstructor): string {
  const collection = node.source as Map<unknown, unknown>;
  const items: Value[] = (node.items = []);
  node.kind = type === Map ? 'map' : 'set';
  walk.reserve(node, slot(type, 'size', collection));
  (type as MapConstructor).prototype.forEach.call(collection, (value, key) => {
    const isPlain = typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol';
    if (type === Map) items.push(walk.whole(key, node, KEY));
    const step = isPlain ? undefined : type === Map ? { entry: key } : items.length;
    items.push(walk.whole(value, node, step));
  });
  return type === Map ? 'Map' : 'Set';
}

export const MAP: BuiltIn = { is: types.isMap, ship: (walk, node) => shipEntries(walk, node, Map) };

export const SET: BuiltIn = { is: types.isSet, ship: (walk, node) => shipEntries(walk, node, Set) };
