// Functions that travel whole.
import { prototypeOf } from '../find/function-keys';
import { constructorOf } from '../find/references/table';
import { ABSENT } from '../format/node-kinds';
import { addProperty, Node } from '../graph/nodes';
import { CONSTRUCT } from '../format/usages';
import type { Walk } from '../graph/walk';
import { store } from '../marking/store';
import { shipCallable } from '../narrow/functions';
import { isClass, shipStatics } from './classes';

function isUntouched(fn: object, prototype: object): boolean {
  const parent = Object.getPrototypeOf(prototype);
  const isPlain = parent && !Object.getPrototypeOf(parent);
  return isPlain && constructorOf(prototype) === fn && Reflect.ownKeys(prototype).length === 1;
}

export function shipWholeFunction(walk: Walk, node: Node): void {
  const fn = node.source as object;
  walk.partsOf(node).hasStatics = true;
  shipCallable(walk, node, node);
  const mark = store.markOf(fn);
  if (mark?.kind === 'bound' && prototypeOf(mark.target)) walk.use(mark.target, CONSTRUCT, node);
  const prototype = prototypeOf(fn);
  if (prototype && (isClass(fn) || !isUntouched(fn, prototype))) walk.whole(prototype, node, 'prototype');
  shipStatics(walk, node, node, true);
}

const SIGNATURE = ['name', 'length'] as const;

export function shipDeletedKeys(node: Node): void {
  const fn = node.source as object;
  if (Object.hasOwn(fn, 'name') && Object.hasOwn(fn, 'length')) return;
  const mark = store.markOf(fn);
  // What stands for a private method has no length, so that the worker's code gives it.
  if (mark?.kind === 'member' && mark.owner.definition.members[mark.index].private) return;
  for (const key of SIGNATURE) if (!Object.hasOwn(fn, key)) addProperty(node, key, undefined, ABSENT);
}
