// A pool's call of a small closure, and a call's result, written with no walk. Every value in them must be a primitive
// or travel beside the payload, as a shared value does.
import { references } from '../../find/references/table';
import { NODE_KINDS, ORDINARY } from '../../format/node-kinds';
import { FIRST_VERSION, HAS_CODE, Part, Step, Tag } from '../../format/payload';
import type { Luggage } from '../../marking/transfer';
import { types } from '../../platform';
import { openPayload, sealPayload } from './header';
import { packSmallClosure } from './small-closures';
import type { Allocate, Primitive, Writer } from './writer';

export interface SmallOptions {
  luggage?: Luggage;
  allocate?: Allocate;
}

const [OBJECT, ARRAY, KNOWN] = (['object', 'array', 'known'] as const).map((kind) => NODE_KINDS.indexOf(kind));

/** The walk words the refusal. */
const TOO_LARGE = new Error('over maxBytes');
const tooLarge = (): Error => TOO_LARGE;

class SmallWriter {
  readonly out: Writer;
  /** What each node stands for, if it is a value of the user's. */
  private readonly nodes: unknown[] = [];

  constructor(
    maxBytes: number,
    private readonly options: SmallOptions,
  ) {
    this.out = openPayload(maxBytes, tooLarge);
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

  /** `creation` is the step that makes the node, and `self` stands for it from now on. */
  list(self: object, creation: Uint8Array | undefined, items: unknown[]): void {
    if (creation) {
      this.out.raw(creation);
      this.nodes.push(self);
    } else this.create(ARRAY, 0, self);
    if (items.length === 0) return;
    this.fill(Part.Items);
    this.out.count(items.length);
    for (const item of items) this.value(item);
  }

  finish(keys: string[], values: unknown[], flags: number): Uint8Array {
    const { out } = this;
    this.create(OBJECT, 0, keys);
    this.fill(Part.Properties);
    out.count(0);
    out.count(keys.length);
    for (const key of keys) {
      out.text(key);
      out.byte(ORDINARY);
    }
    for (const value of values) this.value(value);
    out.byte(Step.End);
    this.value(keys);
    out.count(0);
    return sealPayload(out, FIRST_VERSION, flags, this.options.allocate);
  }

  private create(kind: number, argumentCount: number, self: object): void {
    this.out.byte(kind);
    this.out.count(argumentCount);
    this.nodes.push(self);
  }

  private fill(part: Part): void {
    this.out.byte(Step.Fill | part);
    this.out.count(0);
  }

  private value(value: unknown): void {
    const isNode = typeof value === 'function' || (typeof value === 'object' && value !== null);
    if (!isNode) return this.out.primitive(value as Primitive);
    this.out.byte(Tag.Node);
    this.out.count(this.nodes.length - 1 - this.nodes.indexOf(value));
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
    writer.list(fn, creation, captures);
    writer.list(args, undefined, args);
    return writer.finish(CALL_KEYS, [fn, args], HAS_CODE);
  });
}

/** `{ result }`, or nothing if it needs the walk. */
export function packSmallResult(result: unknown, maxBytes: number, options: SmallOptions): Uint8Array | undefined {
  const values = [result];
  try {
    const writer = new SmallWriter(maxBytes, options);
    return writer.declare(values) ? writer.finish(RESULT_KEYS, values, 0) : undefined;
  } catch {
    return undefined;
  }
}
