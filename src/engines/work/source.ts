// The items of a stream, and how to close what they come from.

/** How long closing waits for a source that is in the middle of giving an item. */
const STALLED_MS = 500;

type Items = Iterable<unknown> | AsyncIterable<unknown>;

/** A Node stream or a readline interface. */
interface Emitter {
  on?: unknown;
  pipe?: unknown;
  question?: unknown;
  destroy?(): void;
  close?(): void;
}

export const isIterable = (items: unknown): items is Iterable<unknown> =>
  typeof (items as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';

export const isAsyncIterable = (items: unknown): items is AsyncIterable<unknown> =>
  typeof (items as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] === 'function';

export class Source {
  /** How many items there are, as far as is known before reading them. */
  readonly length: number;
  readonly isAsync: boolean;
  private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  private isExhausted = false;
  private closing?: Promise<void>;

  /** The iterator is made at the call, since readline drops the lines that come before that. */
  constructor(private readonly items: Items) {
    this.isAsync = isAsyncIterable(items);
    this.iterator = isAsyncIterable(items) ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
    this.length = Array.isArray(items)
      ? items.length
      : items instanceof Set || items instanceof Map
        ? items.size
        : Infinity;
    // Its iterator listens only from the first read on. An error before that is kept by the stream, and thrown then.
    if (this.isNodeStream) (items as unknown as { on(name: string, listener: () => void): void }).on('error', () => {});
  }

  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  /** It has ended or thrown, so there is nothing to close. */
  exhausted(): void {
    this.isExhausted = true;
  }

  /** Rejects with what the source's own clean-up throws. */
  close(isBeingRead: boolean): Promise<void> {
    return (this.closing ??= this.isExhausted ? Promise.resolve() : this.shut(isBeingRead));
  }

  private get isNodeStream(): boolean {
    const { on, pipe } = this.items as Emitter;
    return typeof on === 'function' && typeof pipe === 'function';
  }

  private async shut(isBeingRead: boolean): Promise<void> {
    // A generator returns only after its pending read, and readline's iterator leaves its interface open.
    const emitter = this.items as Emitter;
    if (this.isNodeStream) emitter.destroy?.();
    else if (typeof emitter.on === 'function' && typeof emitter.question === 'function') emitter.close?.();
    const returned = Promise.resolve(this.iterator.return?.());
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stalled = new Promise((resolve) => isBeingRead && (timer = setTimeout(resolve, STALLED_MS)));
    await Promise.race([returned, stalled]).finally(() => clearTimeout(timer));
  }
}
