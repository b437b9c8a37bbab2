// Copies a call's arguments before the call, since it or later code may change them.
import { isObject } from '../marking/store';
import { log, type Argument, type Held, type HeldProperty, type Made, type Primitive } from '../journal/recipes';

/** What is beyond these is held as it is. The comparison on the sender shows whether that made a difference. */
const MAX_COPIED = 200_000;
const MAX_DEPTH = 200;
const CHARACTERS_PER_VALUE = 64;

const FORMS: Record<string, Held['form']> = { Map: 'map', Set: 'set', Date: 'date', RegExp: 'regexp' };

/** The sort of plain data that this is, in any realm. */
export function formOf(value: object): Held['form'] {
  if (typeof value === 'function') return undefined;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype) return 'object';
  if (prototype === null) return 'bare';
  if (ArrayBuffer.isView(value)) return 'subarray' in value ? 'bytes' : undefined;
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (parent === null) return Object.hasOwn(prototype, 'isPrototypeOf') ? 'object' : undefined;
  if (Object.getPrototypeOf(parent) !== null) return undefined;
  if (Array.isArray(value)) return 'array';
  const name = Object.prototype.toString.call(value).slice(8, -1);
  return Object.hasOwn(FORMS, name) && prototype.constructor?.name === name ? FORMS[name] : undefined;
}

export const copyBytes = (view: object): object =>
  Reflect.apply(Object.getPrototypeOf(Uint8Array.prototype).slice, view, []) as object;

export function itemsOf(value: object, form: Held['form']): unknown[] | undefined {
  if (form === 'array' || form === 'set') return Array.from(value as Iterable<unknown>);
  if (form === 'map') return Array.from(value as Map<unknown, unknown>).flat();
  if (form === 'date') return [(value as Date).getTime()];
  return form === 'regexp' ? [(value as RegExp).source, (value as RegExp).flags] : undefined;
}

/** A tagged template's strings have one property, and other arrays seldom any. */
const keysOf = (value: object, form: Held['form']): (string | symbol)[] =>
  form === 'object' || form === 'bare' ? Reflect.ownKeys(value) : Object.hasOwn(value, 'raw') ? ['raw'] : [];

export class Copier {
  readonly involves: Made[] = [];
  spent = 0;
  private copies?: Map<object, Held>;

  copy(value: unknown, depth = 0): Argument {
    this.spent += typeof value === 'string' ? 1 + Math.floor(value.length / CHARACTERS_PER_VALUE) : 1;
    if (!isObject(value)) return value as Primitive;
    const made = log.made.get(value);
    if (made) this.involves.push(made);
    const known = this.copies?.get(value);
    if (known) return known;
    const held: Held = { live: value };
    const form = made || depth > MAX_DEPTH ? undefined : formOf(value);
    const size =
      form === 'array' ? (value as unknown[]).length : form === 'bytes' ? (value as Uint8Array).length / 8 : 0;
    if (!form || this.spent + size > MAX_COPIED) return held;
    (this.copies ??= new Map()).set(value, held);
    held.form = form;
    if (form === 'bytes') this.spent += size;
    held.items =
      form === 'bytes' ? [{ live: copyBytes(value) }] : itemsOf(value, form)?.map((item) => this.copy(item, depth + 1));
    held.properties = keysOf(value, form).map((key) => this.property(value, key, depth + 1));
    return held;
  }

  private property(owner: object, key: string | symbol, depth: number): HeldProperty {
    const { value, get, set, enumerable = false } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
    if (get || set) return { key, enumerable, accessor: [this.copy(get), this.copy(set)] };
    return { key, enumerable, value: this.copy(value, depth) };
  }
}

export const isHeld = (argument: Argument): argument is Held => typeof argument === 'object' && argument !== null;

const liveOf = (argument: Argument): unknown => (isHeld(argument) ? argument.live : argument);

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

export function areSameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

/** Whether the object itself, leaving aside what it holds, is no longer as it was copied. */
export function hasChanged({ live, form, items = [], properties = [] }: Held): boolean {
  if (form === 'bytes') return !areSameBytes(bytesOf(live as Uint8Array), bytesOf(liveOf(items[0]) as Uint8Array));
  const [now, keys] = [itemsOf(live, form) ?? [], keysOf(live, form)];
  if (now.length !== items.length || keys.length !== properties.length) return true;
  return (
    items.some((item, index) => !Object.is(liveOf(item), now[index])) ||
    properties.some(({ key, value, accessor }, index) => {
      if (key !== keys[index]) return true;
      // A package may replace a getter with what it gave.
      return !accessor && !Object.is(liveOf(value), Object.getOwnPropertyDescriptor(live, key)?.value);
    })
  );
}
