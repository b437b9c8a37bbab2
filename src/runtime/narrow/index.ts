// Narrowing: ships of a value only what one usage needs.
import { isFunctionPrototype } from '../find/class-chain';
import { carrierOf } from '../graph/carriers';
import { Node } from '../graph/nodes';
import type { Task } from '../graph/parts';
import { CALL } from '../format/usages';
import type { Walk } from '../graph/walk';
import { useAsArgument } from './arguments';
import { useMember } from './calls';
import { useFunction } from './functions';
import { holderOf, type Access } from './members';
import { usePrivateMember } from './private-members';
import { useAsReceiver } from './receivers';

export function applyUsage(walk: Walk, task: Task): void {
  const { node, usage, trail, user } = task;
  const source = node.source as object;
  const access: Access = { receiver: node, trail, user };
  const isFunction = typeof source === 'function';
  const isLookedInto = usage.members || usage.receiverOf;
  // The elements of a view are not ordinary properties.
  const needsAll = ArrayBuffer.isView(source) ? isLookedInto || usage.classTested : needsCarrier(walk, task);
  if (needsAll) walk.makeWhole(node, trail, undefined);
  else if (isFunction && !isMadeAgain(walk, node)) useFunction(walk, task);
  else if (!isLookedInto && !usage.argumentOf) walk.onlyLookedAt.push(task);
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

const isMadeAgain = (walk: Walk, node: Node): boolean =>
  node.extent === 'whole' && !!carrierOf(walk, node.source as object);

function useHasInstance(walk: Walk, access: Access, type: object): void {
  const holder = holderOf(type, Symbol.hasInstance, access.trail);
  if (!holder || isFunctionPrototype(holder)) return;
  walk.hasOpaqueInstanceTest = true;
  useMember(walk, access, type, Symbol.hasInstance, CALL);
}

/** Whether a way takes the value whole for this usage. A function's code is needed as soon as it is called. */
function needsCarrier(walk: Walk, { node, usage }: Task): boolean {
  const { call, construct, whole, members, receiverOf, classTested } = usage;
  const isRun = typeof node.source === 'function' && (call || construct || whole);
  if (!isRun && !members && !receiverOf && !classTested && !usage.instanceOf) return false;
  const carrier = carrierOf(walk, node.source as object, !isRun);
  if (carrier && usage.instanceOf) walk.hasOpaqueInstanceTest = true;
  return !!carrier && !!(isRun || carrier.isIndivisible || carrier.isNeededWhole?.(usage));
}
