// Closures over every kind of capture. Each returns text, which no engine's own channel can alter.
import { Socket } from 'node:net';
import { perWorker } from 'enclose-ts';

export const HOSTILE = [
  '</script><script>globalThis.injected = 1</script><!--',
  '`${(globalThis.injected = 1)}`',
  '"); globalThis.injected = 1; ("',
  "'); globalThis.injected = 1; ('",
  '*/ globalThis.injected = 1 /*',
  '\n//# sourceURL=injected.js\n',
  "$& $' $` $$ $1 PLACEHOLDER('queryOne') PLACEHOLDER('queryAll')",
  ':bigint:1',
  '{ [native code] }',
  '\u2028\u2029\0\\\r\ud800 é 🙂',
];

class Shape {
  static unit = 'cm';
  constructor(readonly name: string) {}
  describe(): string {
    return `${this.name} in ${Shape.unit}`;
  }
}

class Square extends Shape {
  #side: number;
  constructor(side: number) {
    super('square');
    this.#side = side;
  }
  get area(): number {
    return this.#side ** 2;
  }
  override describe(): string {
    return `${super.describe()}: ${this.area}`;
  }
}

class Rotator {
  readonly socket = new Socket();
  #tag = '#';
  by = 2;
  rotate(text: string): string {
    return text.slice(this.by) + text.slice(0, this.by);
  }
  closure(): () => string {
    return () => this.#tag + this.rotate('enclose');
  }
}

function fibonacci(n: number): number {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function* countTo(last: number): Generator<number> {
  for (let n = 1; n <= last; n++) yield n;
}

const primitives = [NaN, -0, -Infinity, 2n ** 70n, undefined, null, true, Symbol.for('registered')];
const key = { id: 1 };
const map = new Map<unknown, unknown>([[key, new Set([key, NaN])]]);
const cycle: { self?: unknown; holes: number[] } = { holes: Object.assign(new Array(4), { 2: 7 }) };
cycle.self = cycle;
const bare = Object.assign(Object.create(null), { a: 1 });
const builtIns = {
  date: new Date(86_400_000),
  invalid: new Date(NaN),
  pattern: /<\/script>|a+$/giu,
  url: new URL('https://example.invalid/a?b=c#d'),
  query: new URLSearchParams('a=1&a=2'),
  error: new RangeError('too far', { cause: 7 }),
  boxed: [Object(1), Object('s'), Object(false), Object(3n)],
};
const memory = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8]).buffer;
const views = [new Uint16Array(memory, 2, 2), new Float64Array([NaN, -0, 0.1]), new BigInt64Array([-1n])];
const dataView = new DataView(memory, 1, 4);
const buffer = Buffer.from('bytes');
const keyed = JSON.parse('{"__proto__": {"injected": 1}, "constructor": 2}');
const keyedByText = Object.fromEntries(HOSTILE.map((text, index) => [text, index]));
const square = new Square(3);
const table = perWorker(() => new Map([[1, fibonacci(10)]]));

const show = (...values: unknown[]): string => JSON.stringify(values);

export const CLOSURES: Record<string, () => string> = {
  primitives: () => show(primitives.map((value) => (Object.is(value, -0) ? '-0' : typeof value + String(value)))),
  collections: () => show([...(map.get(key) as Set<unknown>)].map((item) => item === key || String(item))),
  graphs: () => show(cycle.self === cycle, Object.keys(cycle.holes), cycle.holes.length, Object.getPrototypeOf(bare)),
  builtIns: () => {
    const { date, invalid, pattern, url, query, error, boxed } = builtIns;
    const errors = [error instanceof RangeError, error.message, error.cause];
    const boxes = boxed.map((box) => typeof box + typeof box.valueOf() + box);
    return show(date, String(invalid), String(pattern), url.hash, query.getAll('a'), errors, boxes);
  },
  binary: () => {
    const contents = views.map((view) => view.constructor.name + view.join());
    return show(contents, views[0].buffer === dataView.buffer, dataView.getUint16(0), [...buffer]);
  },
  text: () => {
    const injected = 'injected' in globalThis || 'injected' in keyed;
    return show(HOSTILE, Object.entries(keyedByText), Object.keys(keyed), injected);
  },
  classes: () => show(square.describe(), square instanceof Shape, new Square(4).describe()),
  helpers: () => show(fibonacci(12), [...countTo(3)], table.get().get(1)),
  method: new Rotator().closure(),
};

/** Runs every closure here and through `ship`. */
export async function compare(ship: (closure: () => string) => unknown): Promise<unknown> {
  const local: Record<string, unknown> = {};
  const shipped: Record<string, unknown> = {};
  for (const [name, closure] of Object.entries(CLOSURES)) {
    local[name] = closure();
    shipped[name] = await ship(closure);
  }
  return { local, shipped };
}
