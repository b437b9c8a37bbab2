// What counts as plain data in a long list. No test here runs a getter or a trap. The walk takes all the rest.
import { keysAfterElements } from '../../describe/properties';
import { references } from '../../find/references/table';
import { store } from '../../marking/store';
import { types } from '../../platform';

export const NOT_PLAIN = new Error('not plain data');
/** This also ends a cycle. */
export const MAX_DEPTH = 16;

export const enum Form {
  Record,
  List,
  Date,
  Instance,
}

const { toString } = Object.prototype;

export function formOf(object: object): Form {
  if (types.isProxy(object) || references.has(object) || !Object.isExtensible(object)) throw NOT_PLAIN;
  const prototype: unknown = Object.getPrototypeOf(object);
  if (Array.isArray(object)) return prototype === Array.prototype ? Form.List : Form.Instance;
  return prototype === Object.prototype ? Form.Record : prototype === Date.prototype ? Form.Date : Form.Instance;
}

/** An object with no keys may keep its state in internal slots. */
export function keysOfRecord(record: object): string[] {
  if (ArrayBuffer.isView(record) || Object.getOwnPropertySymbols(record).length > 0) throw NOT_PLAIN;
  const keys = Object.getOwnPropertyNames(record);
  if (keys.length === 0 || toString.call(record) !== '[object Object]') throw NOT_PLAIN;
  return keys;
}

/** Call this once for each shape. */
export function checkKeys(keys: string[]): void {
  if (keys.includes('__esModule')) throw NOT_PLAIN;
}

/** Call this once the list is known to have no holes. */
export function checkOnlyItems(list: unknown[]): void {
  if (keysAfterElements(list, list.length, true).length > 1) throw NOT_PLAIN;
  if (!Object.getOwnPropertyDescriptor(list, 'length')?.writable) throw NOT_PLAIN;
}

export function timeOf(date: object): number {
  if (!types.isDate(date) || Reflect.ownKeys(date).length > 0 || store.codecs.has(Date.prototype)) throw NOT_PLAIN;
  return Date.prototype.getTime.call(date);
}

export function ordinaryValue(owner: object, key: string | number): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (!descriptor?.writable || !descriptor.enumerable || !descriptor.configurable) throw NOT_PLAIN;
  return descriptor.value;
}
