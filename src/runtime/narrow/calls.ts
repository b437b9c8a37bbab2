// Follows calls. This is the one recursion of narrowing: a member may be a method, whose code uses more members.
import { markIfBoundMethod } from '../find/bound-methods';
import { isNeutral } from '../find/class-chain';
import { isIntrinsicKey } from '../find/function-keys';
import { referenceOf, searchReference } from '../find/references';
import { isNative, nameOf, ownValue } from '../find/references/table';
import type { Usage } from '../format/definition';
import { carrierOf } from '../graph/carriers';
import { Node } from '../graph/nodes';
import type { Property } from '../graph/parts';
import { scopeNode } from '../graph/private-brands';
import { cannotTravel, isProxy, notCompiled } from '../graph/refusals';
import { readCode, type Code } from '../graph/shipped-code';
import { extend, type Trail } from '../graph/trail';
import { CALL } from '../format/usages';
import type { Walk } from '../graph/walk';
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import type { Caller } from './callees';
import { shipCaptures, type Follow } from './captures';
import { holderNode, holderOf, ignoresReceiver, noteUse, ownDescriptor, type Access } from './members';
import { isNamespace, readExport } from './module-exports';

/** Toolchains put their own objects there, so a generator gets a new one on the worker. */
function checkGeneratorPrototype(fn: object, trail: Trail): void {
  const prototype = ownValue(fn, 'prototype');
  if (!isObject(prototype) || Reflect.ownKeys(prototype).every((key) => key === 'constructor')) return;
  const fix = 'wrap the generator in a class that has those members.';
  throw cannotTravel(trail, 'is a generator function whose prototype has members of its own', fix);
}

export function shipCode(walk: Walk, node: Node, trail: Trail): Code {
  const parts = walk.partsOf(node);
  if (parts.code) return parts.code;
  const code = (parts.code = readCode(node, trail));
  if (code.definition.coroutine) checkGeneratorPrototype(node.source as object, trail);
  walk.codes.push(code);
  if (code.privates) scopeNode(walk, code.privates, trail);
  shipCaptures(walk, code, trail, FOLLOW);
  return code;
}

const FOLLOW: Follow = { callOn, useSuper };

/** The code, in one call of it. */
export const during = (code: Code, call: Pick<Caller, 'self' | 'argument'>): Code => ({ ...code, ...call });

/** `fn`, which was reached by `via`, is called with the receiver as `this`. */
export function callOn(walk: Walk, fn: unknown, access: Access, via: Trail): void {
  const { receiver, trail } = access;
  if (!receiver || receiver.extent === 'reference') return;
  const mark = typeof fn === 'function' && !referenceOf(fn) ? store.markOf(fn) : undefined;
  const callees = !mark && typeof fn === 'function' && !types.isProxy(fn) && carrierOf(walk, fn)?.passesReceiverTo;
  if (callees) return callees.forEach((callee) => callOn(walk, callee, access, via));
  if (!mark) return ignoresReceiver(fn) ? undefined : walk.makeWhole(receiver, trail, undefined);
  if (mark.kind === 'bound' || mark.kind === 'per-worker') return;
  const node = walk.nodeOf(fn as object, via, undefined);
  if (node.extent === 'reference') return walk.makeWhole(receiver, trail, undefined);
  const code = shipCode(walk, node, via);
  if (code.definition.form === 'arrow' || code.receivers?.has(receiver)) return;
  (code.receivers ??= new Set()).add(receiver);
  if (code.definition.this) {
    walk.use(receiver.source, code.definition.this, trail, during(code, { self: receiver.source }));
  }
  useSuper(walk, code, { receiver, trail, user: code });
}

export function useSuper(walk: Walk, { definition, superBase }: Code, access: Access): void {
  for (const [key, usage] of definition.super?.members ?? []) {
    if (superBase) useMember(walk, access, superBase, key, usage);
    // `super.x = 1` defines `x` on the receiver.
    if (usage.write && access.receiver) useMember(walk, access, access.receiver.source as object, key, usage);
  }
  if (!definition.super?.whole) return;
  if (access.receiver) walk.makeWhole(access.receiver, access.trail, undefined);
  walk.whole(superBase, access.trail, { capture: 'super' });
}

/** Looks `key` up from `start`, and ships the property where it is found. */
export function useMember(walk: Walk, access: Access, start: object, key: string | symbol, usage: Usage): void {
  const { receiver, trail, user } = access;
  const holder = holderOf(start, key, trail);
  let descriptor = holder && ownDescriptor(holder, key, trail);
  if (receiver) noteUse(walk, receiver, key, usage, access);
  if (receiver && holder !== receiver.source) walk.lookups.push({ start, key, isCall: !!usage.call, receiver, trail });
  if (!holder || !descriptor) return;

  const here = extend(trail, key);
  // An array cannot do without its length, even if code never reads it.
  const isRead = (usage.write !== 'only' && !usage.presence) || (key === 'length' && Array.isArray(holder));
  const isExport = isNamespace(walk, holder) && !(descriptor.get && store.markOf(descriptor.get));
  if (isExport) descriptor = readExport(walk, holder, key, descriptor, here);
  const isAccessor = !('value' in descriptor);
  const { value, get, set } = descriptor;
  markIfBoundMethod(value);
  const run = isAccessor ? [isRead && get, usage.write && set] : [usage.call && value];
  for (const fn of run) if (typeof fn === 'function' && !runs(walk, fn, access, holder, here)) return;
  // What a getter returns is unknown here, and it gets the receiver.
  if (isAccessor && usage.call && receiver) walk.makeWhole(receiver, trail, undefined);

  if (typeof holder === 'function' && isIntrinsicKey(holder, key)) {
    if (key === 'prototype' && isRead) walk.use(value, usage, here, user);
    return;
  }
  const node = holderNode(walk, holder, access);
  if (!node) return;
  if (node !== receiver) noteUse(walk, node, key, usage, access);
  const property: Property = walk.propertyOf(node, key, descriptor);
  if (!isAccessor && isRead) property.value = walk.use(value, usage, here, user);
  if (isAccessor && isRead) property.get = get && walk.use(get, CALL, here);
  if (isAccessor && usage.write) property.set = set && walk.use(set, CALL, here);
}

/** Ships what calling a member needs of its receiver. Returns whether the member itself has to be shipped. */
function runs(walk: Walk, fn: object, access: Access, holder: object, here: Trail): boolean {
  const { receiver } = access;
  if (store.markOf(fn) || ignoresReceiver(fn)) {
    callOn(walk, fn, access, here);
    return true;
  }
  if (types.isProxy(fn)) throw isProxy(here);
  const source = receiver?.source ?? holder;
  if (receiver && carrierOf(walk, source)) return (walk.makeWhole(receiver, access.trail, undefined), false);
  if (carrierOf(walk, fn)) {
    if (!isNamespace(walk, source)) callOn(walk, fn, access, here);
    return true;
  }
  const isHosts = isNative(fn) && !nameOf(fn).startsWith('bound ');
  const isForeign = walk.classChain(Object.getPrototypeOf(source)).obstacle === 'foreign';
  const isBuiltIn = holder !== source && isNeutral(holder);
  if (!isHosts && !isForeign && !isBuiltIn && !searchReference(fn)) throw notCompiled(here, fn);
  // A module is the receiver of `ns.f()` in name only.
  if (receiver && !isNamespace(walk, source)) walk.makeWhole(receiver, access.trail, undefined);
  return isNamespace(walk, source) || (!isBuiltIn && !isForeign && !!searchReference(fn));
}
