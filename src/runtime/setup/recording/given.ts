// What a call outside the table does with the objects that it is given. It may work on them, and not on its package.
import { isObject, sharedValue } from '../../marking/store';
import { types } from '../../platform';
import { referenceOf } from '../../find/references';
import { snapshot, snapshots } from './snapshot';

export interface Given {
  callee: object;
  receiver: unknown;
  originals: unknown[];
  /** Copies of them as the call left them. */
  left: unknown[];
}

/** By the copies of a call's arguments. */
export const givenCalls = sharedValue('enclose-ts.setup-given.1', () => new WeakMap<unknown[], Given>());

const MAX_OBJECTS = 1000;
const MAX_BYTES = 4096;

const isData = (value: unknown): value is object =>
  isObject(value) && typeof value !== 'function' && !types.isProxy(value) && !referenceOf(value);

/** What an object holds directly. Of a long view, it is an even sample. */
export function partsOf(object: object): unknown[] {
  if (ArrayBuffer.isView(object)) {
    if (object.buffer.byteLength === 0) return [];
    const bytes = new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
    // Odd, so that it meets every byte of an element.
    const stride = Math.floor(bytes.length / MAX_BYTES) | 1;
    return Array.from({ length: Math.ceil(bytes.length / stride) }, (_, at) => bytes[at * stride]);
  }
  const own = Reflect.ownKeys(object).flatMap((key) => [key, Object.getOwnPropertyDescriptor(object, key)?.value]);
  if (types.isDate(object)) own.push(Date.prototype.getTime.call(object));
  if (types.isMap(object)) Map.prototype.forEach.call(object, (value, key) => own.push(key, value));
  if (types.isSet(object)) Set.prototype.forEach.call(object, (value) => own.push(value));
  return own;
}

/** The visible state of the instances and views among a call's arguments, which are not copied. */
function stateOf(copies: unknown[]): unknown[][] {
  const objects = new Set<object>([copies]);
  const state: unknown[][] = [];
  for (const object of objects) {
    const parts = partsOf(object);
    if (!snapshots.has(object)) state.push(parts);
    for (const part of parts) if (objects.size < MAX_OBJECTS && isData(part)) objects.add(part);
  }
  return state;
}

const areSame = (one: unknown[], other: unknown[] = []): boolean =>
  one.length === other.length && one.every((part, at) => Object.is(part, other[at]));

/** The objects within the data that are no longer as `snapshot` copied them, each with its copy. */
export function changedSince(copy: object, original: object): [copy: object, original: object][] {
  const pairs = new Map([[copy, original]]);
  const changed: [object, object][] = [];
  for (const [then, now] of pairs) {
    const [old, current] = [partsOf(then), partsOf(now)];
    let isSame = old.length === current.length;
    for (const [at, part] of old.entries()) {
      const isCopied = isObject(part) && snapshots.has(part) && isData(current[at]);
      if (isCopied) pairs.set(part, current[at] as object);
      else isSame &&= Object.is(part, current[at]);
    }
    if (!isSame) changed.push([then, now]);
  }
  return changed;
}

/** Call this before the call, and its result after. That tells whether the call changed something that is not copied. */
export function watchGiven(copies: unknown[], call: Omit<Given, 'left'>): () => boolean {
  if (!copies.some(isData)) return () => false;
  const before = stateOf(copies);
  return () => {
    const left = changedSince(copies, call.originals).length > 0 ? snapshot(call.originals) : copies;
    givenCalls.set(copies, { ...call, left });
    return !stateOf(copies).every((parts, at) => areSame(parts, before[at]));
  };
}
