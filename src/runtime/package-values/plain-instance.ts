// The way "a plain instance": the properties by value and the class by reference, if there is no other state.
import { isNeutral, moduleOf, originOf } from '../find/class-chain';
import { createNode, integrityOf, type Node } from '../graph/nodes';
import { shipInstance } from '../describe/objects';
import { carrierOf } from '../graph/carriers';
import type { Carrier, Way } from '../graph/walk';
import { keptStates } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { isObject, store } from '../marking/store';
import { isBuiltin, types } from '../platform';
import { referenceOf, searchReference } from '../find/references';
import { attempt, canTravel, constructorOf, isNative, nameOf, ownValue } from '../find/references/table';
import { secretsOf } from './class-secrets';

/** How far into an instance's own arrays, maps and plain objects a sentinel or a closure is looked for. */
const MAX_DEPTH = 4;

interface PackageClass {
  prototype: object;
  /** The platform's class that it extends. */
  base?: string;
  /** The symbols and objects that it holds as static members, with the names that lead to them. */
  statics: Map<unknown, [type: object, key: string]>;
}

function findClass(start: object): PackageClass | undefined {
  let found: PackageClass | undefined;
  for (let link = start; link && !isNeutral(link); link = Object.getPrototypeOf(link)) {
    const module = originOf(link) === 'foreign' ? (moduleOf(searchReference(link)) ?? 'node:') : undefined;
    const type = constructorOf(link);
    if (module && (isPlatform(module) || isHostClass(type))) {
      return found && { ...found, base: (type && nameOf(type)) || 'a built-in' };
    }
    if (module) found ??= { prototype: link, statics: new Map() };
    if (!found || !module || !type || !searchReference(type)) continue;
    for (const [key, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      // A getter of one line only names a constant.
      const held = get && /\{\s*return [\w$.]+;?\s*\}$/.test(String(get)) ? attempt(() => get.call(type)) : value;
      const isIdentity = typeof held === 'symbol' || (typeof held === 'object' && held !== null);
      if (isIdentity && key !== 'prototype') found.statics.set(held, [type, key]);
    }
  }
  return found;
}

const isPlatform = (module: string): boolean => module.startsWith('node:') || isBuiltin(module);

/** In a browser, many packages only hand on the browser's own class, such as `WebSocket`. */
const isHostClass = (type: object | undefined): boolean =>
  !!type && isNative(type) && ownValue(globalThis, nameOf(type)) === type;

const classes = new WeakMap<object, PackageClass | undefined>();

function packageClassOf(prototype: object): PackageClass | undefined {
  if (!classes.has(prototype)) classes.set(prototype, findClass(prototype));
  return classes.get(prototype);
}

function partsOf(object: object): [step: string, value: unknown][] {
  if (ArrayBuffer.isView(object)) return [];
  const parts = Reflect.ownKeys(object).flatMap((key): [string, unknown][] => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    const step = typeof key === 'symbol' || /^\d/.test(key) ? `[${String(key)}]` : `.${key}`;
    return [typeof key === 'symbol' ? key : undefined, value ?? get ?? set].flatMap((it): [string, unknown][] =>
      isObject(it) || typeof it === 'symbol' ? [[step, it]] : [],
    );
  });
  if (types.isMap(object) || types.isSet(object)) {
    for (const entry of object.entries()) {
      for (const it of entry) if (Object(it) === it || typeof it === 'symbol') parts.push(['.values()', it]);
    }
  }
  return parts;
}

/** Looks through the instance's own data. It gathers the static members in it, or says what cannot be copied. */
function inspect(walk: Walk, instance: object, type: PackageClass, statics: Set<unknown>): string | undefined {
  const { hidden, registers, sentinels } = secretsOf(type.prototype, instance);
  if (type.base) return `the ${type.base} that it extends`;
  if (hidden) return hidden;
  const register = registers.find(([, has]) => has(instance));
  if (register) return `the package's collection \`${register[0]}\``;
  const descriptor = Object.getOwnPropertyDescriptor(instance, 'fd');
  if (typeof descriptor?.value === 'number') return 'the open file `.fd`';

  const seen = new Set<unknown>([instance]);
  const queue: [path: string, holder: object, depth: number][] = [['', instance, 0]];
  for (const [path, holder, depth] of queue) {
    for (const [step, value] of partsOf(holder)) {
      if (seen.has(value)) continue;
      seen.add(value);
      const here = `\`${path}${step}\``;
      if (type.statics.has(value) && (typeof value === 'symbol' || sentinels.has(value as object))) statics.add(value);
      else if (typeof value === 'symbol') {
        if (!canTravel(value)) return `${here}, under or as a symbol that is not registered`;
      } else if (types.isProxy(value) || referenceOf(value as object)) continue;
      else if (sentinels.has(value as object)) {
        return `${here}, which the package compares with its own \`${sentinels.get(value as object)}\``;
      } else if (typeof value === 'function') {
        if (!store.markOf(value) && !carrierOf(walk, value) && !searchReference(value)) return `the closure ${here}`;
      } else if (depth < MAX_DEPTH && isNeutral(Object.getPrototypeOf(value) ?? Object.prototype)) {
        queue.push([path + step, value as object, depth + 1]);
      }
    }
  }
  return undefined;
}

/** The package compares these by identity, so the worker must have its own. */
function referToStatics(walk: Walk, node: Node, type: PackageClass, statics: Set<unknown>): void {
  for (const value of statics) {
    const [owner, key] = type.statics.get(value)!;
    const held = walk.nodes.get(value as object);
    if (held?.kind === 'member') continue;
    const member = Object.assign(createNode('member', walk.whole(owner, node, undefined), key), {
      extent: 'reference',
    });
    // What has reached it already gets the same.
    if (held) walk.parts.delete(Object.assign(held, member, { source: held.source }));
    else walk.nodes.set(value as object, member);
  }
}

export const byPlainInstance: Way = (value, walk): Carrier | undefined => {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (typeof value === 'function' || !prototype || prototype === Object.prototype) return undefined;
  // Its data can be narrowed as any object's can.
  if (walk.nodes.get(value)?.extent !== 'whole') return undefined;
  const classChain = walk.classChain(prototype);
  const type =
    classChain.obstacle === 'foreign' && !classChain.handle && !classChain.hasProxy && packageClassOf(prototype);
  if (!type) return undefined;
  const statics = new Set<unknown>();
  const state = inspect(walk, value, type, statics);
  if (state) return void keptStates.set(value, state);
  return {
    ship(_, node) {
      referToStatics(walk, node, type, statics);
      node.integrity = integrityOf(value);
      shipInstance(walk, node, classChain);
    },
  };
};
