// The marks around a call of a package. They make the very same call, and note it.
import { findDescriptor } from '../marking/copies';
import { stoodFor } from '../marking/stood-for';
import { isObject, store, type AnyFunction } from '../marking/store';
import { journal } from '../journal/setup';
import { forgetUnrecorded, isUnrecorded, noteUnrecorded } from './hot-calls';
import { Copier, formOf } from './arguments';
import { watchCallbacks } from './callbacks';
import { log, madeOf, MAX_SPENT_ON_USES, setupVersionOf, type Made, type Step } from '../journal/recipes';
import { CALL_OF_THE_VALUE, makesImmutable, type Site } from '../format/recipe-site';

/** A site, and how its calls have turned out. */
export interface LiveSite extends Site {
  /** The values that it has made. */
  made: number;
  /** The calls in a row that neither made nor changed one. Without types, only this tells data from a value. */
  idle: number;
}

const MAX_IDLE_CALLS = 8;
const COST_OF_A_STEP = 4;
const MAX_COST_OF_A_LIST = 1000;
const MAX_SEARCHED = 64;

const sites = new Map<string, LiveSite>();

function siteOf(text: string): LiveSite {
  let site = sites.get(text);
  if (!site) sites.set(text, (site = { ...(JSON.parse(text) as Site), made: 0, idle: 0 }));
  return site;
}

/**
 * Whether a package's own function or instance is in it, or near its top. What is only data travels as data.
 * `counts` is asked of the functions, and of the classes of the instances that it holds.
 */
export function holdsPackageCode(value: object, counts: (fn: object) => boolean): boolean {
  const queue = [value];
  for (const item of queue) {
    if (store.markOf(item) || (item !== value && log.made.has(item))) continue;
    const form = formOf(item);
    const isInstance = !form && typeof item !== 'function';
    if (isInstance && item === value) return true;
    const code: unknown = isInstance ? Object.getPrototypeOf(item)?.constructor : item;
    if (typeof code === 'function' && !store.markOf(code) && !(isInstance && code.name in globalThis) && counts(code)) {
      return true;
    }
    if (form !== 'object' && form !== 'bare' && form !== 'array') continue;
    const isLong = form === 'array' && (item as unknown[]).length > MAX_SEARCHED;
    for (const key of isLong ? ['0', '1'] : Reflect.ownKeys(item)) {
      const { value: held, get } = Object.getOwnPropertyDescriptor(item, key) ?? {};
      if (queue.length < MAX_SEARCHED && isObject(held ?? get)) queue.push(held ?? get);
    }
  }
  return false;
}

const NEVER_MADE = /Promise|Generator|Iterator|Error|ArrayBuffer|DataView|URL/;

function isMadeByPackage(value: unknown, cost: number): value is object {
  if (!isObject(value) || log.made.has(value) || store.classes.has(Object.getPrototypeOf(value))) return false;
  // Such as a sorted list of rows. Each of them travels by itself.
  if (cost > MAX_COST_OF_A_LIST && Array.isArray(value)) return false;
  return holdsPackageCode(value, () => true) && !NEVER_MADE.test(Object.prototype.toString.call(value));
}

function noteUse(step: Step, cost: number): boolean {
  const account = step.configures ? 0 : 1;
  let isNoted = false;
  for (const involved of step.involves) {
    const made = involved.owner ?? involved;
    if (made.isImmutable || made.uses.at(-1) === step || made.spent[account] > MAX_SPENT_ON_USES) continue;
    made.spent[account] += cost;
    made.uses.push(step);
    isNoted = true;
  }
  return isNoted;
}

function noteResult(step: Step, result: unknown, cost: number, receiver: Made | undefined): void {
  const site = step.site as LiveSite;
  step.order = log.count++;
  step.isAsync = result instanceof Promise;
  step.configures = site.isStatement || (receiver && result === receiver.value);
  if (!site.isStatement && isMadeByPackage(result, cost)) {
    const isImmutable =
      makesImmutable(step.source, site.name) && step.involves.every((made) => made === receiver || made.isImmutable);
    log.made.set(result, (step.result = { value: result, step, isImmutable, uses: [], spent: [0, 0] }));
    site.made++;
  }
  // What is still going on when the call returns cannot be watched, so it is not started again unasked.
  const isUse = (!step.isAsync || step.source.finishes?.includes(site.name)) && noteUse(step, cost);
  site.idle = step.result || isUse ? 0 : site.idle + 1;
  if (site.idle === 0) forgetUnrecorded();
}

type Call = Pick<Step, 'site' | 'source' | 'target' | 'path'>;

function perform(call: Call, kind: Step['kind'], args: unknown[], run: () => unknown): unknown {
  const receiver = log.made.get(call.target);
  const copier = new Copier();
  if (receiver) copier.involves.push(receiver);
  let step: Step;
  try {
    const copies = args.map((argument) => copier.copy(argument));
    const { site, source, target, path } = call;
    const [{ involves }, setup] = [copier, setupVersionOf(source)];
    step = { kind, site, source, target, path, args: copies, involves, order: 0, setup, within: log.running };
    if (source.callsOnce?.includes(site.name)) step.hasMovedOn = watchCallbacks(args);
  } catch {
    return run(); // An argument is a proxy that objects to being looked at.
  }
  const { turns } = journal;
  log.running = step;
  let result: unknown;
  try {
    result = run();
  } finally {
    log.running = step.within;
  }
  // Set-up makes this call on the worker. It was given the value to keep, and not to change.
  if (!receiver && call.site.isStatement && journal.turns !== turns) return result;
  try {
    noteResult(step, result, COST_OF_A_STEP + copier.spent, receiver);
  } catch {
    // So is the result, which then has no recipe.
  }
  return result;
}

/** Nothing, if the call need not be recorded. That is the way of hot loops, so it is decided first. */
function callOf(target: object, key: string | undefined, text: string, imported: unknown): Call | undefined {
  const site = siteOf(text);
  if (log.isPaused) return undefined;
  const made = log.made.get(target);
  const source = made?.step.source ?? site.source;
  if (!source || (made && source.reads?.includes(key ?? CALL_OF_THE_VALUE))) return undefined;
  if (site.idle > MAX_IDLE_CALLS) {
    const user = made && (made.owner ?? made);
    if (!user || user.isImmutable) return undefined;
    if (user.spent[site.isStatement ? 0 : 1] > MAX_SPENT_ON_USES) return noteUnrecorded(target, text);
  }
  const keys = key === undefined ? [] : [key];
  if (made || !site.path) return { site, source, target: stoodFor(target), path: keys };
  return { site, source, target: stoodFor(imported as object), path: [...site.path, ...keys] };
}

type HolderClass = new (receiver: unknown, fn: AnyFunction, call: Call | undefined) => object;

/** By key. V8 inlines the package's own method at a site only if all else that was called there is a class's method. */
const holderClasses = new Map<string, HolderClass>();

const createHolderClass = (key: string): HolderClass =>
  class {
    readonly #held: [receiver: unknown, fn: AnyFunction, call: Call | undefined];

    constructor(...held: ConstructorParameters<HolderClass>) {
      this.#held = held;
    }

    [key](...args: unknown[]): unknown {
      const [receiver, fn, call] = this.#held;
      const run = (): unknown => Reflect.apply(fn, receiver, args);
      return call ? perform(call, 'call', args, run) : run();
    }
  };

function recordingHolder<T>(receiver: T, key: string, call: Call): T {
  const fn = (receiver as Record<string, unknown>)[key];
  if (typeof fn !== 'function') return { [key]: fn } as T;
  let Holder = holderClasses.get(key);
  if (!Holder) holderClasses.set(key, (Holder = createHolderClass(key)));
  const isRecorded = !store.markOf(fn) || log.made.has(call.target);
  return new Holder(receiver, fn as AnyFunction, isRecorded ? call : undefined) as T;
}

// The closure is made apart from the mark, or each call of the mark would allocate its scope.
function recordingFunction(fn: AnyFunction, call: Call): AnyFunction {
  return function (...args: unknown[]): unknown {
    return new.target
      ? perform(call, 'new', args, () => Reflect.construct(fn, args))
      : perform(call, 'call', args, () => Reflect.apply(fn, undefined, args));
  };
}

/** `method(x, 'm', …).m(…)` is `x.m(…)`. */
function method<T>(receiver: T, key: string, site: string, imported?: unknown): T {
  if (isUnrecorded(receiver, site)) return receiver;
  const call = isObject(receiver) && callOf(receiver, key, site, imported);
  return call ? recordingHolder(receiver, key, call) : receiver;
}

/** `callee(f, …)(…)` is `f(…)`, and the same after `new`. */
function callee<F>(fn: F, site: string, imported?: unknown): F {
  const call = typeof fn === 'function' && !store.markOf(fn) && callOf(fn, undefined, site, imported);
  return call ? (recordingFunction(fn as AnyFunction, call) as F) : fn;
}

function notePart(owner: Made, key: string, value: unknown): void {
  if (!isObject(value) || log.isPaused || log.made.has(value) || store.markOf(value)) return;
  const { site, source, setup } = owner.step;
  const [target, order, within, involves] = [owner.value, log.count++, log.running, [owner]];
  const step: Step = { kind: 'read', site, source, order, setup, target, path: [key], args: [], involves, within };
  const { isImmutable } = owner;
  step.result = { value, step, isImmutable, owner: owner.owner ?? owner, uses: [], spent: [0, 0] };
  log.made.set(value, step.result);
}

/** `part(x, 'k').k` is `x.k`. */
function part<T>(owner: T, key: string): T {
  const made = madeOf(owner);
  if (!made) return owner;
  const value = (owner as Record<string, unknown>)[key];
  notePart(made, key, value);
  return { [key]: value } as T;
}

/** Wraps what a pattern takes apart. An array's pattern gives its `indexes`, since its iterator does the reading. */
function parts<T>(owner: T, indexes?: string[]): T {
  const made = madeOf(owner);
  if (!made) return owner;
  for (const key of indexes ?? []) notePart(made, key, findDescriptor(owner, key)?.value);
  const get = (target: object, key: string | symbol): unknown => {
    const value: unknown = Reflect.get(target, key);
    if (typeof key === 'string') notePart(made, key, value);
    return value;
  };
  return indexes ? owner : (new Proxy(made.value, { get }) as T);
}

/** Wraps an object whose property is assigned or deleted. */
function touched<T>(owner: T): T {
  for (let made = madeOf(owner); made && !made.isTouched; made = made.owner) {
    made.isTouched = true;
    log.touches++;
  }
  return owner;
}

export const recipeMarks = { callee, method, part, parts, touched };
