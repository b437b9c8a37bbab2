// Recognises a package's objects by their own properties, without running a getter.
import type { Export, Foreign, Sender } from './types';

export const own = (object: unknown, key: PropertyKey): Foreign =>
  Object(object) === object ? Object.getOwnPropertyDescriptor(object, key)?.value : undefined;

export const hasOwn = (object: unknown, ...keys: PropertyKey[]): boolean =>
  Object(object) === object && keys.every((key) => Object.hasOwn(object as object, key));

export const tagOf = (prototype: object): string => {
  const tag: unknown = own(prototype, Symbol.toStringTag);
  return typeof tag === 'string' ? tag : '';
};

export const classOf = (prototype: Foreign, sender: Sender, module: string, exported: string): Export =>
  sender.find(prototype.constructor) ?? sender.named(module, exported);

/** What was put on a function that a package made, and its settings, without the package's own methods. */
export const staticsOf = (fn: object, sender: Sender): object =>
  Object.fromEntries(Object.entries(fn).filter(([, value]) => typeof value !== 'function' || sender.isCompiled(value)));
