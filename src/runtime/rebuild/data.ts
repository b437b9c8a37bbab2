// Builds data on the worker. Arguments are checked, since a wrong one could make a built-in allocate without bound.
import { Bytes, types } from '../platform';
import { ABSENT, ACCESSOR, CONFIGURABLE, ENUMERABLE, ORDINARY, WRITABLE, type NodeKind } from '../format/node-kinds';
import { DATA_TYPES } from '../common/known-types';
import { pristineDescriptor, pristineValue } from '../marking/pristine';
import { receiveSymbol } from '../marking/symbols';
import { readGlobal } from '../find/references/intrinsics';
import { memberOf, references, remember } from '../find/references/table';

function text(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('text was expected');
  return value;
}

function number(value: unknown): number {
  if (typeof value !== 'number') throw new TypeError('a number was expected');
  return value;
}

function found(value: unknown, name: unknown): unknown {
  if (value === undefined) throw new TypeError(`they need ${String(name)}, which this worker does not have`);
  return value;
}

function withoutStack(error: Error): Error {
  delete error.stack;
  return error;
}

function createBuffer(bytes: Uint8Array, maxByteLength: unknown): ArrayBufferLike {
  const Resizable = ArrayBuffer as new (length: number, options: object) => ArrayBuffer;
  // Buffer's allocator skips the zeroing, but under jest its ArrayBuffer belongs to another realm.
  const large = bytes.length > 4096 && maxByteLength === undefined && Bytes.allocUnsafeSlow(bytes.length).buffer;
  const buffer = large instanceof ArrayBuffer ? large : new Resizable(bytes.length, { maxByteLength });
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function createView([type, buffer, offset, length]: unknown[]): object {
  const isView = /^(.+Array|DataView|Buffer)$/.test(text(type)) && DATA_TYPES.includes(type as never);
  if (!isView || !(types.isArrayBuffer(buffer) || types.isSharedArrayBuffer(buffer))) {
    throw new TypeError('a view is malformed');
  }
  const count = length === undefined ? undefined : number(length);
  if (type === 'Buffer') return (found(readGlobal(type), type) as typeof Buffer).from(buffer, number(offset), count);
  return new (found(readGlobal(type as string), type) as DataViewConstructor)(buffer, number(offset), count);
}

function readMember([owner, key, half]: unknown[]): unknown {
  const name = typeof key === 'symbol' ? key : text(key);
  const accessor = half === 'get' || half === 'set' ? half : undefined;
  const holder = owner as Record<PropertyKey, unknown>;
  const value = found(accessor ? pristineDescriptor(holder, name)?.[accessor] : pristineValue(holder, name), name);
  // So that it can be packed again.
  const reference = references.get(holder);
  if (reference?.kind === 'import' || reference?.kind === 'member') {
    if (typeof value === 'function' || name === 'prototype') remember(value, memberOf(reference, name, accessor));
  }
  return value;
}

export function createData(kind: NodeKind, args: unknown[], classes: readonly object[] = []): unknown {
  const [first, second] = args;
  switch (kind) {
    case 'object':
      return Object.create(first as object | null);
    case 'array':
      return [];
    case 'map':
      return new Map();
    case 'set':
      return new Set();
    case 'weak-map':
      return new WeakMap();
    case 'weak-set':
      return new WeakSet();
    case 'date':
      return new Date(number(first));
    case 'regexp':
      return new RegExp(text(first), text(second));
    case 'boxed':
      if (Object(first) === first) throw new TypeError('a primitive was expected');
      return Object(first);
    case 'error':
      return withoutStack(new Error());
    case 'dom-exception':
      return withoutStack(new DOMException(text(first), text(second)));
    case 'url':
      return new URL(text(first));
    case 'query':
      return first instanceof URL
        ? Reflect.get(URL.prototype, 'searchParams', first)
        : new URLSearchParams(text(first));
    case 'buffer':
      return createBuffer(first as Uint8Array, second === undefined ? undefined : number(second));
    case 'view':
      return createView(args);
    case 'symbol':
      if (first !== null) return Symbol.for(text(first));
      return receiveSymbol(text(second), args[2] === undefined ? undefined : text(args[2]));
    case 'accessor':
      return { get: first, set: second };
    case 'global':
      return found(readGlobal(text(first)), first);
    case 'member':
      return readMember(args);
    default:
      return found(classes[number(first)], 'a class of the payload that they answer');
  }
}

export const COLLECTION_KINDS = new Set<NodeKind>(['map', 'set', 'weak-map', 'weak-set']);

export function fillCollection(kind: NodeKind, target: object, items: unknown[]): void {
  if (kind === 'set' || kind === 'weak-set') for (const item of items) (target as Set<unknown>).add(item);
  else for (let at = 0; at < items.length; at += 2) (target as Map<unknown, unknown>).set(items[at], items[at + 1]);
}

/** Assigning `length` would allocate every hole; a far element makes the array sparse instead. */
function lengthen(array: unknown[], length: number): void {
  if (length <= array.length) return;
  array[length - 1] = undefined;
  Reflect.deleteProperty(array, length - 1);
}

export function defineProperty(target: object, key: string | symbol, value: unknown, flags: number): void {
  if (flags === ORDINARY && !(key in target)) return void ((target as Record<PropertyKey, unknown>)[key] = value);
  if (flags === ABSENT) return void Reflect.deleteProperty(target, key);
  if (key === 'length' && Array.isArray(target)) lengthen(target, number(value));
  const attributes = { enumerable: !!(flags & ENUMERABLE), configurable: !!(flags & CONFIGURABLE) };
  const { get, set } = flags & ACCESSOR ? (value as PropertyDescriptor) : ({} as PropertyDescriptor);
  const content = flags & ACCESSOR ? { get, set } : { value, writable: !!(flags & WRITABLE) };
  Object.defineProperty(target, key, { ...attributes, ...content });
}
