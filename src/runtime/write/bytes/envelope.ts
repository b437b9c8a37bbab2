// Writes a pool's own records and lists with no walk, where all that they hold of the user's is primitives, and new
// arrows that capture only those. It looks for no cycle, accessor or proxy, so it is not for the user's objects.
import { EncloseError } from '../../common/error';
import { DEFAULT_MAX_BYTES } from '../../common/options';
import { definitionOf } from '../../find/definitions';
import { templateOf } from '../../find/templates';
import { NODE_KINDS, ORDINARY, type NodeKind } from '../../format/node-kinds';
import { FIRST_VERSION, HAS_CODE, Part, Step, Tag } from '../../format/payload';
import { readsOnlyConstants } from '../../format/simple-arrow';
import { isObject, store } from '../../marking/store';
import { openPayload, sealPayload } from './header';
import type { Primitive } from './writer';

/** A primitive, or the number of a node. */
type Written = Primitive | [id: number];

export const isPrimitive = (value: unknown): value is Primitive => !isObject(value) && typeof value !== 'symbol';

const tooLarge = (): Error =>
  new EncloseError(
    'payload-too-large',
    'The payload is over the limit of 512 MiB.\nFix: send less, or raise maxBytes.',
  );

class EnvelopeWriter {
  readonly out = openPayload(DEFAULT_MAX_BYTES, tooLarge);
  codes = 0;
  private last = -1;

  constructor(private readonly refuse: () => never) {}

  value(value: Written): void {
    if (!Array.isArray(value)) return this.out.primitive(value);
    this.out.byte(Tag.Node);
    this.out.count(this.last - value[0]);
  }

  /** Writes the steps that make the value. */
  add(value: unknown): Written {
    if (isPrimitive(value)) return value;
    if (typeof value === 'function') this.closure(value);
    else if (Array.isArray(value)) this.array(value.map((item) => this.add(item)));
    else if (Object.getPrototypeOf(value) === Object.prototype) this.record(value as object);
    else this.refuse();
    return [this.last];
  }

  private create(kind: NodeKind, argumentCount = 0): void {
    this.out.byte(NODE_KINDS.indexOf(kind));
    this.out.count(argumentCount);
    this.last++;
  }

  private fill(part: Part): void {
    this.out.byte(Step.Fill | part);
    this.out.count(0);
  }

  private items(items: Written[]): void {
    if (items.length === 0) return;
    this.fill(Part.Items);
    this.out.count(items.length);
    for (const item of items) this.value(item);
  }

  private array(items: Written[]): void {
    this.create('array');
    this.items(items);
  }

  private record(record: object): void {
    const { out } = this;
    const keys = Object.keys(record);
    const values = Object.values(record).map((value) => this.add(value));
    this.create('object');
    this.fill(Part.Properties);
    out.count(0);
    out.count(keys.length);
    for (const key of keys) {
      out.text(key);
      out.byte(ORDINARY);
    }
    for (const value of values) this.value(value);
  }

  private closure(fn: { name: string; length: number }): void {
    const { out } = this;
    const mark = store.markOf(fn);
    const definition = definitionOf(mark);
    if (mark?.kind !== 'function' || !definition || !readsOnlyConstants(definition)) this.refuse();
    const scope = mark.scope?.() ?? {};
    const names = definition.captures.map(({ name }) => name);
    const values = names.map((name) => scope[name]);
    if (!values.every(isPrimitive)) this.refuse();
    this.create('function', 3);
    out.byte(Tag.Code);
    out.count(this.codes++);
    out.text(JSON.stringify(templateOf(fn, { definition, scope, text: definition.code }, names)));
    out.primitive(undefined);
    out.primitive(undefined);
    this.items(values);
  }
}

/** `refuse` is called for a value that needs the walk. */
export function writeEnvelope(envelope: unknown, refuse: () => never): Uint8Array {
  const writer = new EnvelopeWriter(refuse);
  const root = writer.add(envelope);
  writer.out.byte(Step.End);
  writer.value(root);
  writer.out.count(0);
  return sealPayload(writer.out, FIRST_VERSION, writer.codes > 0 ? HAS_CODE : 0);
}
