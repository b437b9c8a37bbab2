// Builds a value again on the sender, in such a way that the project can notice nothing of it.
import { isObject, store, type AnyFunction } from '../marking/store';
import { types } from '../platform';
import { referenceOf, searchReference } from '../find/references';
import { isNative, nameOf } from '../find/references/table';
import { copyBytes, formOf, itemsOf } from './arguments';
import { Failure } from './failure';
import { isInert } from './inert';
import { log, madeOf, type Made } from '../journal/recipes';
import type { Build } from '../rebuild/recipe';
import type { Program } from './program';
import { shutOffWorld, type Luck, type Witness } from './world';

export class Trial implements Witness {
  readonly originals = new Map<unknown, unknown>();
  /** For each of the project's objects that the calls are given: a copy of data, and else a guard. */
  readonly standIns = new Map<object, object>();
  readonly values: unknown[] = [];
  readsUptime = false;
  draws = 0;
  private failure?: Failure;

  /** `used` are the values that some step calls or is given. */
  constructor(
    program: Program,
    used: ReadonlySet<Made>,
    readonly luck: Luck,
  ) {
    const build = (0, eval)(`"use strict"; ${program.text()}`) as Build;
    const inputs = program.inputs.map(this.standIn);
    const slots = [...program.slots.keys()];
    const set = (values: unknown[], slot: string, value: unknown): boolean => {
      this.checkFresh(slots[Number(slot)], value, used);
      return Reflect.set(values, slot, value);
    };
    log.isPaused = true;
    try {
      shutOffWorld(this, () => build(new Proxy(this.values, { set }), inputs));
    } catch (cause) {
      this.failure ??= new Failure(`those calls throw when they are made again (${String(cause)})`, { cause });
    } finally {
      log.isPaused = false;
    }
    // The package may have caught it.
    if (this.failure) throw this.failure;
  }

  object(action: string): Error {
    return (this.failure ??= new Failure(`those calls ${action}`));
  }

  /** A package that hands out the same object again keeps its state where no recipe reaches. */
  private checkFresh(made: Made, built: unknown, used: ReadonlySet<Made>): void {
    if (built !== made.value || Object.isFrozen(built) || made.isImmutable) return;
    const isStateless = typeof built === 'function' || made.step.kind === 'read';
    if (isStateless && !used.has(made) && !made.isTouched) return;
    throw this.object('give an object that the package keeps and hands out again');
  }

  private readonly standIn = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const isPackages =
      typeof value === 'function' ? !store.markOf(value) && searchReference(value) : referenceOf(value);
    if (isPackages) return value;
    const form = types.isProxy(value) || madeOf(value) ? undefined : formOf(value);
    return this.standIns.get(value) ?? (form ? this.copy(value, form) : this.guard(value));
  };

  private copy(value: object, form: ReturnType<typeof formOf>): object {
    const items = itemsOf(value, form) ?? [];
    const type = value.constructor as new (...args: unknown[]) => object;
    const isPlain = form === 'object' || form === 'bare';
    const copy: object = isPlain
      ? Object.create(Object.getPrototypeOf(value))
      : form === 'bytes'
        ? copyBytes(value)
        : new type(...(form === 'date' || form === 'regexp' ? items : []));
    this.standIns.set(value, copy);
    items.map(this.standIn).forEach((item, index, all) => {
      if (form === 'array') (copy as unknown[]).push(item);
      else if (form === 'set') (copy as Set<unknown>).add(item);
      else if (form === 'map' && index % 2 === 1) (copy as Map<unknown, unknown>).set(all[index - 1], item);
    });
    for (const key of isPlain ? Reflect.ownKeys(value) : []) {
      const descriptor = Object.getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
      for (const part of ['value', 'get', 'set']) {
        if (part in descriptor) descriptor[part] = this.standIn(descriptor[part]);
      }
      Object.defineProperty(copy, key, descriptor);
    }
    return copy;
  }

  /** It can be read, but not changed, and its code runs only if that has no effect. */
  private guard(object: object): object {
    const checkRun = (): void => {
      if (store.markOf(object) ? isInert(object) : !madeOf(object)) return;
      throw this.object(
        `run the project's ${nameOf(object) ? `function ${nameOf(object)}` : 'callback'}, which may have effects`,
      );
    };
    const checkWrite = (key: string | symbol, value: unknown): boolean => {
      if (Object.is(Object.getOwnPropertyDescriptor(object, key)?.value, this.originals.get(value) ?? value)) {
        return true;
      }
      throw this.object(`change \`${String(key)}\` of an object that they are given`);
    };
    const guard: object = new Proxy(object as AnyFunction, {
      apply: (fn, receiver, args) => (checkRun(), Reflect.apply(fn, receiver, args)),
      construct: (type, args) => (checkRun(), Reflect.construct(type, args)),
      set: (_, key, value) => checkWrite(key, value),
      defineProperty: (_, key, { value }) => checkWrite(key, value),
      deleteProperty: (_, key) => checkWrite(key, undefined),
      get: (target, key) => {
        const own = Object.getOwnPropertyDescriptor(target, key);
        const value: unknown = Reflect.get(target, key, guard);
        if (key === 'toString' && typeof target === 'function' && isNative(value)) return () => target.toString();
        const isFixed = key === 'prototype' || key === 'constructor' || (own && !own.configurable && !own.writable);
        return isFixed || isNative(value) ? value : this.standIn(value);
      },
    });
    this.standIns.set(object, guard);
    this.originals.set(guard, object);
    return guard;
  }
}
