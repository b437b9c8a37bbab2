// What built-in objects keep in their internal slots. It is read through the built-ins' own methods, since a subclass
// may override them.
import type { ClassChain } from '../find/class-chain';
import type { Node } from '../graph/nodes';
import { FIXES, wrongType } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { types } from '../platform';
import { ARRAY_BUFFER, shipView } from './buffers';
import type { BuiltIn } from './built-in';
import { MAP, SET } from './collections';
import { DOM_EXCEPTION, ERROR, shipErrorProperties } from './errors';
import { shipArray, shipProperties } from './properties';
import { QUERY, WEB_URL } from './urls';
import { WEAK_MAP, WEAK_SET } from './weak-collections';
import { BOXED, DATE, REGEXP } from './wrappers';

/** The first that applies is used. */
const BUILT_INS: BuiltIn[] = [
  WEB_URL,
  QUERY,
  DOM_EXCEPTION,
  ERROR,
  DATE,
  MAP,
  SET,
  WEAK_MAP,
  WEAK_SET,
  ARRAY_BUFFER,
  REGEXP,
  BOXED,
];

const HIDDEN_STATE: [test: (value: unknown) => boolean, type: string, fix: string][] = [
  [types.isArgumentsObject, 'arguments object', FIXES.iterator],
  [types.isPromise, 'Promise', FIXES.promise],
  [types.isGeneratorObject, 'Generator', FIXES.iterator],
  [types.isMapIterator, 'MapIterator', FIXES.iterator],
  [types.isSetIterator, 'SetIterator', FIXES.iterator],
  [types.isExternal, 'native pointer', FIXES.connection],
  [types.isSharedArrayBuffer, 'SharedArrayBuffer', FIXES.memory],
];

/** Ships the object's contents and own properties. Returns the type that its copy is created as. */
export function shipContents(walk: Walk, node: Node, names: string[], { base }: ClassChain): string {
  const object = node.source as object;
  if (node.kind === 'array') return (shipArray(walk, node), 'Array');
  if (ArrayBuffer.isView(object)) return shipView(walk, node, base);
  const kind = BUILT_INS.find(({ is }) => is(object, base));
  if (!kind) for (const [test, name, fix] of HIDDEN_STATE) if (test(object)) throw wrongType(node, name, fix);
  const own = [...names, ...Object.getOwnPropertySymbols(object)];
  const type = kind?.ship(walk, node) ?? 'Object';
  const keys = kind?.keptKeys?.(own, object) ?? own;
  // An error that a toolchain made from `Error.prototype` is an ordinary object, but has a stack all the same.
  if (type === 'Error' || type === 'DOMException' || base?.endsWith('Error')) shipErrorProperties(walk, node, keys);
  else shipProperties(walk, node, keys);
  return type;
}
