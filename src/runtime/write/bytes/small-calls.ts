// A pool's call of a small closure, and a call's result, written with no walk. Every value in them must be a primitive
// or travel beside the payload, as a shared value does.
import { references } from '../../find/references/table';
import { NODE_KINDS } from '../../format/node-kinds';
import type { Luggage } from '../../marking/transfer';
import { types } from '../../platform';
import { packSmallClosure } from './small-closures';
import { StepWriter } from './steps';
import type { Allocate } from './writer';

export interface SmallOptions {
  luggage?: Luggage;
  allocate?: Allocate;
}

const KNOWN = NODE_KINDS.indexOf('known');

/** The walk words the refusal. */
const TOO_LARGE = new Error('over maxBytes');
const tooLarge = (): Error => TOO_LARGE;

class SmallWriter extends StepWriter {
  constructor(
    maxBytes: number,
    private readonly options: SmallOptions,
  ) {
    super(maxBytes, tooLarge);
  }

  /** Ends the payload with its root, a record. */
  finishWith(keys: string[], values: unknown[]): Uint8Array {
    this.record(keys, keys, values);
    return this.finish(keys, this.options.allocate);
  }

  /** Creates the nodes that these values need. False if one of them needs the walk. */
  declare(values: unknown[]): boolean {
    for (const value of values) {
      if (typeof value === 'function' || typeof value === 'symbol') return false;
      if (typeof value !== 'object' || value === null || this.nodes.includes(value)) continue;
      const place = references.has(value) || types.isProxy(value) ? undefined : this.options.luggage?.placeOf(value);
      if (place === undefined) return false;
      this.create(KNOWN, 2, value);
      this.out.number(place);
      this.out.text('memory');
    }
    return true;
  }
}

const CALL_KEYS = ['fn', 'arguments'];
const RESULT_KEYS = ['result'];
/** Nodes are found by a search, which suits only a few. */
const MOST_ARGUMENTS = 32;

/** `{ fn, arguments }`, or nothing if it needs the walk. `args` must be the pool's own array. */
export function packSmallCall(
  fn: object,
  args: unknown[],
  maxBytes: number,
  options: SmallOptions,
): Uint8Array | undefined {
  if (args.length > MOST_ARGUMENTS) return undefined;
  return packSmallClosure(fn, maxBytes, ({ template, creation }, scope) => {
    const captures = template.captures?.map((name) => scope[name]) ?? [];
    const writer = new SmallWriter(maxBytes, options);
    if (!writer.declare(captures) || !writer.declare(args)) return undefined;
    writer.arrow(fn, creation, captures);
    writer.array(args);
    return writer.finishWith(CALL_KEYS, [fn, args]);
  });
}

/** `{ result }`, or nothing if it needs the walk. */
export function packSmallResult(result: unknown, maxBytes: number, options: SmallOptions): Uint8Array | undefined {
  const values = [result];
  try {
    const writer = new SmallWriter(maxBytes, options);
    return writer.declare(values) ? writer.finishWith(RESULT_KEYS, values) : undefined;
  } catch {
    return undefined;
  }
}
