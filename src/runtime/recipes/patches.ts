// Writes the patches that give a rebuilt value what the sender's has come to hold.
import { quote } from '../format/quote';
import { isObject, store } from '../marking/store';
import { types } from '../platform';
import { referenceOf } from '../find/references';
import { entriesOf, keysOf, kinOf, obstacleOf } from './anatomy';
import { formOf } from './arguments';
import { lookUp, type Comparison, type Patch } from './compare';
import { Failure } from './failure';
import { madeOf } from '../journal/recipes';
import { access, canShipFunction, type Program } from './program';

const MOVE_TO_THE_END =
  'const d = Object.getOwnPropertyDescriptor(o, k); if (d.configurable) { delete o[k]; Object.defineProperty(o, k, d); }';

const EMPTY: Record<string, string | undefined> = {
  object: '{}',
  bare: '{__proto__: null}',
  array: '[]',
  map: 'new Map()',
  set: 'new Set()',
};

const isMadeByCall = (object: object): boolean => !!madeOf(object) && !madeOf(object)?.owner;

/** The walk has a way of its own for these, whatever they hold. */
const travelsByItself = (object: object): boolean =>
  !!(store.markOf(object) ?? referenceOf(object)) ||
  isMadeByCall(object) ||
  store.classes.has(Object.getPrototypeOf(object));

function heldBy(object: object): object[] {
  const descriptors = keysOf(object).map((key) => Object.getOwnPropertyDescriptor(object, key) ?? {});
  return [...entriesOf(object), ...descriptors.map(({ value, get }) => value ?? get)].filter(isObject);
}

/**
 * New data travels as any data does, unless it leads back into the value, or is of a class that only the value leads
 * to. Such objects are made by the recipe's code, as `n[0]`, `n[1]` and so on.
 */
export class PatchWriter {
  /** The new objects, with those that hold them. */
  readonly brought = new Map<object, object[]>();
  /** Whether an instance is among those that travel as data. It may turn out not to. */
  bringsInstances = false;
  private readonly written = new Map<object, number>();
  /** The code for an object of the rebuilt value, by its prototype. */
  private readonly siblings = new Map<object, string>();

  constructor(
    private readonly program: Program,
    private readonly comparison: Comparison,
  ) {}

  write(): string[] {
    const { patches, pairs } = this.comparison;
    if (patches.length === 0) return [];
    for (const [own, , { code }] of pairs.values()) {
      if (code && !types.isProxy(own) && !formOf(own)) this.siblings.set(Object.getPrototypeOf(own), code);
    }
    for (const patch of patches) {
      if (patch.kind === 'define') this.explore(patch.descriptor.value, patch.place.label + access(patch.key));
    }
    for (const object of this.written.keys()) {
      for (const holder of this.brought.get(object) ?? []) this.writeOut(holder);
    }
    this.bringsInstances = [...this.brought.keys()].some((object) => !formOf(object) && !this.written.has(object));
    const objects = [...this.written.keys()];
    const creation = objects.length > 0 ? [`const n = [${objects.map(this.create).join(', ')}];`] : [];
    return [...creation, ...objects.flatMap(this.fill), ...patches.map(this.patch)];
  }

  private placeOf(object: object): string | undefined {
    const { pairs, shared } = this.comparison;
    return pairs.get(object)?.[2].code ?? (travelsByItself(object) ? undefined : shared.get(object));
  }

  private writeOut(object: object): void {
    if (!this.written.has(object)) this.written.set(object, this.written.size);
  }

  private explore(value: unknown, label: string): void {
    const queue: [object: object, holder?: object][] = isObject(value) ? [[value]] : [];
    for (const [object, holder] of queue) {
      if (this.placeOf(object)) {
        if (holder) this.writeOut(holder);
        continue;
      }
      if (!types.isProxy(object) && travelsByItself(object)) continue;
      const holders = this.brought.get(object);
      if (holders) {
        if (holder) holders.push(holder);
        continue;
      }
      const problem = this.problemWith(object);
      if (problem) throw new Failure(`\`${label}\` has come to hold ${problem}`);
      if (typeof object === 'function') continue;
      this.brought.set(object, holder ? [holder] : []);
      if (this.isLikeSibling(object)) this.writeOut(object);
      for (const held of heldBy(object)) queue.push([held, object]);
    }
  }

  private problemWith(object: object): string | undefined {
    const { pairs, shared } = this.comparison;
    if (pairs.has(object)) return 'a hidden part of the value';
    if (types.isProxy(object)) return 'a proxy';
    if (typeof object === 'function') return canShipFunction(object) ? undefined : 'a function that the package made';
    return shared.has(object) ? "one of the package's own objects" : obstacleOf(object);
  }

  private isLikeSibling(object: object): boolean {
    const hasHiddenState =
      kinOf(object).hasPrivateNames || [...this.comparison.tables].some((table) => lookUp(table, object));
    const isOrdinary = Object.prototype.toString.call(object) === '[object Object]';
    return this.siblings.has(Object.getPrototypeOf(object)) && isOrdinary && !hasHiddenState;
  }

  private readonly create = (object: object): string => {
    const empty = EMPTY[formOf(object) ?? ''];
    if (empty) return empty;
    const prototype = Object.getPrototypeOf(object) as object;
    if (this.isLikeSibling(object)) return `Object.create(Object.getPrototypeOf(${this.siblings.get(prototype)}))`;
    throw new Failure(`it has come to hold a new ${prototype.constructor?.name ?? 'object'} that leads back into it`);
  };

  private readonly fill = (object: object): string[] => {
    const code = this.value(object);
    const entries = entriesOf(object).map(this.value);
    const additions = types.isSet(object)
      ? entries.map((entry) => `${code}.add(${entry});`)
      : entries.flatMap((entry, index) => (index % 2 === 1 ? `${code}.set(${entries[index - 1]}, ${entry});` : []));
    const properties = keysOf(object).map((key) =>
      this.define(code, key, Object.getOwnPropertyDescriptor(object, key) ?? {}),
    );
    return [...additions, ...properties];
  };

  private readonly patch = (patch: Patch): string => {
    const code = patch.place.code as string;
    if (patch.kind === 'define') return this.define(code, patch.key, patch.descriptor);
    if (patch.kind === 'delete') return `delete ${code}${access(patch.key)};`;
    if (patch.kind === 'freeze') return `Object.freeze(${code});`;
    return `{ const o = ${code}; for (const k of [${patch.keys.map(quote).join(', ')}]) { ${MOVE_TO_THE_END} } }`;
  };

  private define(code: string, key: string | symbol, descriptor: PropertyDescriptor): string {
    const fields = Object.entries(descriptor).map(([name, value]) => `${name}: ${this.value(value)}`);
    return `Object.defineProperty(${code}, ${this.value(key)}, {${fields.join(', ')}});`;
  }

  private readonly value = (value: unknown): string => {
    if (!isObject(value)) return this.program.value(value);
    return this.written.has(value)
      ? `n[${this.written.get(value)}]`
      : (this.placeOf(value) ?? this.program.value(value));
  };
}
