// A function that is not called travels as a shell: its properties, without its code.
import { prototypeOf } from '../find/function-keys';
import { isNative } from '../find/references/table';
import type { Usage } from '../format/definition';
import { CONFIGURABLE, WRITABLE } from '../format/node-kinds';
import { quote } from '../format/quote';
import { generated } from '../graph/generated-functions';
import { addProperty, Node } from '../graph/nodes';
import type { Task } from '../graph/parts';
import { extend, type Trail } from '../graph/trail';
import { CALL, CONSTRUCT, LOOK_IN } from '../format/usages';
import type { Walk } from '../graph/walk';
import { findDescriptor } from '../marking/copies';
import { store } from '../marking/store';
import { callOn, shipCode } from './calls';

/** Makes the function callable, whatever kind of mark it has. */
export function shipCallable(walk: Walk, node: Node, trail: Trail): void {
  const mark = store.markOf(node.source as object);
  if (mark?.kind !== 'bound' && mark?.kind !== 'per-worker') return void shipCode(walk, node, trail);
  if (node.kind !== 'function') return;
  node.kind = mark.kind;
  if (mark.kind === 'per-worker') {
    node.args = [mark.id, walk.use(mark.create, CALL, extend(trail, { text: '<factory>' }))];
    return;
  }
  const [via, toReceiver] = [extend(trail, { text: '<target>' }), extend(trail, { text: '<this>' })];
  const receiver = walk.use(mark.args[0], LOOK_IN, toReceiver);
  const rest = mark.args.slice(1).map((value, index) => walk.whole(value, trail, { text: `<argument ${index}>` }));
  node.args = [walk.use(mark.target, CALL, via), receiver, ...rest];
  if (receiver instanceof Node) callOn(walk, mark.target, { receiver, trail: toReceiver, user: undefined }, via);
}

export function useFunction(walk: Walk, { node, usage, trail }: Task): void {
  const fn = node.source as object;
  walk.partsOf(node);
  const mark = store.markOf(fn);
  shipTextIfRead(node, usage);
  // A bound function answers `instanceof` for its target.
  if (usage.call || usage.construct || (usage.instanceOf && mark?.kind === 'bound')) shipCallable(walk, node, trail);
  if (!usage.construct && !usage.instanceOf && !usage.whole) return;
  if (mark?.kind === 'bound') {
    const isConstructor = usage.construct || (usage.whole && !!prototypeOf(mark.target));
    if (isConstructor || usage.instanceOf) {
      walk.use(mark.target, isConstructor ? CONSTRUCT : { instanceOf: true }, trail);
    }
  }
  const prototype = prototypeOf(fn);
  if (usage.construct) walk.whole(prototype, trail, 'prototype');
  if (usage.instanceOf && prototype) walk.nodeOf(prototype, trail, 'prototype');
}

/** Shipped code has another text than the toolchain's, so a function whose text is read takes the sender's along. */
export function shipTextIfRead(node: Node, { printed, members }: Usage): void {
  if (!printed && !members?.some(([key]) => key === 'toString')) return;
  const toString: unknown = findDescriptor(node.source, 'toString')?.value;
  if (typeof toString !== 'function' || !isNative(toString) || node.keys.includes('toString')) return;
  const code = `() => ${quote(Function.prototype.toString.call(node.source))}`;
  addProperty(node, 'toString', generated({ form: 'arrow', code, name: 'toString' }), WRITABLE | CONFIGURABLE);
}
