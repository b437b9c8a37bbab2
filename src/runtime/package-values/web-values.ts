// The browser's own values. None needs code on the other side, so they travel under any content security policy.
import { createNode, type Node } from '../graph/nodes';
import type { Carrier, Way } from '../graph/walk';
import { slot } from '../describe/properties';
import { cannotTravel, wrongType } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { MOVABLE_TYPES } from '../common/known-types';
import { memberOf, ownValue } from '../find/references/table';

/** A node for `Owner.key.bind(undefined, first)`, which a `decoded` node then calls. */
const partialCall = (walk: Walk, from: Node, [owner, key]: string[], first: Node): Node =>
  createNode('bound', walk.refer(memberOf({ kind: 'global', name: owner }, key), from), undefined, first);

/** Its pixels travel as any typed array does, so `transfer(image.data)` moves them. */
function imageData(walk: Walk, node: Node): Node {
  const type = Reflect.get(globalThis, 'ImageData') as { prototype: object };
  const [data, width, height, colorSpace, pixelFormat] = ['data', 'width', 'height', 'colorSpace', 'pixelFormat'].map(
    (key) => slot(type, key, node.source as object),
  );
  const list = createNode('array');
  list.items = [data, width, height, { colorSpace, pixelFormat }].map((it) => walk.whole(it, node, 'data'));
  const global = walk.refer({ kind: 'global', name: 'ImageData' }, node);
  return createNode('decoded', partialCall(walk, node, ['Reflect', 'construct'], global), list);
}

/** It never changes, and only structured clone can reach its bytes at once. */
function blob(walk: Walk, node: Node, type: string): Node {
  const { luggage } = walk.options;
  if (luggage?.sharesMemory) return createNode('known', luggage.add(node.source as object), 'memory');
  throw wrongType(
    node,
    type,
    'read it first, and capture its text or its bytes. Only a pool of threads can be given it.',
  );
}

/** Libraries add properties of their own, such as the `path` of a dropped file. */
const carrier = (make: (walk: Walk, node: Node) => Node): Carrier => ({
  isIndivisible: true,
  ship(walk, node) {
    const source = node.source as object;
    const made = make(walk, node);
    // Chromium gives an ImageData its `data` as an own property.
    const added = Object.getOwnPropertyNames(source).filter((key) => !(key in Object.getPrototypeOf(source)));
    const descriptors = Object.fromEntries(added.map((key) => [key, Object.getOwnPropertyDescriptor(source, key)]));
    const complete = (): Node =>
      createNode(
        'decoded',
        partialCall(walk, node, ['Object', 'defineProperties'], made),
        walk.whole(descriptors, node, undefined),
      );
    ({ kind: node.kind, args: node.args } = added.length > 0 ? complete() : made);
  },
});

function mustBeMoved(node: Node, type: string): never {
  const fix =
    "pass transfer(it) as an argument of pool.run or as an item, or return that. transfer is in 'enclose-ts'.";
  throw cannotTravel(
    node,
    `is ${/^[AIO]/.test(type) ? 'an' : 'a'} ${type}, which can only be moved to one worker`,
    fix,
  );
}

export const byWebValue: Way = (value) => {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || prototype === Object.prototype) return undefined;
  const type = ownValue(prototype, Symbol.toStringTag) as string;
  const isMovable = MOVABLE_TYPES.includes(type);
  if (!isMovable && type !== 'Blob' && type !== 'File' && type !== 'ImageData') return undefined;
  if (Reflect.get(globalThis, type)?.prototype !== prototype) return undefined;
  if (isMovable) return { ship: (_, node) => mustBeMoved(node, type) };
  return carrier(type === 'ImageData' ? imageData : (walk, node) => blob(walk, node, type));
};
