// Stand-ins that do what the project's statement does to a package or a global, and enter it in the journal.
import { findDescriptor } from '../../marking/copies';
import { keepPristine } from '../../marking/pristine';
import { standingFor } from '../../marking/stood-for';
import { isObject, type AnyFunction } from '../../marking/store';
import { watchMadeValues } from '../../recipes/handed';
import type { Move, Route } from '../../journal/setup';
import type { SetupSite } from '../../format/setup-site';
import { addToDecoratedClass, noteMetadata, noteRegistration, watchDecorator } from './decorators';
import { addCall, addWrite, lose, warnOf } from './entries';
import { watchGiven } from './given';
import { snapshot } from './snapshot';

/** How many functions that were handed to packages have run. */
let callbackRuns = 0;
/** Within a call that a worker makes again, the project's callbacks do their own set-up again too. */
let isWithinRepeatedCall = false;

export const noteCallback = (): void => void callbackRuns++;

function writerOf(owner: object, route: Route): object {
  function write(key: string | symbol, change: () => boolean, given?: [unknown]): boolean {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    keepPristine(owner, key);
    const isDone = change();
    if (isDone && !isWithinRepeatedCall) addWrite({ ...route, moves: [...route.moves, key] }, owner, before, given);
    return isDone;
  }
  const writer = new Proxy(owner, {
    get: (_, key) => Reflect.get(owner, key),
    set(_, key, value) {
      const given: [unknown] | undefined = findDescriptor(owner, key)?.set && [snapshot(value)];
      return write(key, () => Reflect.set(owner, key, value), given);
    },
    defineProperty: (_, key, descriptor) => write(key, () => Reflect.defineProperty(owner, key, descriptor)),
    deleteProperty: (_, key) => write(key, () => Reflect.deleteProperty(owner, key)),
    setPrototypeOf(_, prototype) {
      warnOf(route.site, 'it gave an object another prototype', route.moves);
      return Reflect.setPrototypeOf(owner, prototype);
    },
  });
  return standingFor(owner, writer);
}

const CALLS = new Set<SetupSite['kind']>(['setup', 'once', 'setting']);

const isCollection = (value: unknown): boolean => Array.isArray(value) || value instanceof Map || value instanceof Set;

interface Progress {
  route: Route;
  /** The owner of the value, which a call gets as `this`. */
  receiver?: unknown;
  /** The arguments so far, not copied. */
  given: unknown[];
  ranCallback: boolean;
  collection?: object;
}

function finish(result: unknown, { route, receiver, given, ranCallback, collection }: Progress): unknown {
  const { kind, guessed } = route.site;
  if (kind === 'decorator') {
    if (typeof result !== 'function') return result;
    return watchDecorator(receiver === undefined ? (result as AnyFunction) : result.bind(receiver), route);
  }
  if (kind === 'metadata') noteMetadata(given);
  else if (kind === 'registration') noteRegistration(route, given);
  else if (isWithinRepeatedCall) return result;
  else if (guessed && ranCallback) lose(route, "it ran one of the project's functions, which must not run twice");
  else if (guessed && isObject(result) && 'then' in result) lose(route, 'it goes on after it has returned');
  else if (!addToDecoratedClass(route)) addCall(route, given, collection);
  return result;
}

function callerOf(fn: AnyFunction, progress: Progress): AnyFunction {
  const { route, receiver } = progress;
  const { kind, guessed } = route.site;
  if (kind === 'mutation' && !isCollection(receiver)) return fn.bind(receiver);
  return (...args) => {
    const move = kind === 'metadata' ? args : snapshot(args);
    const changesValue = guessed && kind === 'setup' ? watchMadeValues(route.site, args) : undefined;
    const hasChanged = guessed && kind === 'setup' && watchGiven(move, { callee: fn, receiver, originals: args });
    const [runs, wasWithin] = [callbackRuns, isWithinRepeatedCall];
    isWithinRepeatedCall ||= !guessed && kind !== 'decorator';
    let result: unknown;
    try {
      result = Reflect.apply(fn, receiver, args);
    } catch (error) {
      if (CALLS.has(kind) && !wasWithin) warnOf(route.site, 'it threw, perhaps after it had changed something');
      throw error;
    } finally {
      isWithinRepeatedCall = wasWithin;
    }
    if (changesValue?.()) return result;
    if (hasChanged && hasChanged()) lose(route, 'it changed an object that it was given, and must not do so twice');
    const ranCallback = progress.ranCallback || callbackRuns !== runs;
    const collection = isCollection(receiver) ? (receiver as object) : undefined;
    return standIn(result, { route: after(route, move), given: [...progress.given, ...args], ranCallback, collection });
  };
}

const after = (route: Route, move: Move): Route => ({ ...route, moves: [...route.moves, move] });

/** What cannot take the next move is given back as it is, so that the statement fails as it would have. */
export function standIn(value: unknown, progress: Progress): unknown {
  const { route } = progress;
  const next = route.site.moves[route.moves.length];
  if (next === undefined) return finish(value, progress);
  if (!isObject(value)) return value;
  if (next === '=') return writerOf(value, route);
  if (next === '(') {
    return typeof value === 'function' ? standingFor(value, callerOf(value as AnyFunction, progress)) : value;
  }
  const read = (_: object, key: string | symbol): unknown =>
    standIn(Reflect.get(value, key), { ...progress, route: after(route, key), receiver: value });
  return standingFor(value, new Proxy({}, { get: read }));
}
