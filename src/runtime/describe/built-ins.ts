// What built-in objects keep in their internal slots. It is read through the built-ins' own methods, since a subclass
// may override them.
import { isProjectSymbol } from '../marking/symbols';
import { types } from '../platform';
import { attempt, canTravel } from '../find/references/table';
import { shipBuffer, shipView } from './buffers';
import { generated } from '../graph/generated-functions';
import { isNodeErrorPart, type ClassChain } from '../find/class-chain';
import { addProperty, type Node, type Value } from '../graph/nodes';
import { CONFIGURABLE, WRITABLE, type NodeKind } from '../format/node-kinds';
import { shipArray, shipProperties, slot } from './properties';
import { FIXES, wrongType } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { shipWeak } from './weak-collections';

const HIDDEN_STATE: [test: (value: unknown) => boolean, type: string, fix: string][] = [
  [types.isArgumentsObject, 'arguments object', FIXES.iterator],
  [types.isPromise, 'Promise', FIXES.promise],
  [types.isGeneratorObject, 'Generator', FIXES.iterator],
  [types.isMapIterator, 'MapIterator', FIXES.iterator],
  [types.isSetIterator, 'SetIterator', FIXES.iterator],
  [types.isExternal, 'native pointer', FIXES.connection],
  [types.isSharedArrayBuffer, 'SharedArrayBuffer', FIXES.memory],
];

const REGEXP_FLAGS = Object.entries({
  d: 'hasIndices',
  g: 'global',
  i: 'ignoreCase',
  m: 'multiline',
  s: 'dotAll',
  u: 'unicode',
  v: 'unicodeSets',
  y: 'sticky',
});

const KEY = { text: '<key>' };

/** Node keeps its own bookkeeping under symbols. */
const isUsersKey = (key: string | symbol): boolean => canTravel(key) || isProjectSymbol(key);

function shipEntries(walk: Walk, node: Node, type: MapConstructor | SetConstructor): void {
  const collection = node.source as Map<unknown, unknown>;
  const items: Value[] = (node.items = []);
  node.kind = type === Map ? 'map' : 'set';
  walk.reserve(node, slot(type, 'size', collection));
  (type as MapConstructor).prototype.forEach.call(collection, (value, key) => {
    const isPlain = typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'symbol';
    if (type === Map) items.push(walk.whole(key, node, KEY));
    const step = isPlain ? undefined : type === Map ? { entry: key } : items.length;
    items.push(walk.whole(value, node, step));
  });
}

/** Node's errors hold some bookkeeping, and a `toString` that adds the code. V8 may make `stack` an accessor. */
function shipError(walk: Walk, node: Node, keys: (string | symbol)[]): void {
  const error = node.source as object;
  const isNodes = isNodeErrorPart(error);
  const kept = isNodes ? keys.filter((key) => isUsersKey(key) && key !== 'toString') : keys;
  shipProperties(walk, node, kept, (_, key) => {
    const descriptor = Object.getOwnPropertyDescriptor(error, key);
    if (!descriptor?.get || !(isNodes || key === 'stack')) return descriptor;
    return { value: Reflect.get(error, key), writable: true, configurable: true, enumerable: descriptor.enumerable };
  });
  if (!isNodes) return;
  const code = 'function () { return `${this.name} [${this.code}]: ${this.message}`; }';
  node.keys = [...node.keys];
  node.values = [...node.values];
  addProperty(node, 'toString', generated({ form: 'function', code, name: 'toString' }), WRITABLE | CONFIGURABLE);
}

function unbox(object: object): [type: string, primitive: unknown] {
  const unboxed = [Number, String, Boolean, BigInt, Symbol].map(
    (type) => attempt(() => [type.name, (type.prototype.valueOf as () => unknown).call(object)]) as [string, unknown],
  );
  return unboxed.find(Boolean) as [string, unknown];
}

/** The web's classes keep their state in private fields or under symbols, and throw when it is not there. */
function webContents(object: object, base: string | undefined): [NodeKind, ...Value[]] | undefined {
  return attempt(() => {
    if (base === 'URL') return ['url', slot(URL, 'href', object)];
    if (base === 'URLSearchParams') return ['query', URLSearchParams.prototype.toString.call(object)];
    if (base !== 'DOMException') return undefined;
    return ['dom-exception', slot(DOMException, 'message', object), slot(DOMException, 'name', object)];
  });
}

/** Ships the object's contents and own properties. Returns the type that its copy is created as. */
export function shipContents(walk: Walk, node: Node, names: string[], { base }: ClassChain): string {
  const object = node.source as object;
  if (node.kind === 'array') return (shipArray(walk, node), 'Array');
  if (ArrayBuffer.isView(object)) return shipView(walk, node, base);
  let keys = [...names, ...Object.getOwnPropertySymbols(object)];
  let type = 'Object';
  const become = (name: string, kind: NodeKind, ...args: Value[]): void => {
    [type, node.kind, node.args] = [name, kind, args];
  };
  const web = base === 'Object' ? undefined : webContents(object, base);
  if (web) {
    become(base as string, ...web);
    if (node.kind !== 'dom-exception') walk.linked.push(node);
    keys = keys.filter(isUsersKey);
  } else if (types.isNativeError(object)) become('Error', 'error');
  else if (types.isDate(object)) become('Date', 'date', Date.prototype.getTime.call(object));
  else if (types.isMap(object)) type = (shipEntries(walk, node, Map), 'Map');
  else if (types.isSet(object)) type = (shipEntries(walk, node, Set), 'Set');
  else if (types.isWeakMap(object)) type = (shipWeak(walk, node, 'weak-map'), 'WeakMap');
  else if (types.isWeakSet(object)) type = (shipWeak(walk, node, 'weak-set'), 'WeakSet');
  else if (types.isArrayBuffer(object)) type = (shipBuffer(node), 'ArrayBuffer');
  else if (types.isRegExp(object)) {
    const flags = REGEXP_FLAGS.map(([letter, name]) => (slot(RegExp, name, object) ? letter : ''));
    become('RegExp', 'regexp', slot(RegExp, 'source', object), flags.join(''));
  } else if (types.isBoxedPrimitive(object)) {
    const [name, primitive] = unbox(object);
    become(name, 'boxed', walk.whole(primitive, node, undefined));
    if (typeof primitive === 'string') keys = keys.slice(primitive.length).filter((key) => key !== 'length');
  } else {
    for (const [test, name, fix] of HIDDEN_STATE) if (test(object)) throw wrongType(node, name, fix);
  }
  // An error that a toolchain made from `Error.prototype` is an ordinary object, but has a stack all the same.
  if (type === 'Error' || type === 'DOMException' || base?.endsWith('Error')) shipError(walk, node, keys);
  else shipProperties(walk, node, keys);
  return type;
}
