// Writes a recipe as code. The sender checks the very text that the worker runs.
import { referenceOf, searchReference } from '../find/references';
import { nameOf } from '../find/references/table';
import { quote } from '../format/quote';
import { isWord } from '../graph/trail';
import { madeOf, type Argument, type Held, type HeldProperty, type Made, type Step } from '../journal/recipes';
import { isObject, store } from '../marking/store';
import { isHeld } from './arguments';
import { Failure } from './failure';

export const access = (key: string): string => (isWord(key) && key[0] !== '#' ? `.${key}` : `[${quote(key)}]`);

/** Code for a primitive that is not a symbol. */
function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
}

/** Whether the walk knows a way for this function other than through the recipe that is being written. */
export const canShipFunction = (fn: object): boolean => !!(store.markOf(fn) ?? madeOf(fn) ?? searchReference(fn));

/** In the code, `v` holds the values that are made, `i` the inputs, and `c` the data that a call is given twice. */
export class Program {
  /** What the code cannot spell: packages' exports, the project's functions and objects, symbols. */
  readonly inputs: unknown[] = [];
  /** The arguments that are written out as they were. */
  readonly copies: Held[] = [];
  readonly slots = new Map<Made, number>();
  private readonly statements: string[] = [];
  private readonly inputIndexes = new Map<unknown, number>();
  private readonly repeated = new Map<Held, number>();
  private readonly open = new Set<Held>();
  private counts = new Map<Held, number>();

  /** The `current` arguments travel as they are now, and not as they were. */
  constructor(
    steps: Step[],
    values: Set<Made>,
    private readonly current: ReadonlySet<object>,
  ) {
    for (const step of steps) {
      const code = this.step(step);
      if (step.isAsync) {
        // The sender's promise has had its outcome.
        this.statements.push(`${code}.catch(() => {});`);
        continue;
      }
      const isKept = step.result && values.has(step.result);
      if (isKept) this.slots.set(step.result as Made, this.slots.size);
      this.statements.push(isKept ? `v[${this.slots.size - 1}] = ${code};` : `${code};`);
    }
  }

  text(patches: string[] = []): string {
    return `(v, i) => { ${this.repeated.size > 0 ? 'const c = []; ' : ''}${[...this.statements, ...patches].join(' ')} }`;
  }

  /** Code for a value as it stands. */
  value(value: unknown): string {
    if (!isObject(value) && typeof value !== 'symbol') return literal(value);
    const made = madeOf(value);
    if (made && this.slots.has(made)) return `v[${this.slots.get(made)}]`;
    if (!this.inputIndexes.has(value)) this.inputIndexes.set(value, this.inputs.push(value) - 1);
    return `i[${this.inputIndexes.get(value)}]`;
  }

  private step({ kind, site, target, path, args }: Step): string {
    if (!madeOf(target) && !searchReference(target)) {
      throw new Failure(`what is called at ${site.at} is not among the package's exports`);
    }
    this.counts = new Map();
    args.forEach(this.count);
    const callee = this.value(target) + path.map(access).join('');
    if (kind === 'read') return callee;
    const list = `(${args.map(this.argument).join(', ')})`;
    return kind === 'new' ? `new ${callee}${list}` : path.length > 0 ? callee + list : `(0, ${callee})${list}`;
  }

  private readonly count = (argument: Argument): void => {
    if (!isHeld(argument) || !argument.form) return;
    const count = this.counts.get(argument) ?? 0;
    this.counts.set(argument, count + 1);
    if (count > 0) return;
    argument.items?.forEach(this.count);
    for (const { value } of argument.properties ?? []) this.count(value);
  };

  private readonly argument = (argument: Argument): string => {
    if (!isHeld(argument)) return this.value(argument);
    const { live, form } = argument;
    if (typeof live === 'function' && !canShipFunction(live)) {
      throw new Failure(
        `it was given ${nameOf(live) ? `the function ${nameOf(live)}` : 'a function'}, which cannot travel`,
      );
    }
    // A literal cannot hold itself, so data with a cycle is an input from there on.
    if (!form || this.current.has(live) || this.open.has(argument) || referenceOf(live)) return this.value(live);
    if (this.repeated.has(argument)) return `c[${this.repeated.get(argument)}]`;
    this.copies.push(argument);
    this.open.add(argument);
    const code = this.data(argument);
    this.open.delete(argument);
    if (this.counts.get(argument) === 1) return code;
    this.repeated.set(argument, this.repeated.size);
    return `(c[${this.repeated.size - 1}] = ${code})`;
  };

  private data({ form, items = [], properties = [] }: Held): string {
    if (form === 'bytes') return this.argument(items[0]);
    const isOrdinary = properties.every(({ enumerable, accessor }) => enumerable && !accessor);
    if (isOrdinary && (form === 'object' || form === 'bare')) {
      const fields = properties.map(({ key, value }) => `${this.key(key)}: ${this.argument(value)}`);
      return `{${[...(form === 'bare' ? ['__proto__: null'] : []), ...fields].join(', ')}}`;
    }
    const base = this.container(form, items.map(this.argument));
    return properties.length > 0
      ? `Object.defineProperties(${base}, {${properties.map(this.descriptor).join(', ')}})`
      : base;
  }

  private container(form: Held['form'], items: string[]): string {
    if (form === 'object' || form === 'bare') return form === 'bare' ? '{__proto__: null}' : '{}';
    if (form === 'date' || form === 'regexp') return `new ${form === 'date' ? 'Date' : 'RegExp'}(${items.join(', ')})`;
    if (form !== 'map') return form === 'set' ? `new Set([${items.join(', ')}])` : `[${items.join(', ')}]`;
    return `new Map([${items.map((item, index) => (index % 2 === 0 ? `[${item}` : `${item}]`)).join(', ')}])`;
  }

  private key(key: string | symbol): string {
    if (typeof key === 'symbol' || key === '__proto__') return `[${this.value(key)}]`;
    return access(key)[0] === '.' ? key : quote(key);
  }

  private readonly descriptor = ({ key, enumerable, value, accessor }: HeldProperty): string => {
    const content = accessor
      ? `get: ${this.argument(accessor[0])}, set: ${this.argument(accessor[1])}`
      : `value: ${this.argument(value)}, writable: true`;
    return `${this.key(key)}: {${content}, enumerable: ${enumerable}, configurable: true}`;
  };
}
