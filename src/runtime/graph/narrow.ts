// Narrowing: ships the members that code names, found as the language would find them, but by descriptor.
import { types } from '../platform';
import type { Passing, Usage } from '../definition';
import { store } from '../marking/store';
import { referenceOf, searchReference } from '../references';
import { isNative, nameOf } from '../references/table';
import { useAsReceiver } from './borrowed';
import { findCallee, takesWeakKey, type Caller } from './callees';
import { isNamespace, readExport } from './cells';
import type { Code } from './code';
import { definitionOf } from './definitions';
import { isIntrinsicKey } from './function-keys';
import { shipCode, useFunction } from './functions';
import { isFunctionPrototype, isNeutral, originOf, parentOf } from './lineage';
import { Node } from './nodes';
import { passageOf } from './passages';
import { usePrivateMember } from './privates';
import { isProxy, notCompiled } from './refusals';
import { extend, type Trail } from './trail';
import { CALL, WHOLE } from './usages';
import type { Property, Task, Walk } from './walk';

/** One use of a member. Without a receiver, `this` is not known yet: the code was reached by another way. */
export interface Access {
  receiver: Node | undefined;
  /** The way to the receiver. */
  trail: Trail;
  user: Code | undefined;
}

export function applyUsage(walk: Walk, task: Task): void {
  const { node, usage, trail, user } = task;
  const source = node.source as object;
  const access: Access = { receiver: node, trail, user };
  const isFunction = typeof source === 'function';
  const isLookedInto = usage.members || usage.receiverOf;
  // The elements of a view are not ordinary properties.
  const needsAll = ArrayBuffer.isView(source) ? isLookedInto || usage.classTested : takesPassage(walk, task);
  if (needsAll) walk.makeWhole(node, trail, undefined);
  else if (isFunction && !isMadeAgain(walk, node)) useFunction(walk, task);
  else if (!isLookedInto && !usage.argumentOf) walk.glanced.push(task);
  if (usage.classTested) walk.classTested.push(task);
  if (usage.instanceOf) useHasInstance(walk, access, source);
  for (const [key, memberUsage, classId] of usage.members ?? []) {
    if (classId !== undefined) usePrivateMember(walk, access, key, memberUsage, classId);
    else if (node.extent === 'slice' || (isFunction && !isMadeAgain(walk, node))) {
      useMember(walk, access, source, key, memberUsage);
    }
  }
  for (const path of usage.receiverOf ?? []) useAsReceiver(walk, task, path);
  for (const passing of usage.argumentOf ?? []) useAsArgument(walk, task, passing);
}

/** The code, in one call of it. */
const during = (code: Code, call: Pick<Caller, 'self' | 'argument'>): Code => ({ ...code, ...call });

/** Ships what the function that a call really runs needs of its parameter. */
function useAsArgument(walk: Walk, { node, trail, user }: Task, passing: Passing): void {
  const callee = user && findCallee(user, passing);
  if (!callee) return void walk.use(node.source, WHOLE, trail);
  const { fn, self, index, links } = callee;
  const isKey = index === 0 && takesWeakKey(fn);
  const usage =
    typeof fn === 'function' && !referenceOf(fn) ? definitionOf(store.markOf(fn))?.parameters?.[index] : undefined;
  if (fn && !isKey && (!usage || usage.whole)) return void walk.use(node.source, WHOLE, trail);
  for (const [start, key] of links) {
    walk.lookups.push({ start, key, isCall: true, receiver: node, isPassed: !isKey || start !== self, trail });
  }
  if (!usage) return;
  const via = extend(user.node, { capture: passing[0].join('.') });
  const callable = walk.nodeOf(fn as object, via, undefined);
  if (callable.extent === 'reference') return void walk.use(node.source, WHOLE, trail);
  const code = shipCode(walk, callable, via);
  const byReceiver = ((code.arguments ??= [])[index] ??= new Map());
  const followed = byReceiver.get(self) ?? new Set<Node>();
  if (followed.has(node)) return;
  byReceiver.set(self, followed.add(node));
  walk.use(node.source, usage, trail, during(code, { self, argument: node.source }));
}

const isMadeAgain = (walk: Walk, node: Node): boolean =>
  node.extent === 'whole' && !!passageOf(walk, node.source as object);

function useHasInstance(walk: Walk, access: Access, type: object): void {
  const holder = holderOf(type, Symbol.hasInstance, access.trail);
  if (!holder || isFunctionPrototype(holder)) return;
  walk.hasOpaqueInstanceTest = true;
  useMember(walk, access, type, Symbol.hasInstance, CALL);
}

/** Whether a way takes the value whole for this usage. A function's code is needed as soon as it is called. */
function takesPassage(walk: Walk, { node, usage }: Task): boolean {
  const { call, construct, whole, members, receiverOf, classTested } = usage;
  const isRun = typeof node.source === 'function' && (call || construct || whole);
  if (!isRun && !members && !receiverOf && !classTested && !usage.instanceOf) return false;
  const passage = passageOf(walk, node.source as object, !isRun);
  if (passage && usage.instanceOf) walk.hasOpaqueInstanceTest = true;
  return !!passage && !!(isRun || passage.isIndivisible || passage.isNeededWhole?.(usage));
}

const HOLDERS_OF_PLAIN_FUNCTIONS = new Set(['Date', 'JSON', 'Math', 'Number', 'Object', 'Reflect', 'String']);

/** A field that holds `Math.round` or `parseFloat` is called with a receiver of which it reads nothing. */
function ignoresReceiver(fn: unknown): boolean {
  const reference = typeof fn === 'function' && !types.isProxy(fn) && isNative(fn) ? searchReference(fn) : undefined;
  if (reference?.kind !== 'member') return reference?.kind === 'global';
  return reference.owner.kind === 'global' && HOLDERS_OF_PLAIN_FUNCTIONS.has(reference.owner.name);
}

/** `fn`, which was reached by `via`, is called with the receiver as `this`. */
export function callOn(walk: Walk, fn: unknown, access: Access, via: Trail): void {
  const { receiver, trail } = access;
  if (!receiver || receiver.extent === 'reference') return;
  const mark = typeof fn === 'function' && !referenceOf(fn) ? store.markOf(fn) : undefined;
  const callees = !mark && typeof fn === 'function' && !types.isProxy(fn) && passageOf(walk, fn)?.passesReceiverTo;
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

function ownDescriptor(holder: object, key: string | symbol, trail: Trail): PropertyDescriptor | undefined {
  if (types.isProxy(holder)) throw isProxy(trail);
  return types.isModuleNamespaceObject(holder) && Reflect.has(holder, key)
    ? { enumerable: true, writable: true, value: undefined }
    : Object.getOwnPropertyDescriptor(holder, key);
}

function holderOf(start: object, key: string | symbol, trail: Trail): object | null {
  let holder: object | null = start;
  while (holder && !ownDescriptor(holder, key, trail)) holder = parentOf(holder);
  return holder;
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
  if (receiver && passageOf(walk, source)) return (walk.makeWhole(receiver, access.trail, undefined), false);
  if (passageOf(walk, fn)) {
    if (!isNamespace(walk, source)) callOn(walk, fn, access, here);
    return true;
  }
  const isHosts = isNative(fn) && !nameOf(fn).startsWith('bound ');
  const isForeign = walk.lineage(Object.getPrototypeOf(source)).obstacle === 'foreign';
  const isBuiltIn = holder !== source && isNeutral(holder);
  if (!isHosts && !isForeign && !isBuiltIn && !searchReference(fn)) throw notCompiled(here, fn);
  // A module is the receiver of `ns.f()` in name only.
  if (receiver && !isNamespace(walk, source)) walk.makeWhole(receiver, access.trail, undefined);
  return isNamespace(walk, source) || (!isBuiltIn && !isForeign && !!searchReference(fn));
}

function holderNode(walk: Walk, holder: object, { receiver, trail }: Access): Node | undefined {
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
