// The state of one of a package's objects, as the comparison reads it.
import { isObject } from '../marking/store';
import { toBase64, types } from '../platform';
import { builtinName } from '../find/references/globals';
import { constructorOf, isNative, nameOf } from '../find/references/table';
import { bytesOf } from './arguments';
import { hiddenStateOf } from '../find/hidden-state';

export const textOf = (fn: object): string => Function.prototype.toString.call(fn);

/** The class, and what it extends. */
function classesOf(object: object): object[] {
  const classes: object[] = [];
  for (let link = Object.getPrototypeOf(object); link && !types.isProxy(link); link = Object.getPrototypeOf(link)) {
    const type = constructorOf(link);
    if (type) classes.push(type);
  }
  return classes;
}

interface Kin {
  hasPrivateNames: boolean;
  /** What an instance is, if its state can be neither read nor had again. */
  obstacle?: string;
  /** The objects in the scopes of its classes. */
  neighbours: object[];
}

const COMPARABLE =
  /^(?:Object|Function|%\w*Function%|%TypedArray%|\w*Array|\w*Error|(?:Weak)?(?:Map|Set)|WeakRef|Date|RegExp|ArrayBuffer|DataView|Boolean|Number|String|BigInt|Symbol|Iterator)$/;

function obstacleIn(type: object): string | undefined {
  const name = nameOf(type);
  if (name === 'Timeout' || name === 'Immediate') return 'a timer';
  const { prototype } = type as { prototype: object };
  const isReadable =
    !isNative(type) ||
    COMPARABLE.test(builtinName(prototype) ?? '') ||
    'resolvedOptions' in prototype ||
    name === 'Locale';
  return isReadable ? undefined : `a ${name}`;
}

const kins = new WeakMap<object, Kin>();
const NO_KIN: Kin = { hasPrivateNames: false, neighbours: [] };

export function kinOf(object: object): Kin {
  const prototype = types.isProxy(object) ? null : (Object.getPrototypeOf(object) as object | null);
  if (!prototype) return NO_KIN;
  let kin = kins.get(prototype);
  if (kin) return kin;
  const classes = classesOf(object);
  const written = classes.filter((type) => !isNative(type));
  kin = {
    hasPrivateNames: written.some((type) => /\.#[\p{ID_Start}$_]/u.test(textOf(type))),
    obstacle: classes.map(obstacleIn).find(Boolean),
    neighbours: written.flatMap((type) => hiddenStateOf(type).scopes.flatMap(Object.values)).filter(isObject),
  };
  kins.set(prototype, kin);
  return kin;
}

/** What the object is, if it is something that is never built again. */
export function obstacleOf(object: object): string | undefined {
  if (types.isGeneratorObject(object) || types.isMapIterator(object) || types.isSetIterator(object)) {
    return 'an iterator';
  }
  return types.isExternal(object) ? 'a native pointer' : kinOf(object).obstacle;
}

/** The primitives in a built-in's internal slots. */
export function contentsOf(object: object): string {
  if (types.isDate(object)) return String(Date.prototype.getTime.call(object));
  if (types.isRegExp(object)) return RegExp.prototype.toString.call(object);
  if (ArrayBuffer.isView(object)) return toBase64(bytesOf(object));
  if (types.isArrayBuffer(object)) return toBase64(new Uint8Array(object));
  if (types.isBoxedPrimitive(object)) return String(object.valueOf());
  if (object instanceof Intl.Locale) return Intl.Locale.prototype.toString.call(object);
  const { resolvedOptions } = (Object.getPrototypeOf(object) ?? {}) as { resolvedOptions?: () => object };
  return isNative(resolvedOptions) && resolvedOptions ? JSON.stringify(resolvedOptions.call(object)) : '';
}

/** A map's keys and values in turn, or a set's members. */
export function entriesOf(object: object): unknown[] {
  if (types.isMap(object)) return Array.from(Map.prototype.entries.call(object)).flat();
  return types.isSet(object) ? Array.from(Set.prototype.values.call(object)) : [];
}

export function keysOf(object: object): (string | symbol)[] {
  if (ArrayBuffer.isView(object)) return [];
  const keys = Reflect.ownKeys(object);
  if (typeof object === 'function') return keys.filter((key) => key !== 'arguments' && key !== 'caller');
  return types.isNativeError(object) ? keys.filter((key) => key !== 'stack') : keys;
}

interface Wording {
  words: Set<string>;
  /** `undefined` if it may assign any of them, through a pattern. */
  assigned?: Set<string>;
}

const WORD = /(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const ASSIGNED =
  /([\p{ID_Continue}$]+)\s*(?:(?:[-+*/%&|^?]{1,2}|<<|>>>?)?=(?![=>])|\+\+|--)|(?:\+\+|--)\s*([\p{ID_Continue}$]+)/gu;
const PATTERN = /(?:^|[;{}(,\n])\s*(?:\[[^\][]*\]|\{[^{}]*\})\s*=(?![=>])/;
const MAX_WORDINGS = 2000;
const wordings = new Map<string, Wording>();

export function wordingOf(text: string): Wording {
  let wording = wordings.get(text);
  if (wording) return wording;
  const assigned = PATTERN.test(text) ? undefined : new Set(Array.from(text.matchAll(ASSIGNED), ([, a, b]) => a ?? b));
  if (wordings.size >= MAX_WORDINGS) wordings.clear();
  wordings.set(text, (wording = { words: new Set(text.match(WORD)), assigned }));
  return wording;
}

export interface Secrets {
  /** Private fields and the like, then the variables that a function names. */
  named: [name: string, value: unknown][];
  /** Of a weak collection. */
  entries: Map<object, unknown>;
  /** Whether any of this can change without a change to an object. */
  isVolatile: boolean;
}

export function secretsOf(object: object): Secrets | undefined {
  const isWeak = types.isWeakMap(object) || types.isWeakSet(object);
  const hasSlots = types.isProxy(object) || kinOf(object).hasPrivateNames || object instanceof WeakRef;
  if (typeof object !== 'function' && !isWeak && !hasSlots) return undefined;
  const { scopes, slots: named, entries } = hiddenStateOf(object);
  let isVolatile = isWeak || named.some(([name]) => name[0] === '#');
  const { words, assigned } = wordingOf(typeof object === 'function' ? textOf(object) : '');
  for (const name of words) {
    const scope = scopes.find((variables) => Object.hasOwn(variables, name));
    if (!scope) continue;
    named.push([name, scope[name]]);
    isVolatile ||= assigned?.has(name) ?? true;
  }
  const weakly = isWeak
    ? entries.map(({ key, value }): [object, unknown] => [key ?? (value as object), !key || value])
    : [];
  return { named, entries: new Map(weakly), isVolatile };
}
