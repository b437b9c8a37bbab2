// Finds the function that a call in shipped code will run, by descriptor, so that no getter runs early.
import { types } from '../platform';
import { ARGUMENT_ROOT, type FunctionDefinition, type Passing } from '../format/definition';
import { findDescriptor } from '../marking/copies';
import { isObject, store, type PrivateScope } from '../marking/store';
import { attempt, isNative } from '../find/references/table';

/** The function that makes the call, as far as the walk knows its surroundings. */
export interface Caller {
  definition: FunctionDefinition;
  constants: ReadonlyMap<string, unknown>;
  privates?: PrivateScope;
  superBase?: object | null;
  /** A method's `this`, in the call that is being followed. */
  self?: unknown;
  /** The argument whose parameter is being followed. */
  argument?: object;
}

export interface Callee {
  /** Nothing, if the call is skipped or throws: `hooks.onDone?.(job)`. */
  fn: unknown;
  self?: unknown;
  /** The parameter that takes the argument. */
  index: number;
  /** The members that lead to it. If shipped code replaces one, it calls another function. */
  links: [owner: object, key: string][];
}

type Found = [value: unknown] | undefined;

const BORROWERS = ['call', 'apply', 'bind'];

/** A function may have a `call` or a static `apply` of its own, to which a receiver is an argument like any other. */
export const hasBuiltInBorrowers = (fn: object): boolean =>
  BORROWERS.every((key) => {
    const borrower: unknown = findDescriptor(fn, key)?.value;
    return typeof borrower === 'function' && isNative(borrower);
  });

const selfOf = (caller: Caller): unknown =>
  caller.definition.form === 'arrow' ? caller.constants.get('this') : caller.self;

function readRoot(caller: Caller, root: string): Found {
  if (root === ARGUMENT_ROOT) return [caller.argument];
  if (root !== 'this' && root !== 'super') return caller.constants.has(root) ? [caller.constants.get(root)] : undefined;
  const value = root === 'this' ? selfOf(caller) : caller.superBase;
  return isObject(value) ? [value] : undefined;
}

function readPrivate({ privates }: Caller, owner: object, key: string): Found {
  const kind = privates?.names.find(({ name }) => name === key)?.kind;
  if (kind === 'method') return [privates?.member(key, 'method')];
  const read = kind === 'field' ? privates?.reader(key) : undefined;
  return read && attempt(() => [read(owner)]);
}

function readPublic(owner: object, key: string): Found {
  for (let link: object | null = owner; link; link = Object.getPrototypeOf(link)) {
    if (types.isProxy(link) || types.isModuleNamespaceObject(link)) return undefined;
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor) return 'value' in descriptor ? [descriptor.value] : undefined;
  }
  return [undefined];
}

/** Gives nothing where it cannot be told. */
export function findCallee(caller: Caller, [[root, ...keys], index, how]: Passing): Callee | undefined {
  // The closure may call the copy of an enclosed field that has changed since.
  if (root === 'this' && caller.constants.has(`this.${keys[0]}`)) return undefined;
  const links: Callee['links'] = [];
  let found = readRoot(caller, root);
  for (const key of keys) {
    if (!found || found[0] === undefined || found[0] === null) break;
    const [owner] = found;
    if (!isObject(owner)) return undefined;
    links.push([owner, key]);
    found = key.startsWith('#') ? readPrivate(caller, owner, key) : readPublic(owner, key);
  }
  if (!found) return undefined;
  let [fn] = found;
  let self = how ? undefined : root === 'super' && keys.length === 1 ? selfOf(caller) : links.at(-1)?.[0];
  if (fn === undefined || fn === null) return { fn: undefined, index, links };
  if (typeof fn !== 'function' || types.isProxy(fn)) return undefined;
  if (how === 'borrowed' && !hasBuiltInBorrowers(fn)) return undefined;
  for (let mark = store.markOf(fn); mark?.kind === 'bound'; mark = store.markOf(mark.target)) {
    fn = mark.target;
    self = how === 'new' ? undefined : mark.args[0];
    index += Math.max(mark.args.length - 1, 0);
  }
  return { fn, self, index, links };
}

const WEAK_METHODS = new Set<unknown>([
  ...(['get', 'has', 'set', 'delete'] as const).map((name) => WeakMap.prototype[name]),
  ...(['has', 'add', 'delete'] as const).map((name) => WeakSet.prototype[name]),
]);

/** Such a function needs its first argument's identity, and gives no code a way back to it. */
export const takesWeakKey = (fn: unknown): boolean => WEAK_METHODS.has(fn);
