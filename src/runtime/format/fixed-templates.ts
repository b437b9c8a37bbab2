// Code that the runtime adds to ordinary payloads. A build emits all of it, for pages that forbid `eval`.
import type { Template } from './template';

/** For `describe/class-copies.ts`. */
export const HAS_INSTANCE: Template = {
  form: 'method',
  code: `_(value) {
  const key = Symbol.hasInstance, { id } = this[key];
  if (Function.prototype[key].call(this, value)) return true;
  if (Object(value) !== value) return false;
  for (let link = value; (link = Object.getPrototypeOf(link)); ) {
    if (link.constructor?.[key]?.id === id) return Object.hasOwn(this, key);
  }
  return false;
}`,
};

export const READ_CELL: Template = { form: 'arrow', code: '() => cell.value', captures: ['cell'] };

export const WRITE_CELL: Template = { form: 'arrow', code: '(value) => { cell.value = value; }', captures: ['cell'] };

export const TAKE_ROOT: Template = { form: 'arrow', code: '([root]) => root' };
