// Tells `addFormats(ajv)`, which changes a value and so belongs in its recipe, from `register(plugin)`, which is set-up.
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import { referenceOf } from '../find/references';
import { contentsOf, entriesOf, keysOf, secretsOf, textOf, wordingOf } from './anatomy';
import { madeOf } from '../journal/recipes';

const MAX_WATCHED_OBJECTS = 1000;
const MAX_WATCHED_CALLS = 8;

/** The variables that a method assigns, as a generator's `next` does its seed. */
function variablesOf(method: unknown): unknown[] {
  if (typeof method !== 'function' || store.markOf(method) || referenceOf(method)) return [];
  const { assigned } = wordingOf(textOf(method));
  const secrets = assigned?.size ? (secretsOf(method)?.named ?? []) : [];
  return secrets.flatMap(([name, value]) => (assigned?.has(name) ? [value] : []));
}

/** Nothing, if there is too much of it. A closure's variables may be the package's own, so they are not looked into. */
function stateOf(values: object[]): unknown[] | undefined {
  const objects = new Set(values);
  const state: unknown[] = [];
  for (const object of objects) {
    if (types.isProxy(object) || store.markOf(object) || referenceOf(object)) continue;
    if (objects.size > MAX_WATCHED_OBJECTS) return undefined;
    const secrets = typeof object !== 'function' || values.includes(object) ? (secretsOf(object)?.named ?? []) : [];
    const properties = keysOf(object).map((key): unknown => Object.getOwnPropertyDescriptor(object, key)?.value);
    const fields = secrets.flatMap(([name, value]) => (name[0] === '#' ? [value] : []));
    const held = [...properties, ...entriesOf(object), ...fields];
    state.push(contentsOf(object));
    if (values.includes(object)) state.push(...properties.flatMap(variablesOf));
    for (const value of [...held, ...secrets.map(([, value]) => value)]) state.push(value);
    for (const value of held) if (isObject(value)) objects.add(value);
  }
  return state;
}

const sites = new WeakMap<object, { calls: number; changes: boolean }>();

/** Call this before the call. What it gives says afterwards whether the site changes a value that a package made. */
export function watchMadeValues(site: object, args: unknown[]): () => boolean {
  const values = args.filter((value): value is object => madeOf(value)?.isImmutable === false);
  if (values.length === 0) return () => false;
  const seen = sites.get(site) ?? { calls: 0, changes: false };
  sites.set(site, seen);
  if (seen.changes || seen.calls++ >= MAX_WATCHED_CALLS) return () => seen.changes;
  const before = stateOf(values);
  return () => {
    const after = before && stateOf(values);
    const isSame = after?.length === before?.length && after?.every((it, index) => Object.is(it, before?.[index]));
    return (seen.changes = !isSame);
  };
}
