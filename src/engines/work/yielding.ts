// The generator of `pool.iterate`, on its worker.
import { describe } from '../../runtime/platform';
import { isThenable } from './map-batch';
import { packFailure, packResult, type ReplyOptions } from './outcome';
import { sizeOf } from './sizes';
import type { RunTask } from './task';
import type { Response, ThreadHooks } from './thread';

/** One request yields about this much at most, however large the values are. */
const BYTES_PER_REQUEST = 1 << 20;

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

function iteratorOf(value: unknown): AnyIterator {
  const iterable = value as Partial<Iterable<unknown> & AsyncIterable<unknown>> | null | undefined;
  const iterator = iterable?.[Symbol.asyncIterator]?.() ?? iterable?.[Symbol.iterator]?.();
  if (iterator) return iterator;
  throw new TypeError(`The function of pool.iterate must be a generator or give an iterable, not ${describe(value)}.`);
}

export class Yielding {
  private iterator?: AnyIterator;

  constructor(
    private readonly task: RunTask,
    private readonly options: ReplyOptions,
  ) {}

  async resume(count: number, hooks: ThreadHooks): Promise<Response> {
    for (let bytes = 0; count > 0 && bytes < BYTES_PER_REQUEST && !hooks.ended(); count--) {
      let step: IteratorResult<unknown>;
      let result: unknown;
      hooks.begin(0, 0);
      try {
        this.iterator ??= iteratorOf(await Reflect.apply(this.task.fn, undefined, this.task.arguments));
        const next = this.iterator.next();
        step = isThenable(next) ? await next : next;
      } catch (thrown) {
        return { outcome: packFailure(thrown, this.options.classes, { index: 0 }) };
      }
      if (step.done) return { outcome: packResult({ results: [] }, this.options) };
      try {
        result = isThenable(step.value) ? await step.value : step.value;
      } catch (thrown) {
        return this.abandon(thrown, 0);
      }
      hooks.rest(0);
      try {
        // At once and by itself, since the generator may change the value before it yields it again.
        const value = packResult({ result }, this.options);
        bytes += sizeOf(value);
        hooks.emit(value);
      } catch (refusal) {
        return this.abandon(refusal);
      }
    }
    return {};
  }

  /** Runs the generator's `finally` blocks. */
  async return(): Promise<Response> {
    try {
      await this.iterator?.return?.();
      return { outcome: packResult({ results: [] }, this.options) };
    } catch (thrown) {
      return { outcome: packFailure(thrown, this.options.classes) };
    }
  }

  private async abandon(thrown: unknown, index?: number): Promise<Response> {
    await this.return();
    return { outcome: packFailure(thrown, this.options.classes, { index }) };
  }
}
