// An error of a package's class, or one that holds a socket, cannot be packed. Its sender still has to learn of it.
import { describe, types } from '../../runtime/platform';
import { EncloseError } from '../../runtime/common/error';
import { pack, type Unpacked } from '../../runtime/internal';
import { PoolError } from './engine';
import type { ErrorCopy, FieldCopy } from './task';

/** Subclasses first. */
const BASES: Record<string, abstract new (...args: never[]) => Error> = {
  EncloseError,
  PoolError,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
  Error,
};

/** A class may have these on its prototype. In Firefox, every error has its `stack` there. */
const INHERITED_KEYS = ['name', 'message', 'code', 'stack'];

export const isError = (value: unknown): value is Error => types.isNativeError(value) || value instanceof Error;

/** Lists the error, then those that it holds. A field that cannot travel becomes a line of text. */
export function copyError(first: Error, classes: Unpacked['classes']): ErrorCopy[] {
  const errors = [first];

  function copyField(value: unknown): FieldCopy {
    if (isError(value)) return { error: errors.includes(value) ? errors.indexOf(value) : errors.push(value) - 1 };
    if (Array.isArray(value) && value.some(isError)) {
      return { list: Array.from(value, (item) => (isError(item) ? copyField(item) : copyValue(item))) };
    }
    return copyValue(value);
  }

  function copyValue(value: unknown): FieldCopy {
    try {
      pack(value, { classes });
      return { value };
    } catch {
      return { value: describe(value) };
    }
  }

  const copies: ErrorCopy[] = [];
  for (const error of errors) {
    const fields: ErrorCopy['fields'] = [];
    for (const key of new Set([...Object.getOwnPropertyNames(error), ...INHERITED_KEYS])) {
      const value = read(error, key);
      const inherited = !Object.hasOwn(error, key);
      if (inherited ? value === undefined : typeof value === 'function' && key in Object.prototype) continue;
      fields.push([key, copyField(value), Object.prototype.propertyIsEnumerable.call(error, key)]);
    }
    const base = Object.keys(BASES).find((name) => error instanceof BASES[name]) ?? 'Error';
    copies.push({ base, className: String(error.constructor?.name ?? base), fields });
  }
  return copies;
}

function read(error: Error, key: string): unknown {
  try {
    return Reflect.get(error, key);
  } catch {
    return undefined;
  }
}

export function rebuildError(copies: ErrorCopy[]): Error {
  const errors = copies.map(({ base, className }) => {
    const Base = BASES[base] ?? Error;
    const type = className === base ? Base : Object.defineProperty(class extends Base {}, 'name', { value: className });
    return Reflect.construct(Error, [], type) as Error;
  });
  const rebuild = (field: FieldCopy): unknown =>
    'value' in field ? field.value : 'list' in field ? field.list.map(rebuild) : errors[field.error];
  copies.forEach(({ fields }, index) => {
    for (const [key, field, enumerable] of fields) {
      Object.defineProperty(errors[index], key, {
        value: rebuild(field),
        enumerable,
        writable: true,
        configurable: true,
      });
    }
  });
  return errors[0];
}
