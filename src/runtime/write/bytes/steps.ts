// Writes the steps of a payload that has a few nodes and no cycle, for the short ways that need no graph.
import { NODE_KINDS, ORDINARY } from '../../format/node-kinds';
import { FIRST_VERSION, HAS_CODE, Part, Step, Tag } from '../../format/payload';
import { openPayload, sealPayload } from './header';
import type { Allocate, Primitive, Writer } from './writer';

const [OBJECT, ARRAY, FUNCTION] = (['object', 'array', 'function'] as const).map((kind) => NODE_KINDS.indexOf(kind));

export const isPrimitive = (value: unknown): value is Primitive =>
  typeof value === 'object' ? value === null : typeof value !== 'function' && typeof value !== 'symbol';

/** The step that creates an arrow from its template, as the only function of a payload. */
export function writeCreation(out: Writer, template: string): void {
  for (const byte of [FUNCTION, 3, Tag.Code, 0]) out.byte(byte);
  out.text(template);
  out.primitive(undefined);
  out.primitive(undefined);
}

/** Each value that it is given must be a primitive, or the `self` of an earlier step. */
export class StepWriter {
  protected readonly out: Writer;
  /** What each node stands for. */
  protected readonly nodes: unknown[] = [];
  protected hasCode = false;

  constructor(maxBytes: number, refuse: () => Error) {
    this.out = openPayload(maxBytes, refuse);
  }

  /** `creation` is the arrow's template, or the step that was written from it. */
  arrow(self: object, creation: string | Uint8Array, captures: unknown[]): void {
    this.hasCode = true;
    if (typeof creation === 'string') writeCreation(this.out, creation);
    else this.out.raw(creation);
    this.nodes.push(self);
    this.items(captures);
  }

  array(self: unknown[]): void {
    this.create(ARRAY, 0, self);
    this.items(self);
  }

  record(self: object, keys: string[], values: unknown[]): void {
    const { out } = this;
    this.create(OBJECT, 0, self);
    this.fill(Part.Properties);
    out.count(0);
    out.count(keys.length);
    for (const key of keys) {
      out.text(key);
      out.byte(ORDINARY);
    }
    for (const value of values) this.value(value);
  }

  finish(root: unknown, allocate?: Allocate): Uint8Array {
    const { out } = this;
    out.byte(Step.End);
    this.value(root);
    out.count(0);
    return sealPayload(out, FIRST_VERSION, this.hasCode ? HAS_CODE : 0, allocate);
  }

  protected create(kind: number, argumentCount: number, self: object): void {
    this.out.byte(kind);
    this.out.count(argumentCount);
    this.nodes.push(self);
  }

  private items(items: unknown[]): void {
    if (items.length === 0) return;
    this.fill(Part.Items);
    this.out.count(items.length);
    for (const item of items) this.value(item);
  }

  private fill(part: Part): void {
    this.out.byte(Step.Fill | part);
    this.out.count(0);
  }

  private value(value: unknown): void {
    if (isPrimitive(value)) return this.out.primitive(value);
    this.out.byte(Tag.Node);
    this.out.count(this.nodes.length - 1 - this.nodes.indexOf(value));
  }
}
