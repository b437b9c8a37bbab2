// Finds a member as the language would, but by descriptor, and the node that is to hold it.
import { isNeutral, originOf, parentOf } from '../find/class-chain';
import { referenceOf, searchReference } from '../find/references';
import { isNative } from '../find/references/table';
import type { Usage } from '../format/definition';
import { Node } from '../graph/nodes';
import { isProxy } from '../graph/refusals';
import type { Code } from '../graph/shipped-code';
import type { Trail } from '../graph/trail';
import type { Walk } from '../graph/walk';
import { types } from '../platform';

/** One use of a member. Without a receiver, `this` is not known yet: the code was reached by another way. */
export interface Access {
  receiver: Node | undefined;
  /** The way to the receiver. */
  trail: Trail;
  user: Code | undefined;
}

/** `fn`, which was reached by `via`, is called with the receiver as `this`. */
export type CallOn = (walk: Walk, fn: unknown, access: Access, via: Trail) => void;

const HOLDERS_OF_PLAIN_FUNCTIONS = new Set(['Date', 'JSON', 'Math', 'Number', 'Object', 'Reflect', 'String']);

/** A field that holds `Math.round` or `parseFloat` is called with a receiver of which it reads nothing. */
export function ignoresReceiver(fn: unknown): boolean {
  const reference = typeof fn === 'function' && !types.isProxy(fn) && isNative(fn) ? searchReference(fn) : undefined;
  if (reference?.kind !== 'member') return reference?.kind === 'global';
  return reference.owner.kind === 'global' && HOLDERS_OF_PLAIN_FUNCTIONS.has(reference.owner.name);
}

export function ownDescriptor(holder: object, key: string | symbol, trail: Trail): PropertyDescriptor | undefined {
  if (types.isProxy(holder)) throw isProxy(trail);
  return types.isModuleNamespaceObject(holder) && Reflect.has(holder, key)
    ? { enumerable: true, writable: true, value: undefined }
    : Object.getOwnPropertyDescriptor(holder, key);
}

export function holderOf(start: object, key: string | symbol, trail: Trail): object | null {
  let holder: object | null = start;
  while (holder && !ownDescriptor(holder, key, trail)) holder = parentOf(holder);
  return holder;
}

export function holderNode(walk: Walk, holder: object, { receiver, trail }: Access): Node | undefined {
  if (holder === receiver?.source) return receiver;
  if (isNeutral(holder) || walk.options.known?.has(holder)) return undefined;
  const isForeign = typeof holder === 'function' ? referenceOf(holder) : originOf(holder) === 'foreign';
  if (!isForeign) return walk.nodeOf(holder, trail, undefined);
  const standIn = (walk.standIns ??= new Map()).get(holder) ?? new Node('object', holder);
  walk.standIns.set(holder, standIn);
  return standIn;
}

/** If code both replaces a member and calls it, the replacement may need any part of the receiver. */
export function noteUse(walk: Walk, node: Node, key: PropertyKey, usage: Usage, { receiver, trail }: Access): void {
  const parts = walk.partsOf(node);
  parts.isRead = true;
  if (usage.write) (parts.written ??= new Set()).add(key);
  if (usage.call && receiver) {
    const callers = (parts.called ??= new Map()).get(key) ?? [];
    parts.called.set(key, callers);
    callers.push(receiver);
  }
  if (!parts.written?.has(key)) return;
  for (const caller of parts.called?.get(key)?.splice(0) ?? []) walk.makeWhole(caller, trail, undefined);
}
