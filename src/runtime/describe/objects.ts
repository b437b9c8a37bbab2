// Objects that travel whole.
import { isSendersEnvironment } from '../platform';
import { log } from '../journal/recipes';
import { searchReference } from '../find/references';
import { builtinName } from '../find/references/globals';
import { constructorOf } from '../find/references/table';
import { isNamespace } from '../narrow/module-exports';
import { shipContents } from './built-ins';
import { isNodeErrorPart, originOf, parentOf, type ClassChain } from '../find/class-chain';
import { shipMembers } from './classes';
import { createNode, integrityOf, type Node } from '../graph/nodes';
import { NONE } from '../format/node-kinds';
import { carrierOf, shipByCarrier } from '../graph/carriers';
import { privateScopeOf } from '../find/private-scope';
import { shipPrivateMembers, shipPrivates } from './private-members';
import { shipArray, shipProperties } from './properties';
import { classNotCompiled, fixForHandle, isProxy, keepsState, keptStates, wrongType } from '../graph/refusals';
import { extend, type Trail } from '../graph/trail';
import type { Walk } from '../graph/walk';

const PROTOTYPE = { text: '<prototype>' };
const LONG_LIST = 256;
const { toString } = Object.prototype;

export function refuseInstance(trail: Trail, classChain: ClassChain, instance?: object): Error {
  const { name, obstacle, handle, hasProxy, module } = classChain;
  if (hasProxy) return isProxy(extend(trail, PROTOTYPE));
  if (handle) return wrongType(trail, name, fixForHandle(trail, handle, name));
  if (obstacle === 'uncompiled') return classNotCompiled(trail, name || 'an anonymous class');
  return keepsState(trail, name, module, instance && keptStates.get(instance));
}

/** A prototype of something that travels whole. */
export function shipParent(walk: Walk, prototype: object | null, child: Node): Node | null {
  while (prototype && !walk.nodes.has(prototype) && isNodeErrorPart(prototype)) prototype = parentOf(prototype);
  if (!prototype) return null;
  const type = walk.nodes.has(prototype) ? undefined : constructorOf(prototype);
  if (type && carrierOf(walk, type) && !searchReference(prototype)) {
    const member = createNode('member', walk.whole(type, child, PROTOTYPE), 'prototype');
    walk.nodes.set(prototype, Object.assign(member, { extent: 'reference' }));
  }
  if (!walk.nodes.has(prototype) && originOf(prototype) === 'foreign' && !searchReference(prototype)) {
    throw refuseInstance(child, walk.classChain(prototype));
  }
  const node = walk.nodeOf(prototype, child, PROTOTYPE);
  walk.makeWhole(node, child, PROTOTYPE);
  return node;
}

/** Prototypes and namespaces keep gathering their properties, as slices do. */
function shipByMembers(walk: Walk, node: Node, isPrototype: boolean): void {
  const object = node.source as object;
  const origin = isPrototype ? originOf(object) : 'project';
  if (origin === 'foreign' || origin === 'uncompiled') throw refuseInstance(node, walk.classChain(object));
  walk.partsOf(node).isComplete = true;
  shipMembers(walk, node, node, isPrototype ? 'members' : 'all');
  const scope = privateScopeOf(object);
  if (scope) shipPrivateMembers(walk, scope, false, node);
  const parent = parentOf(object);
  if (!parent || builtinName(parent) !== 'Object') node.parent = shipParent(walk, parent, node);
}

function takeShortcut(walk: Walk, node: Node): boolean {
  const { createShortcut, maxBytes } = walk.options;
  if (!createShortcut || (node.source as unknown[]).length < LONG_LIST || node.integrity > 0) return false;
  return (walk.shortcut ??= createShortcut(maxBytes)).take(node, walk);
}

export function shipWholeObject(walk: Walk, node: Node): void {
  const object = node.source as object;
  const prototype = Object.getPrototypeOf(object) as object | null;
  node.integrity = integrityOf(object);
  for (const scope of walk.options.strays?.get(object) ?? NONE) {
    shipPrivates(walk, node, scope, false, node);
    shipPrivateMembers(walk, scope, false, node);
  }
  if (node.kind === 'array' && prototype === Array.prototype) {
    if (log.count > 0 && log.made.has(object) && shipByCarrier(walk, node)) return;
    return takeShortcut(walk, node) ? undefined : shipArray(walk, node);
  }
  const names = namesOf(node);
  const isInherited = node.step === PROTOTYPE && node.kind === 'object' && hasMethods(object, names);
  const mayBeSpecial = names.includes('constructor') || names.includes('__esModule') || walk.namespaces?.has(object);
  if (isInherited || (mayBeSpecial && constructorOf(object))) return shipByMembers(walk, node, true);
  if (shipByCarrier(walk, node)) return;

  // The way of nearly all data. An object with no keys is looked at closely, as it may keep its state in internal slots.
  if (prototype === Object.prototype && names.length > 0 && !mayBeSpecial) {
    const symbols = Object.getOwnPropertySymbols(object);
    if (symbols.length === 0 && toString.call(object) === '[object Object]') return shipProperties(walk, node, names);
  }
  if (isNamespace(walk, object)) return shipByMembers(walk, node, false);

  const classChain = walk.classChain(prototype);
  const isKnown = prototype && walk.options.known?.has(prototype);
  // `process.env` has a prototype of its own, with nothing on it.
  if (isSendersEnvironment(object)) return void shipContents(walk, node, names, classChain);
  if ((classChain.obstacle || classChain.hasProxy) && !isKnown) throw refuseInstance(node, classChain, object);
  shipInstance(walk, node, classChain, names);
}

const namesOf = ({ kind, source }: Node): string[] =>
  kind === 'array' || ArrayBuffer.isView(source) ? NONE : Object.getOwnPropertyNames(source);

/** Its contents, its own properties and its prototype. */
export function shipInstance(walk: Walk, node: Node, classChain: ClassChain, names = namesOf(node)): void {
  const prototype = Object.getPrototypeOf(node.source) as object | null;
  const natural = shipContents(walk, node, names, classChain);
  if (!prototype || builtinName(prototype) !== natural) node.parent = shipParent(walk, prototype, node);
  for (const scope of classChain.scopes) shipPrivates(walk, node, scope, false, node);
}

const hasMethods = (object: object, names: string[]): boolean =>
  names.some((name) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(object, name) ?? {};
    return typeof (value ?? get ?? set) === 'function';
  });
