// A weak collection cannot be listed, so it is asked about each key that code on the worker could get hold of.
import { DATA_TYPES } from '../common/known-types';
import { referenceOf } from '../find/references';
import { exportsOf } from '../find/references/packages';
import { attempt, type Entry, type Reference } from '../find/references/table';
import type { Node, Value } from '../graph/nodes';
import type { WeakCollection, WeakCollections } from '../graph/pending';
import { cannotTravel } from '../graph/refusals';
import { wordsOf } from '../graph/shipped-code';
import type { Walk } from '../graph/walk';
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import type { BuiltIn } from './built-in';

const KEY = { text: '<key>' };
/** As in `lib.defaults.options`, and `Lib.prototype.method`. */
const MEMBER_DEPTH = 3;
const MAX_OWNED = 100_000;

const has = ({ kind, source }: Node, key: unknown): boolean =>
  (kind === 'weak-map' ? WeakMap : WeakSet).prototype.has.call(source, key as object);

function shipWeak(walk: Walk, node: Node, kind: 'weak-map' | 'weak-set'): string {
  node.kind = kind;
  node.items = [];
  walk.weak ??= { all: [], owned: new Map(), explored: new Set(), size: 0 };
  walk.weak.all.push({ node, unasked: walk.nodes.keys(), asked: 0, shipped: new Set() });
  return kind === 'weak-map' ? 'WeakMap' : 'WeakSet';
}

export const WEAK_MAP: BuiltIn = { is: types.isWeakMap, ship: (walk, node) => shipWeak(walk, node, 'weak-map') };

export const WEAK_SET: BuiltIn = { is: types.isWeakSet, ship: (walk, node) => shipWeak(walk, node, 'weak-set') };

function shipEntry(walk: Walk, { node, shipped }: WeakCollection, key: unknown, shipKey: () => Value): boolean {
  if (!has(node, key) || shipped.has(key)) return false;
  shipped.add(key);
  node.items.push(shipKey());
  if (node.kind === 'weak-map') {
    node.items.push(walk.whole(WeakMap.prototype.get.call(node.source, key as object), node, { entry: key }));
  }
  return true;
}

function shipTravellingKeys(walk: Walk, collection: WeakCollection): boolean {
  let grew = false;
  for (; collection.asked < walk.nodes.size; collection.asked++) {
    const key = collection.unasked.next().value as object;
    grew = shipEntry(walk, collection, key, () => walk.nodes.get(key)) || grew;
  }
  return grew;
}

/** The packages' exports that travel by name, the globals that the code mentions, and the classes of data. */
function rootsOf(walk: Walk): Entry[] {
  const names = new Set<string>([...DATA_TYPES, 'Function', ...walk.codes.flatMap(({ text }) => wordsOf(text))]);
  const globals = [...names]
    .filter((name) => Object.hasOwn(globalThis, name))
    .map((name): Entry => [attempt(() => Reflect.get(globalThis, name)), { kind: 'global', name }]);
  const imports = [...walk.nodes].flatMap(([key, { extent }]): Entry[] => {
    if (extent !== 'reference' || !isObject(key)) return [];
    const reference = referenceOf(key);
    // An imported name is filed under its reference, which holds the sender's value.
    return reference ? [[key, reference]] : 'value' in key ? [[key.value, key as Reference]] : [];
  });
  return [...imports, ...globals];
}

function exploreOwned(walk: Walk, { owned, explored }: WeakCollections): void {
  let level = rootsOf(walk).filter(([value]) => !explored.has(value));
  for (const [value] of level) explored.add(value);
  for (let depth = 0; depth <= MEMBER_DEPTH && owned.size < MAX_OWNED; depth++) {
    // What the project put in a package or a global is not the worker's.
    const fresh = level.filter(
      ([value]) => isObject(value) && !store.markOf(value) && (depth === 0 || !owned.has(value)),
    );
    for (const [value, reference] of fresh) if (!owned.has(value)) owned.set(value, reference);
    level = depth < MEMBER_DEPTH ? fresh.filter(([value]) => value !== globalThis).flatMap(exportsOf) : [];
  }
}

/** `labels.get(lib.current())`: what a package gives for no argument is its own, and no search of its exports finds it. */
function refuseHiddenKeys(walk: Walk, { node }: WeakCollection): void {
  for (const { text, definition, constants } of walk.codes) {
    for (const [call, holder, name] of text.matchAll(/([\w$]+)\.(?:get|has|delete)\(([\w$]+)(?:\.[\w$]+)*\(\)\)/g)) {
      const isImport = definition.captures.some((it) => it.name === name && it.kind === 'import');
      if (!isImport || constants.get(holder) !== node.source) continue;
      const problem = `is asked for a key that a package keeps to itself, in \`${call}\`, and the worker's is another`;
      throw cannotTravel(node, problem, 'look the entry up on the sender, and capture the result.');
    }
  }
}

/** Adds the entries whose keys have come to travel. Returns whether there were any, since their values may hold more. */
export function shipWeakEntries(walk: Walk): boolean {
  const { weak } = walk;
  if (!weak) return false;
  let grew = false;
  for (const collection of weak.all) grew = shipTravellingKeys(walk, collection) || grew;
  if (grew || weak.size === walk.nodes.size + weak.all.length) return grew;

  exploreOwned(walk, weak);
  for (const collection of weak.all) {
    const { node } = collection;
    refuseHiddenKeys(walk, collection);
    // A key in a long list has no node. Giving it one makes the walk start again without the shortcut.
    for (const key of walk.shortcut?.ids.keys() ?? []) {
      grew = shipEntry(walk, collection, key, () => walk.whole(key, node, KEY)) || grew;
    }
    for (const [key, reference] of weak.owned) {
      grew = shipEntry(walk, collection, key, () => walk.refer(reference, node)) || grew;
    }
  }
  weak.size = grew ? 0 : walk.nodes.size + weak.all.length;
  return grew;
}

/** Whether a weak collection of one payload has an entry for an object that only the other holds. */
export function lacksEntriesFor({ weak }: Walk, other: Walk): boolean {
  return !!weak?.all.some(({ node, shipped }) =>
    [...other.nodes.keys(), ...(other.shortcut?.ids.keys() ?? [])].some((key) => has(node, key) && !shipped.has(key)),
  );
}
