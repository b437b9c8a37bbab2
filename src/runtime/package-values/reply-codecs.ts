// A user's codec on the way back. A payload that expects a reply lists the `encode` of each codec whose class it holds,
// and the reply names the sender's own `decode` by its place in that list.
import { TAKE_ROOT } from '../format/fixed-templates';
import { generated } from '../graph/generated-functions';
import { createNode, Node, type Value } from '../graph/nodes';
import { CALL } from '../format/usages';
import type { KnownValues, Walk } from '../graph/walk';
import { type Codec, hasCodecs, isObject, store } from '../marking/store';
import { ownValue } from '../find/references/table';

export interface ReplyCodec {
  encode: Codec['encode'];
  /** Among the classes of the payload that is answered. */
  index: number;
}

function codecsInUse(walk: Walk): Set<Codec> {
  const codecs = new Set<Codec>();
  for (const [key, { kind, source }] of walk.nodes) {
    // The key of an import's node is its reference.
    const value: unknown = kind === 'import' && !source && isObject(key) ? (ownValue(key, 'value') ?? key) : key;
    if (!isObject(value) || (kind === 'object' && source) || kind === 'array') continue;
    const prototype: unknown =
      typeof value === 'function' ? ownValue(value, 'prototype') : Object.getPrototypeOf(value);
    const codec = isObject(prototype) && store.codecs.get(prototype);
    if (codec) codecs.add(codec);
  }
  return codecs;
}

/** An `encode` that cannot travel is left behind, as it always could be. Returns the payload's new root. */
export function offerCodecs(walk: Walk, root: Value): Value {
  const codecs = hasCodecs.value ? [...codecsInUse(walk)].filter(({ encode }) => store.markOf(encode)) : [];
  if (codecs.length === 0) return root;
  const trail = { from: undefined, step: { capture: '<encode>' } };
  const entries = codecs.map(({ type, encode, decode }) => {
    // On the sender, its place in the list of classes holds `decode`.
    const entry = new Node('array', decode);
    const ship = (): unknown =>
      (entry.items = [walk.use(type, { instanceOf: true }, trail), walk.use(encode, CALL, trail)]);
    walk.optional.push({ holder: encode, name: '<encode>', label: 'encode', ship, stub: () => undefined });
    return entry;
  });
  (walk.remadeClasses ??= []).push(...entries);
  const all = Object.assign(createNode('array'), { items: [root, ...entries] });
  return createNode('decoded', generated(TAKE_ROOT), all);
}

const tables = new WeakMap<object, Map<unknown, ReplyCodec>>();

/** By the prototype of the class. */
export function replyCodecsOf(known: KnownValues): ReadonlyMap<unknown, ReplyCodec> {
  let table = tables.get(known);
  if (!table) {
    tables.set(known, (table = new Map()));
    for (const [entry, index] of known[Symbol.iterator] ? (known as Iterable<[object, number]>) : []) {
      if (Array.isArray(entry) && entry.length === 2) table.set(entry[0].prototype, { encode: entry[1], index });
    }
  }
  return table;
}
