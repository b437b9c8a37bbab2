// Gives a worker's result the private names of the sender's own class, by running its guarded constructor for a blank.
import type { ClassDefinition, PrivateAccess } from '../format/definition';
import { whileBlank } from '../marking/blank';
import type { Owner, PrivateScope, Revival } from '../marking/store';

type Constructor = (new (...args: unknown[]) => object) & { prototype: object };

const MANY = 32;

/** As an argument, it starts no default value and satisfies any pattern. */
const ANYTHING: object = new Proxy(
  {},
  { get: (_, key) => (key === Symbol.iterator ? () => ARGUMENTS.values() : ANYTHING) },
);
const ARGUMENTS: object[] = Array.from({ length: MANY }, () => ANYTHING);

const PLACEHOLDER = { value: undefined, writable: true, enumerable: true, configurable: true };

const constructBlank = (type: Constructor, newTarget = type): object =>
  whileBlank(() => Reflect.construct(type, ARGUMENTS, newTarget));

/** A toolchain may assign fields where the language defines them, and the class's setters must not see that. */
function shielded(type: Constructor): Constructor {
  const { prototype } = type;
  const keys = Reflect.ownKeys(prototype).filter((key) => Object.getOwnPropertyDescriptor(prototype, key)?.set);
  if (keys.length === 0) return type;
  const shield = Object.create(prototype, Object.fromEntries(keys.map((key) => [key, PLACEHOLDER]))) as object;
  return Object.assign(function () {}, { prototype: shield }) as unknown as Constructor;
}

/** A class with no parent can give its names only to an object that it creates. */
function baseRevival(type: Constructor, scope: PrivateScope): Omit<Revival, 'access'> | undefined {
  const newTarget = shielded(type);
  const sample = constructBlank(type, newTarget);
  // V8 keeps an object fast if its last property is the one that is deleted.
  const keys = Reflect.ownKeys(sample).reverse();
  const create = (prototype: object): object => {
    const blank = constructBlank(type, newTarget);
    for (const key of keys) Reflect.deleteProperty(blank, key);
    return Object.setPrototypeOf(blank, prototype) as object;
  };
  return scope.has(sample, false) ? { create } : undefined;
}

/** A derived class gives its names to whatever its parent returns, so it has another parent for a moment. */
function derivedRevival(type: Constructor, scope: PrivateScope): Omit<Revival, 'access'> | undefined {
  // Loose output calls the parent that the class was made with.
  const text = Function.prototype.toString.call(type);
  if (!text.startsWith('class') && /\.(?:call|apply)\(this\b/.test(text)) return undefined;
  let given: object | undefined;
  function Parent(): object | undefined {
    return given;
  }
  const constructOn = (object: object): void => {
    const parent = Object.getPrototypeOf(type) as object;
    given = object;
    try {
      constructBlank(Object.setPrototypeOf(type, Parent) as Constructor);
    } finally {
      given = undefined;
      Object.setPrototypeOf(type, parent);
    }
  };
  const sample = Object.create(null) as object;
  constructOn(sample);
  const keys = Reflect.ownKeys(sample);
  const adopt = (object: object): void => {
    const saved = keys.map((key) => Object.getOwnPropertyDescriptor(object, key));
    for (const key of keys) Object.defineProperty(object, key, PLACEHOLDER);
    constructOn(object);
    for (let index = keys.length - 1; index >= 0; index--) {
      const descriptor = saved[index];
      if (descriptor) Object.defineProperty(object, keys[index], descriptor);
      else Reflect.deleteProperty(object, keys[index]);
    }
  };
  return scope.has(sample, false) ? { adopt } : undefined;
}

/** Tries the constructor once, since a toolchain may have compiled it so that the guards skip the private names too. */
export function createRevival(owner: Owner, scope: PrivateScope): Revival | undefined {
  const access = owner.scope?.()['#access'] as (() => PrivateAccess) | undefined;
  if (!access) return undefined;
  try {
    const { derived } = owner.definition as ClassDefinition;
    const revival = (derived ? derivedRevival : baseRevival)(owner.value as Constructor, scope);
    return revival && { ...revival, access: access() };
  } catch {
    return undefined;
  }
}
