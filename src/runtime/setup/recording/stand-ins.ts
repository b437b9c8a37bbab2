// Stand-ins that do what the project's statement does to a package or a global, and enter it in the journal.
import { findDescriptor } from '../../marking/copies';
import { keepPristine } from '../../marking/pristine';
import { standingFor } from '../../marking/stood-for';
import { isObject, store, type AnyFunction } from '../../marking/store';
import { watchMadeValues } from '../../recipes/handed';
import type { Move, Route } from '../../journal/setup';
import type { SetupSite } from '../../format/setup-site';
import { addToDecoratedClass, noteMetadata, noteRegistration, watchDecorator } from './decorators';
import { addCall, addWrite, lose } from './entries';
import { watchGiven } from './given';
import { snapshot } from './snapshot';

/** How many functions that were handed to packages have run. */
let callbackRuns = 0;
/** Within a call that a worker makes again, the project's callbacks do their own set-up again too. */
let isWithinRepeatedCall = false;

export const noteCallback = (): void => void callbackRuns++;

/** What the project's `import()` of each module gave. */
export const lazyImports = new Map<string, unknown>();

/** The values at which the site's path may start. Each file may have its own copy of a module's namespace. */
function startsOf({ from, isLazy }: SetupSite): unknown[] {
  if (!from) return [globalThis];
  if (isLazy) return [lazyImports.get(from.module)];
  const [exact, required]: unknown[][] = [[], []];
  const isWholeModule = from.export === 'default' || from.export === '*';
  for (const { module, exported, read } of store.imports) {
    if (module !== from.module) continue;
    try {
      if (exported === from.export) exact.push(read());
      else if (exported === '=') required.push(isWholeModule ? read() : Reflect.get(read() as object, from.export));
    } catch {
      // Its module has not run yet.
    }
  }
  return [...exact, ...required];
}

/** Gives nothing unless the project is known to have imported it. */
export const startOf = (site: SetupSite): unknown => startsOf(site)[0];

const memberOf = (owner: unknown, key: string): unknown => (isObject(owner) ? Reflect.get(owner, key) : undefined);

export const isWrappedValue = (value: unknown, site: SetupSite): boolean =>
  startsOf(site).some((start) => value === site.keys.reduce(memberOf, start));

function writerOf(owner: object, route: Route): object {
  function write(key: string | symbol, change: () => boolean, given?: [unknown]): boolean {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    keepPristine(owner, key);
    const isDone = change();
    if (isDone && !isWithinRepeatedCall) addWrite({ ...route, moves: [...route.moves, key] }, owner, before, given);
    return isDone;
  }
  return new Proxy(owner, {
    get: (_, key) => Reflect.get(owner, key),
    set(_, key, value) {
      const given: [unknown] | undefined = findDescriptor(owner, key)?.set && [snapshot(value)];
      return write(key, () => Reflect.set(owner, key, value), given);
    },
    defineProperty: (_, key, descriptor) => write(key, () => Reflect.defineProperty(owner, key, descriptor)),
    deleteProperty: (_, key) => write(key, () => Reflect.deleteProperty(owner, key)),
  });
}

const isCollection = (value: unknown): boolean => Array.isArray(value) || value instanceof Map || value instanceof Set;

interface Progress {
  route: Route;
  /** The owner of the value, which a call gets as `this`. */
  receiver?: unknown;
  /** The arguments so far, not copied. */
  given: unknown[];
  ranCallback: boolean;
}

function finish(result: unknown, { route, receiver, given, ranCallback }: Progress): unknown {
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
  else if (!addToDecoratedClass(route)) addCall(route, given);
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
    } finally {
      isWithinRepeatedCall = wasWithin;
    }
    if (changesValue?.()) return result;
    if (hasChanged && hasChanged()) lose(route, 'it changed an object that it was given, and must not do so twice');
    const ranCallback = progress.ranCallback || callbackRuns !== runs;
    return standIn(result, { route: after(route, move), given: [...progress.given, ...args], ranCallback });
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
