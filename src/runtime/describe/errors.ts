// Errors, of the language, of Node and of the web.
import { isNodeErrorPart } from '../find/class-chain';
import { attempt, isNative } from '../find/references/table';
import { CONFIGURABLE, WRITABLE } from '../format/node-kinds';
import { generated } from '../graph/generated-functions';
import { addProperty, type Node } from '../graph/nodes';
import type { Walk } from '../graph/walk';
import { findDescriptor } from '../marking/copies';
import { types } from '../platform';
import { become, type BuiltIn } from './built-in';
import { isUsersKey, shipProperties, slot } from './properties';

/** Firefox has `stack` on the prototype, where it would give the copy the place at which that was unpacked. */
const inheritsStack = (error: object): boolean =>
  !Object.hasOwn(error, 'stack') && isNative(findDescriptor(error, 'stack')?.get);

/** Node's errors hold some bookkeeping, and a `toString` that adds the code. V8 may make `stack` an accessor. */
export function shipErrorProperties(walk: Walk, node: Node, keys: (string | symbol)[]): void {
  const error = node.source as object;
  const isNodes = isNodeErrorPart(error);
  const kept = isNodes ? keys.filter((key) => isUsersKey(key) && key !== 'toString') : keys;
  shipProperties(walk, node, inheritsStack(error) ? ['stack', ...kept] : kept, (_, key) => {
    const descriptor = Object.getOwnPropertyDescriptor(error, key);
    if (descriptor && (!descriptor.get || !(isNodes || key === 'stack'))) return descriptor;
    return { value: Reflect.get(error, key), writable: true, configurable: true, enumerable: descriptor?.enumerable };
  });
  if (!isNodes) return;
  const code = 'function () { return `${this.name} [${this.code}]: ${this.message}`; }';
  node.keys = [...node.keys];
  node.values = [...node.values];
  addProperty(node, 'toString', generated({ form: 'function', code, name: 'toString' }), WRITABLE | CONFIGURABLE);
}

export const ERROR: BuiltIn = { is: types.isNativeError, ship: (_, node) => (become(node, 'error'), 'Error') };

const wordingOf = (error: object): string[] => [
  slot(DOMException, 'message', error),
  slot(DOMException, 'name', error),
];

export const DOM_EXCEPTION: BuiltIn = {
  is: (object, base) => base === 'DOMException' && !!attempt(() => wordingOf(object)),
  ship: (_, node) => (become(node, 'dom-exception', ...wordingOf(node.source as object)), 'DOMException'),
  keptKeys: (keys) => keys.filter(isUsersKey),
};
