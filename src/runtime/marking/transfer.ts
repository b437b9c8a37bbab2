// Buffers that travel beside a payload and not in it: shared ones, and those that `transfer` has marked.
import { MOVABLE_TYPES } from '../common/known-types';
import { sharedValue } from './store';

/** Every copy of this package in a realm sees the marks. `count` spares the packer a look-up for each object. */
const marks = sharedValue('enclose-ts.transfer.1', () => ({ buffers: new WeakSet<object>(), count: 0 }));

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

const SHARED_TAGS = ['[object SharedArrayBuffer]', '[object Blob]', '[object File]'];

/** A `Blob` never changes, so it is shared as well. */
export const isShared = (buffer: unknown): buffer is SharedArrayBuffer => SHARED_TAGS.includes(tagOf(buffer));

/** An `ImageBitmap` or a `MessagePort`, or an `OffscreenCanvas`, in words that need no DOM types. */
type Movable = { close(): void } | { transferToImageBitmap(): unknown };

/**
 * Marks a buffer, or the buffer under a view, to be moved by the next call or result that carries it. Between threads
 * it is not copied, and is empty on this side afterwards. To another machine it is copied, and stays as it is.
 */
export function transfer<T extends ArrayBuffer | ArrayBufferView | Movable>(value: T): T {
  const buffer: unknown = ArrayBuffer.isView(value) ? value.buffer : value;
  if (isShared(buffer)) return value;
  if (tagOf(buffer) !== '[object ArrayBuffer]' && !MOVABLE_TYPES.includes(tagOf(buffer).slice(8, -1))) {
    throw new TypeError(
      'The argument of transfer must be an ArrayBuffer, a typed array, a Buffer or a DataView. ' +
        'A browser can also move an ImageBitmap, an OffscreenCanvas or a MessagePort.',
    );
  }
  // Node cuts small Buffers from a pool that others are using.
  const { Buffer: NodeBuffer } = globalThis as { Buffer?: typeof Buffer };
  const isPooled =
    NodeBuffer &&
    (buffer as ArrayBuffer).byteLength === NodeBuffer.poolSize &&
    (value as ArrayBuffer).byteLength < NodeBuffer.poolSize;
  if (isPooled || marks.buffers.has(buffer as object)) return value;
  marks.buffers.add(buffer as object);
  marks.count += 1;
  return value;
}

function unmark(buffer: object): void {
  if (marks.buffers.delete(buffer)) marks.count -= 1;
}

function detach(buffer: ArrayBuffer): ArrayBuffer {
  try {
    return structuredClone(buffer, { transfer: [buffer] });
  } catch {
    // It cannot be detached, as the memory of WebAssembly cannot.
    return structuredClone(buffer);
  }
}

/** Takes from their owner, in place, the buffers that `Luggage.take` has spared. */
export function takeOver(memory: ArrayBufferLike[] = []): void {
  for (const [at, buffer] of memory.entries()) if (!isShared(buffer)) memory[at] = detach(buffer);
}

const sharedPrototype: unknown = globalThis.SharedArrayBuffer?.prototype;

/** What one payload takes along. */
export class Luggage {
  /** The objects that the worker has already, with their places. */
  lent?: Map<object, number>;
  private buffers?: Map<ArrayBufferLike, number>;
  private copied?: object[];

  constructor(
    /** Whether the payload stays in this process. */
    readonly sharesMemory = false,
    private readonly moves = true,
    private readonly onWorker?: Pick<WeakSet<object>, 'has'>,
  ) {}

  get movesAny(): boolean {
    return !!this.buffers && [...this.buffers.keys()].some((buffer) => !isShared(buffer));
  }

  /** The value's place in the luggage, if it travels there. It must not be a proxy. */
  placeOf(value: object): number | undefined {
    if (this.onWorker?.has(value)) return this.placeIn((this.lent ??= new Map()), value);
    // An empty buffer may be a detached one, which the packer has to refuse.
    const isMarked = marks.count > 0 && marks.buffers.has(value) && (value as ArrayBuffer).byteLength !== 0;
    if (isMarked && !(this.sharesMemory && this.moves)) return void (this.copied ??= []).push(value);
    if (!isMarked && !(this.sharesMemory && Object.getPrototypeOf(value) === sharedPrototype)) return undefined;
    return this.add(value);
  }

  add(value: object): number {
    return this.placeIn((this.buffers ??= new Map()), value);
  }

  private placeIn(places: Map<object, number>, value: object): number {
    if (!places.has(value)) places.set(value, (this.buffers?.size ?? 0) + (this.lent?.size ?? 0));
    return places.get(value)!;
  }

  /**
   * Takes the marked buffers from their owner, for payloads that were packed at one moment. Gives each one's list.
   * A buffer that is spared is listed as it is.
   */
  static take(all: Luggage[], isSpared?: (buffer: object) => boolean): (ArrayBufferLike[] | undefined)[] {
    if (all.length === 1 && !all[0].buffers && !all[0].copied) return [undefined];
    const taken = new Map<ArrayBufferLike, ArrayBuffer>();
    const takeOne = (buffer: ArrayBufferLike): ArrayBufferLike => {
      if (isShared(buffer)) return buffer;
      // Only one payload can have it.
      if (taken.has(buffer)) return structuredClone(taken.get(buffer)!);
      unmark(buffer);
      taken.set(buffer, isSpared?.(buffer) ? buffer : detach(buffer));
      return taken.get(buffer)!;
    };
    return all.map(({ buffers, copied }) => {
      copied?.forEach(unmark);
      return buffers && [...buffers.keys()].map(takeOne);
    });
  }
}
