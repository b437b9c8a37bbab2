// Stand-ins for engines that send `String(fn)`. One acts as the user's closure does, and prints as its `toSource`.
import type { SourceOptions } from './format/definition';
import { isMarked, placeOf } from './internal';
import { toSource } from './packer';
import { isObject, type AnyFunction } from './marking/store';

/** Puppeteer takes text that starts any other way for a method, and puts `function` before it. */
const STARTS_AS_FUNCTION = /^(?:\(|async\b|function\b|[\w$]+\s*=>)/;

/** Beam would send these beside the source: a generator's `prototype`, and ts-closure-transform's captures. */
const HIDDEN = { prototype: { value: undefined }, __closure: { value: undefined } };

export function source<T>(closure: T, options: SourceOptions = {}): T {
  if (typeof closure === 'function') return functionStandIn(closure as AnyFunction, options) as T;
  if (isObject(closure) && options.methods) return objectStandIn(closure, options.methods, options) as T;
  return closure;
}

function functionStandIn(closure: AnyFunction, { imports, lazy }: SourceOptions): AnyFunction {
  // With a `toString` of its own, it already says what the engine should send.
  if (!isMarked(closure) || Object.hasOwn(closure, 'toString')) return closure;
  const text = computeOnce(lazy, () => {
    const expression = toSource(closure, { imports });
    return STARTS_AS_FUNCTION.test(expression) ? expression : `(${expression})`;
  });
  return printingAs(closure, text);
}

/**
 * Engines print an object's methods one by one. So each carries the source of the object, and the first to be called
 * builds it and leaves it on their common receiver for the others.
 */
function objectStandIn(object: object, names: string[], { imports, lazy }: SourceOptions): object {
  const methods = names
    .map((name): [string, AnyFunction] => [name, Reflect.get(object, name)])
    .filter(([, method]) => typeof method === 'function');
  if (!methods.some(([, method]) => isMarked(method))) return object;

  // A package's method that needs no receiver is left to the engine: `{ ...combiners.sum, extractOutput }`.
  const shipped = methods.filter(([, method]) => isMarked(method) || /\b(?:this|super)\b/.test(String(method)));
  const text = computeOnce(lazy, () => toSource(object, { imports, methods: shipped.map(([name]) => name) }));
  const built = `(this ?? globalThis)["enclose-ts ${crypto.randomUUID()}"]`;
  const standIns = shipped.map(([name, method]) => {
    const call = (): string =>
      `function () { return (${built} ??= ${text()})[${JSON.stringify(name)}](...arguments); }`;
    return [name, printingAs(method.bind(object), call)];
  });

  // Engines read the rest on the sender (`beamName`, `accumulatorCoder`), and must not find it when they serialize.
  return new Proxy(Object.fromEntries([...methods, ...standIns]), {
    get(own, key) {
      if (Object.hasOwn(own, key)) return own[key];
      const value: unknown = Reflect.get(object, key);
      return typeof value === 'function' ? value.bind(object) : value;
    },
  });
}

/** What an engine writes on the result stays there. The closure's own properties show through, but are not listed. */
function printingAs(closure: AnyFunction, text: () => string): AnyFunction {
  const { standIn } = {
    standIn(this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(closure, this, args);
    },
  };
  Object.setPrototypeOf(standIn, Object.create(closure, { ...HIDDEN, toString: { value: text } }));
  // Beam names a stage after its function, or else after its text, and refuses text as long as ours.
  const name = closure.name || (placeOf(closure)?.at ?? 'closure');
  return Object.defineProperties(standIn, { name: { value: name }, length: { value: closure.length } });
}

function computeOnce(lazy: boolean | undefined, compute: () => string): () => string {
  let text = lazy ? undefined : compute();
  return () => (text ??= compute());
}
