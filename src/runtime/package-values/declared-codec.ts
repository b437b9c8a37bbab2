// Instances of a class for which the user declared a `codec`.
import { types } from '../platform';
import { createNode, type Node } from '../graph/nodes';
import type { Way } from '../graph/walk';
import { cannotTravel } from '../graph/refusals';
import { extend } from '../graph/trail';
import { CALL } from '../format/usages';
import type { Walk } from '../graph/walk';
import { store, type Codec } from '../marking/store';
import { ownValue } from '../find/references/table';
import { type ReplyCodec, replyCodecsOf } from './reply-codecs';

const checkedSubclasses = new WeakMap<object, Codec>();

function shipEncoded(walk: Walk, node: Node, codec: Codec): void {
  const prototype = Object.getPrototypeOf(node.source) as object;
  const wire = codec.encode(node.source);
  if (prototype !== ownValue(codec.type, 'prototype') && checkedSubclasses.get(prototype) !== codec) {
    if (Object.getPrototypeOf(codec.decode(wire) ?? 0) !== prototype) {
      const { name } = walk.classChain(prototype);
      const problem = `is an instance of ${name}, which its parent's codec decodes as another class`;
      throw cannotTravel(node, problem, `declare a codec for ${name} too.`);
    }
    checkedSubclasses.set(prototype, codec);
  }
  node.kind = 'decoded';
  node.args = [
    walk.use(codec.decode, CALL, extend(node, { text: '<decode>' })),
    walk.whole(wire, node, { text: '<encoded>' }),
  ];
}

function shipReply(walk: Walk, node: Node, { encode, index }: ReplyCodec): void {
  node.kind = 'decoded';
  node.args = [createNode('known', index), walk.whole(encode(node.source), node, { text: '<encoded>' })];
}

export const byDeclaredCodec: Way = (value, walk) => {
  const prototype = Object.getPrototypeOf(value) as object;
  if (prototype === Object.prototype) return undefined;
  const reply = walk.options.known && replyCodecsOf(walk.options.known).get(prototype);
  if (reply) return { ship: (_, node) => shipReply(walk, node, reply), isIndivisible: true };
  for (let link = prototype; link && !types.isProxy(link); link = Object.getPrototypeOf(link)) {
    const codec = store.codecs.get(link);
    if (!codec) continue;
    if (walk.options.known?.has(prototype)) return undefined;
    return { ship: (_, node) => shipEncoded(walk, node, codec), isIndivisible: true };
  }
  return undefined;
};
