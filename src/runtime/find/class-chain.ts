// Whose class an object is, judged by its prototypes. Nothing here relies on `instanceof`, which fails across realms.
import { isBuiltin, isImmediatePrototype, types } from '../platform';
import { DATA_TYPES, HANDLE_TYPES, type HandleKind } from '../common/known-types';
import { isObject, store, type Codec, type Owner, type PrivateScope } from '../marking/store';
import { referenceOf, searchReference } from './references';
import { builtinName } from './references/globals';
import { canTravel, constructorOf, isNative, nameOf, ownValue, type Reference } from './references/table';
import { definitionOf } from './definitions';
import { privateScopeOf, scopeValues } from './private-scope';

/** `neutral` is a built-in prototype that a copy can have too; `foreign` is a package's, a handle's or the host's. */
export type Origin = 'neutral' | 'project' | 'foreign' | 'uncompiled';

export interface ClassChain {
  /** The name of the nearest class. */
  name: string;
  /** The nearest built-in prototype. */
  base?: string;
  codec?: Codec;
  /** The package of the nearest class that is not the project's. */
  module?: string;
  /** Why an instance cannot travel whole. */
  obstacle?: 'foreign' | 'uncompiled';
  handle?: HandleKind;
  hasProxy?: true;
  scopes: PrivateScope[];
}

const FUNCTION_TYPES = ['Function', '%AsyncFunction%', '%GeneratorFunction%', '%AsyncGeneratorFunction%'];
const NEUTRAL = new Set<string | undefined>([
  ...DATA_TYPES,
  ...FUNCTION_TYPES,
  ...['Symbol', '%TypedArray%', 'Iterator', '%IteratorPrototype%', '%AsyncIteratorPrototype%'],
]);

export const isNeutral = (prototype: object): boolean => NEUTRAL.has(builtinName(prototype));
export const isFunctionPrototype = (prototype: object): boolean =>
  FUNCTION_TYPES.includes(builtinName(prototype) ?? '');

/** The class that a class was written to extend. */
export function parentClassOf(owner: Owner): unknown {
  const actual = Object.getPrototypeOf(owner.value) as object;
  if (!('parentInScope' in owner.definition)) return actual;
  const written = (scopeValues(owner).extends as () => unknown)();
  return !store.markOf(actual) && Object.getPrototypeOf(actual) === written ? written : actual;
}

/** `Object.getPrototypeOf`, past what a toolchain puts above a generator, or between a class and a built-in parent. */
export function parentOf(object: object): object | null {
  const mark = typeof object === 'function' ? store.markOf(object) : undefined;
  if (mark?.kind === 'class') return parentClassOf(mark.owner) as object;
  if (mark && !isFunctionPrototype(Object.getPrototypeOf(object) ?? object) && definitionOf(mark)?.coroutine) {
    return Function.prototype;
  }
  const owner = store.classes.get(object);
  const parent = owner && parentClassOf(owner);
  const isWrapped = owner && parent !== Object.getPrototypeOf(owner.value);
  return isWrapped ? (ownValue(parent as object, 'prototype') as object) : Object.getPrototypeOf(object);
}

function functionsOf(prototype: object): object[] {
  return Reflect.ownKeys(prototype).flatMap((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    return [value, get, set].filter((held) => typeof held === 'function');
  });
}

/** Node does not export this class, and in some releases nothing else sets it apart. */
function isImmediate(prototype: object): boolean {
  return typeNameOf(prototype) === 'Immediate' && isImmediatePrototype(prototype);
}

/** Node's own classes and the host's keep their state under symbols, or declare a tag. */
const looksInternal = (prototype: object): boolean =>
  Object.getOwnPropertySymbols(prototype).some((key) => !canTravel(key) || /^nodejs\./.test(key.description ?? '')) ||
  functionsOf(prototype).some(isNative) ||
  isImmediate(prototype);

export function originOf(prototype: object): Origin {
  if (isNeutral(prototype)) return 'neutral';
  const type = constructorOf(prototype);
  if (referenceOf(prototype) || (type && referenceOf(type))) return 'foreign';
  if (type && store.markOf(type)) return 'project';
  const functions = functionsOf(prototype);
  const isCompiled = functions.some(store.markOf);
  if (functions.length === 0 || (isCompiled && !type)) return 'project';
  if (searchReference(prototype)) return 'foreign';
  if (isCompiled) return 'project';
  if (type) return looksInternal(prototype) ? 'foreign' : 'uncompiled';
  return Object.hasOwn(prototype, Symbol.toStringTag) && looksInternal(prototype) ? 'foreign' : 'project';
}

function typeNameOf(prototype: object): string {
  const type = constructorOf(prototype);
  const tag = ownValue(prototype, Symbol.toStringTag);
  return (type && nameOf(type)) || (typeof tag === 'string' ? tag.replaceAll(' ', '') : '');
}

export function moduleOf(reference: Reference | undefined): string | undefined {
  while (reference?.kind === 'member') reference = reference.owner;
  return reference?.kind === 'import' ? reference.module : undefined;
}

/** A class that only shares its name with a handle's is none: any package may have a `Node` or a `Server`. */
function handleKindOf(prototype: object): HandleKind | undefined {
  const name = typeNameOf(prototype);
  const module = moduleOf(referenceOf(prototype));
  const isPlatform = !module || isBuiltin(module);
  const found = HANDLE_TYPES.find(
    (type) => type.name === name && (isPlatform || (!!type.module && !!module?.startsWith(type.module))),
  );
  return found?.kind;
}

/** Each of Node's error codes has a class of its own, which only adds `toString`. */
export function isNodeErrorPart(object: object): boolean {
  for (let link = object; link && !types.isProxy(link); link = Object.getPrototypeOf(link)) {
    if (Object.getOwnPropertySymbols(link).some((key) => key.description === 'kIsNodeError')) return true;
  }
  return false;
}

export function findClassChain(prototype: object | null): ClassChain {
  const classChain: ClassChain = { name: '', scopes: [] };
  for (let link = prototype; isObject(link); link = parentOf(link)) {
    if (types.isProxy(link)) return { ...classChain, hasProxy: true };
    if (isNodeErrorPart(link)) continue;
    const origin = originOf(link);
    const scope = origin === 'project' && privateScopeOf(link);
    classChain.name ||= typeNameOf(link);
    classChain.codec ??= store.codecs.get(link);
    if (scope) classChain.scopes.push(scope);
    if (origin === 'neutral') classChain.base ??= builtinName(link);
    if (origin === 'uncompiled') classChain.obstacle ??= origin;
    if (origin === 'foreign') {
      classChain.obstacle = origin;
      classChain.module ??= moduleOf(referenceOf(link));
      classChain.handle ??= handleKindOf(link);
    }
  }
  return classChain;
}
