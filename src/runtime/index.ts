// `enclose-ts`: the runtime. The packer and the unpacker are loaded on first use.
import type * as Packer from './packer';
import type * as Unpacker from './unpacker';
import { hasCodecs, isObject, store, type Codec } from './marking/store';
import type { Inspection, PackOptions, UnpackOptions } from './common/options';
import { declarePerWorker, type PerWorker } from './marking/per-worker';

export { EncloseError } from './common/error';
export { transfer } from './marking/transfer';
export type { Inspection, PackOptions, PerWorker, UnpackOptions };

/** A parameter of this type makes its function an operator: what is passed there is compiled so that it can travel. */
export type Shippable<F> = F;

let loadedPacker: typeof Packer | undefined;
let loadedUnpacker: typeof Unpacker | undefined;
const packer = (): typeof Packer => (loadedPacker ??= require('./packer') as typeof Packer);
const unpacker = (): typeof Unpacker => (loadedUnpacker ??= require('./unpacker') as typeof Unpacker);

function expectFunction(value: unknown, what: string): void {
  if (typeof value !== 'function') throw new TypeError(`${what} must be a function, but its type is ${typeof value}.`);
}

/** Tells the compiler that a function will be shipped, where tracing cannot find that out. Returns it as it is. */
export function enclose<F>(fn: F): F {
  return fn;
}

/** Turns a function with its captures, or data, into bytes. */
export function pack(value: unknown, options?: PackOptions): Uint8Array {
  return packer().pack(value, options);
}

/** Rebuilds what `pack` was given. This runs code from the payload: only open bytes from a sender that you trust. */
export function unpack<T>(bytes: Uint8Array, options?: UnpackOptions): Promise<T> {
  return unpacker().unpack(bytes, options) as Promise<T>;
}

/** One self-contained JavaScript expression that evaluates to the function, captures included. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes are welcome too
export function toSource(fn: Function): string {
  expectFunction(fn, 'The argument of toSource');
  return packer().toSource(fn);
}

/** What `pack` would send, and what each capture costs. */
export function inspect(value: unknown): Inspection {
  return packer().inspect(value);
}

/** A value that each worker builds for itself, on the first `get()`. Only `create` travels. */
export function perWorker<T>(create: () => T): PerWorker<T> {
  expectFunction(create, 'The argument of perWorker');
  return { get: declarePerWorker(create) };
}

/** Lets instances of a class travel as what `encode` returns. `decode` travels with them. */
export function codec<T, W>(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any constructor
  type: abstract new (...args: any[]) => T,
  encode: (value: T) => W,
  decode: (wire: W) => T,
): void {
  if (typeof type !== 'function' || !isObject(type.prototype)) {
    throw new TypeError('The first argument of codec must be a class.');
  }
  expectFunction(encode, 'The second argument of codec');
  expectFunction(decode, 'The third argument of codec');
  hasCodecs.value = true;
  store.codecs.set(type.prototype, { type, encode, decode } as Codec);
}
