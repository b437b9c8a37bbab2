// Notes what decorators do to a class. They run on the sender as they always did.
import { isObject, type AnyFunction } from '../../marking/store';
import { createDecorations, decorationsOf, type Application, type Decorations, type Route } from '../../journal/setup';
import { applyNoting, createInitialisers, type Initialisers } from './initialisers';

/** The class whose decorator is running. */
let current: Decorations | undefined;

/** A standard decorator of a member runs before there is a class, so it waits here, by the class's id. */
const waiting = new Map<string, Decorations>();

const waitingInitialisers = new Map<string, Initialisers>();
const initialisersByClass = new WeakMap<object, Initialisers>();

export const initialisersOf = (type: object): Initialisers | undefined => initialisersByClass.get(type);

/** The class, for a class or its prototype. */
export function holderOf(target: object): object {
  const type: unknown = typeof target === 'object' && Object.getOwnPropertyDescriptor(target, 'constructor')?.value;
  return typeof type === 'function' && type.prototype === target ? type : target;
}

function applicationOf([target, second, third]: unknown[]): Application {
  if (isObject(second)) {
    const { kind, name, static: isStatic } = second as { kind: string; name?: string; static?: boolean };
    return kind === 'class' ? { kind, isStatic: true } : { kind, key: name, isStatic: !!isStatic };
  }
  const parameter = typeof third === 'number' ? third : undefined;
  return { isStatic: typeof target === 'function', key: second as string | undefined, parameter };
}

function decorationsFor(args: unknown[], classId: string | undefined): Decorations | undefined {
  const application = applicationOf(args);
  if (!('kind' in application) || application.kind === 'class') {
    return isObject(args[0]) ? decorationsOf(holderOf(args[0])) : undefined;
  }
  if (classId === undefined) return current;
  if (!waiting.has(classId)) waiting.set(classId, createDecorations());
  return waiting.get(classId);
}

function around(
  decorator: AnyFunction,
  run: (args: unknown[], apply: (given?: unknown[]) => unknown) => unknown,
): AnyFunction {
  return new Proxy(decorator, {
    apply: (_, self, args) => run(args, (given = args) => Reflect.apply(decorator, self, given)),
  });
}

export function decorating(decorator: unknown, classId: string): unknown {
  if (typeof decorator !== 'function') return decorator;
  return around(decorator as AnyFunction, (args, apply) => {
    const outer = current;
    current = decorationsFor(args, classId);
    const application = applicationOf(args);
    if (application.key !== undefined) current?.keys.add(application.key);
    try {
      if (!('kind' in application) || application.isStatic) return apply();
      if (!waitingInitialisers.has(classId)) waitingInitialisers.set(classId, createInitialisers());
      const initialisers = waitingInitialisers.get(classId) as Initialisers;
      return applyNoting(initialisers, args[1] as never, (context) => apply([args[0], context]));
    } finally {
      current = outer;
    }
  });
}

const keysOfClass = (target: unknown): (string | symbol)[] =>
  isObject(target)
    ? [target, holderOf(target), Reflect.get(target, 'prototype')].filter(isObject).flatMap(Reflect.ownKeys)
    : [];

/** A package's decorator, which notes each time that it is applied. */
export function watchDecorator(decorator: AnyFunction, route: Route): AnyFunction {
  return around(decorator, (args, apply) => {
    const [target] = args;
    const decorations = decorationsFor(args, undefined);
    const application = applicationOf(args);
    const before = new Set(keysOfClass(target));
    const result = apply();
    decorations?.applied.push({ route, application });
    if (application.key !== undefined) decorations?.keys.add(application.key);
    for (const key of keysOfClass(target)) {
      if (!before.has(key)) decorations?.added.add(key);
    }
    return result;
  });
}

/** What the project's decorator tells a package belongs to the class. Returns whether one is running. */
export function addToDecoratedClass(route: Route): boolean {
  current?.applied.push({ route });
  return current !== undefined;
}

export function noteRegistration(route: Route, [options]: unknown[]): void {
  const target: unknown = isObject(options) && Reflect.get(options, 'target');
  if (isObject(target)) decorationsOf(holderOf(target)).applied.push({ route });
}

export function noteMetadata([, , target, key]: unknown[]): void {
  if (!isObject(target)) return;
  const { keys } = decorationsOf(holderOf(target));
  if (key !== undefined) keys.add(key as string);
}

/** Call this when the class with this id has come to exist. */
export function claimDecorations(type: object, classId: string): void {
  const claimed = waiting.get(classId);
  if (!claimed) return;
  waiting.delete(classId);
  if (waitingInitialisers.has(classId)) initialisersByClass.set(type, waitingInitialisers.get(classId) as Initialisers);
  waitingInitialisers.delete(classId);
  const decorations = decorationsOf(type);
  decorations.applied.unshift(...claimed.applied);
  for (const key of claimed.keys) decorations.keys.add(key);
}
