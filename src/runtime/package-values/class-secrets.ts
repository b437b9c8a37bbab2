// What a package's class keeps of its instances outside their own properties. It is found once for each class.
import { isNeutral } from '../find/class-chain';
import { isObject } from '../marking/store';
import { types } from '../platform';
import { canSeeHiddenState, hiddenStateOf } from '../find/hidden-state';
import { searchReference } from '../find/references';
import { attempt, isNative, ownValue } from '../find/references/table';
import { variablesOf } from './sender';

export interface ClassSecrets {
  /** State that every instance has, and that we cannot copy. */
  hidden?: string;
  /** Collections of the package's that may have an entry for an instance. */
  registers: [name: string, has: (instance: object) => boolean][];
  /** Objects of the package's that its code compares by identity, with their names. */
  sentinels: Map<object, string>;
}

/** The helpers that are followed from a class's methods into other modules. */
const MAX_HELPERS = 40;

const textOf = (fn: object): string => Function.prototype.toString.call(fn);

function functionsOf(prototype: object): object[] {
  return Reflect.ownKeys(prototype)
    .map((key) => Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor)
    .flatMap(({ value, get, set }) => [value, get, set])
    .filter((it) => typeof it === 'function' && !types.isProxy(it));
}

const COLLECTIONS = [
  [types.isWeakMap, WeakMap],
  [types.isWeakSet, WeakSet],
  [types.isMap, Map],
] as const;

const NAME = String.raw`[\w$]+(?:\.[\w$]+)*`;
const NAMES = new RegExp(String.raw`(?<![\w$.])${NAME}`, 'g');
const COMPARED = new RegExp(
  String.raw`(?<![\w$.])(${NAME})\s*(?=[!=]=)|(?:[!=]==?|\bcase|\b(?:is|indexOf|includes)\()\s*(${NAME})`,
  'g',
);

/** `EMPTY`, or `constants.EMPTY` as a compiler writes an import. */
function lookUp(variables: ReadonlyMap<string, unknown>, path: string): unknown[] {
  const [name, ...keys] = path.split('.');
  const values = [variables.get(name)];
  for (const key of keys) {
    const value = values.at(-1);
    if (!isObject(value) || types.isProxy(value)) return [...values, undefined];
    values.push(ownValue(value, '__esModule') ? attempt(() => Reflect.get(value, key)) : ownValue(value, key));
  }
  return values;
}

function searchScopes(methods: object[], secrets: ClassSecrets): void {
  const functions = new Set(methods);
  const seen = new Set<unknown>();
  for (const fn of functions) {
    const [text, variables] = [textOf(fn), variablesOf(fn)];
    for (const [, left, right] of text.matchAll(COMPARED)) {
      const value = lookUp(variables, left ?? right).at(-1);
      if (typeof value === 'object' && value) secrets.sentinels.set(value, left ?? right);
    }
    for (const path of new Set(text.match(NAMES))) {
      for (const value of lookUp(variables, path)) {
        if (!isObject(value) || seen.has(value) || types.isProxy(value)) continue;
        seen.add(value);
        const type = COLLECTIONS.find(([test]) => test(value))?.[1];
        if (type) secrets.registers.push([path.split('.')[0], (instance) => type.prototype.has.call(value, instance)]);
        const isHelper = typeof value === 'function' && !isNative(value);
        if (isHelper && functions.size < methods.length + MAX_HELPERS) functions.add(value);
      }
    }
  }
}

/** Where the scopes cannot be seen, the text has to tell. */
function guessFromText(text: string): string | undefined {
  if (/\.#[\w$]/.test(text)) return '#private fields';
  if (/\.(?:get|set|has|add)\(this\b|\((?:this|_this\d*),\s*[\w$]+[,)]|\w\(this\)[.[]/.test(text)) return 'a WeakMap';
  return /\bthis\.[\w$.[\]]+\s*[!=]==\s*(?!null|undefined|true|false|this|void)[A-Za-z_$]/.test(text)
    ? 'an object that it compares by identity'
    : undefined;
}

function findSecrets(start: object, sample: object): ClassSecrets {
  const secrets: ClassSecrets = { registers: [], sentinels: new Map() };
  const methods: object[] = [];
  for (let link = start; link && !isNeutral(link); link = Object.getPrototypeOf(link)) {
    methods.push(...functionsOf(link));
  }
  const text = methods.map(textOf).join('\n');
  // The project's subclass may have private fields too. Those travel.
  const field = hiddenStateOf(sample).slots.find(([name]) => name.startsWith('#') && text.includes(name))?.[0];
  if (field) secrets.hidden = `the private field ${field}`;
  else if (/\bthis\.#[\w$]/.test(text)) secrets.hidden = '#private members';
  else if (methods.some((fn) => isNative(fn) && !searchReference(fn))) secrets.hidden = 'native code';
  else if (/\b__wbg_ptr\b|\bwasm\.\w+\(|\bHEAPU?\d/.test(text)) secrets.hidden = "WebAssembly's memory";
  else if (canSeeHiddenState()) searchScopes(methods, secrets);
  else secrets.hidden = guessFromText(text);
  return secrets;
}

const known = new WeakMap<object, ClassSecrets>();

/** `prototype` is the nearest of the sample's that is a package's. */
export function secretsOf(prototype: object, sample: object): ClassSecrets {
  let secrets = known.get(prototype);
  if (!secrets) known.set(prototype, (secrets = findSecrets(prototype, sample)));
  return secrets;
}
