import type { EnclosedField, FunctionDefinition, Scope } from '../format/definition';
import { parseDefinition } from './parse';
import { isObject } from './store';

/** In place of a copy: the field is read when the closure is packed. */
export const NOT_COPIED = Symbol.for('enclose-ts.not-copied');

export function findDescriptor(object: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  for (let link = object; isObject(link); link = Object.getPrototypeOf(link)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

// This runs at each operator call, where a callback for `some` would cost as much as all the rest.
function hasGetter(receiver: unknown, fields: EnclosedField[]): boolean {
  for (let index = 0; index < fields.length; index++) {
    if (!fields[index].private && findDescriptor(receiver, fields[index].key)?.get) return true;
  }
  return false;
}

function copyPlainFields(receiver: unknown, fields: EnclosedField[]): unknown[] {
  return fields.map((field) => {
    const descriptor = field.private ? undefined : findDescriptor(receiver, field.key);
    return descriptor && !descriptor.get ? descriptor.value : NOT_COPIED;
  });
}

/** Copies a closure's enclosed fields. A subclass may have turned one into a getter, which must not run early. */
export function copyFields(definition: string, scope: Scope, copy: () => unknown[]): unknown[] | undefined {
  const { fields = [] } = parseDefinition<FunctionDefinition>(definition);
  try {
    const receiver = scope().this;
    return hasGetter(receiver, fields) ? copyPlainFields(receiver, fields) : copy();
  } catch {
    // There is no receiver yet, or not one of this class. The closure fails if and when it reads the field, as written.
    return undefined;
  }
}
