// Long arrays of plain data are written straight to bytes. A node for each record would cost several times more.
import { NODE_KINDS, ORDINARY } from '../../format/node-kinds';
import type { Node } from '../../graph/nodes';
import { MAX_OBJECTS } from '../../graph/limits';
import type { Shortcut, Walk } from '../../graph/walk';
import { ValuePlaces } from '../../package-values/value-lists';
import { Part, Step, Tag } from '../../format/payload';
import {
  checkKeys,
  checkOnlyItems,
  Form,
  formOf,
  keysOfRecord,
  MAX_DEPTH,
  NOT_PLAIN,
  ordinaryValue,
  timeOf,
} from './plain-data';
import { suitsTable, writeTable, type Numbering } from './table';
import { Writer, type Primitive } from './writer';

/** These bound the work that is done in vain before the walk takes over, or refuses the payload. */
const MAX_BYTES = 64 * 2 ** 20;
const MAX_HELD = 1_000_000;
const MAX_FAILURES = 8;
/** Entering objects in `ids` many at a time takes a fraction of what it does between the other checks. */
const BATCH = 16_384;

const [OBJECT, ARRAY, DATE] = (['object', 'array', 'date'] as const).map((kind) => NODE_KINDS.indexOf(kind));
const MAY_REPEAT = new Error('an object may be there twice');
const IS_VALUE = -2;

/** The steps that it writes open the payload, so its nodes and shapes have the first numbers. */
export class PlainLists implements Shortcut, Numbering {
  readonly steps: Uint8Array[] = [];
  /** The objects inside the lists. */
  readonly ids = new Map<object, number>();
  readonly sizes = new Map<Node, number>();
  nodeCount = 0;
  shapeCount = 0;
  hasTable = false;
  private failures = 0;
  private out!: Writer;
  /** Until an object is met twice, each is taken for a new one, and that is checked in batches. */
  private hasRepeats = false;
  private readonly unchecked: object[] = [];
  private readonly uncheckedIds: number[] = [];
  /** Of the list being written. */
  private readonly shapes = new Map<string, { keys: string[]; number: number }>();
  /** What the objects being written hold, each value with its id, or -1 for a primitive. */
  private readonly held: unknown[] = [];
  private readonly heldIds: number[] = [];
  private top = 0;
  /** The value types of the list being written, and those among the held values that wait for their holder's id. */
  private values!: ValuePlaces;
  private waiting: [slot: number, value: object, key: string | number, decoder: number][] = [];
  /** The objects below this id may still hold wires when another list needs them. */
  firstShareable = 0;

  constructor(
    private room: number,
    private readonly mayWriteTables: boolean,
  ) {
    this.room = Math.min(room, MAX_BYTES);
  }

  take(node: Node, walk: Walk): boolean {
    return this.failures < MAX_FAILURES && (this.takeAsTable(node) || this.takeByRows(node, walk));
  }

  private takeAsTable(node: Node): boolean {
    const list = node.source as unknown[];
    if (!this.mayWriteTables || list.length > MAX_HELD || !suitsTable(list, this.room)) return false;
    const id = this.nodeCount;
    try {
      this.add(node, writeTable(list, this, this.room));
      node.id = id;
      return (this.hasTable = true);
    } catch (error) {
      if (error !== NOT_PLAIN) throw error;
      this.forgetFrom(id);
      return (this.failures++, false);
    }
  }

  private takeByRows(node: Node, walk: Walk): boolean {
    const { nodeCount, shapeCount } = this;
    this.out = new Writer(this.room, () => NOT_PLAIN);
    this.shapes.clear();
    this.top = 0;
    [this.values, this.waiting] = [new ValuePlaces(walk, this.hasRepeats), []];
    try {
      this.array(node.source as unknown[], 0);
      if (!this.areAllNew()) throw MAY_REPEAT;
      const id = this.nodeCount++;
      if (this.values.places.length > 0) this.places();
      this.add(node, this.out.finish());
      if (this.values.places.length === 0) node.id = id;
      else {
        this.values.decodeInto(node, id, id + 1);
        for (const value of this.values.values) this.ids.set(value, -1);
        this.firstShareable = this.nodeCount;
      }
      return true;
    } catch (error) {
      if (error !== NOT_PLAIN && error !== MAY_REPEAT) throw error;
      const mayRepeat = !this.areAllNew() || error === MAY_REPEAT;
      this.forgetFrom(nodeCount);
      this.shapeCount = shapeCount;
      if (!mayRepeat) return (this.failures++, false);
      this.hasRepeats = true;
      return this.takeByRows(node, walk);
    }
  }

  private add(node: Node, bytes: Uint8Array): void {
    this.steps.push(bytes);
    this.room -= bytes.length;
    this.sizes.set(node, bytes.length);
  }

  private forgetFrom(first: number): void {
    for (const [object, id] of this.ids) if (id >= first) this.ids.delete(object);
    this.nodeCount = first;
  }

  /** Enters the unchecked objects in `ids`, as far as the first that is there already. */
  private areAllNew(): boolean {
    const { ids, unchecked, uncheckedIds } = this;
    let at = 0;
    for (; at < unchecked.length && !ids.has(unchecked[at]); at++) ids.set(unchecked[at], uncheckedIds[at]);
    const areNew = at === unchecked.length;
    unchecked.length = uncheckedIds.length = 0;
    return areNew;
  }

  private idOf(object: object, depth: number): number {
    const known = this.hasRepeats ? this.ids.get(object) : undefined;
    if (known !== undefined && known < this.firstShareable) throw NOT_PLAIN;
    if (known !== undefined) return known;
    if (depth > MAX_DEPTH) throw this.hasRepeats ? NOT_PLAIN : MAY_REPEAT;
    if (this.nodeCount >= MAX_OBJECTS) throw NOT_PLAIN;
    const form = formOf(object);
    if (form === Form.Record) this.record(object, depth);
    else if (form === Form.List) this.array(object as unknown[], depth);
    else if (form === Form.Date) this.date(object);
    else {
      if (!this.hasRepeats) this.checkLater(object);
      return IS_VALUE;
    }
    if (this.hasRepeats) this.ids.set(object, this.nodeCount);
    else this.checkLater(object);
    return this.nodeCount++;
  }

  private checkLater(object: object): void {
    this.unchecked.push(object);
    if (this.uncheckedIds.push(this.nodeCount) === BATCH && !this.areAllNew()) throw MAY_REPEAT;
  }

  private array(array: unknown[], depth: number): void {
    const { length } = array;
    const start = this.top;
    if (start + length > Math.min(this.room, MAX_HELD)) throw NOT_PLAIN;
    for (let index = 0; index < length; index++) this.hold(array, index, depth);
    checkOnlyItems(array);
    this.create(ARRAY, 0);
    if (length === 0) return;
    this.fill(Part.Items);
    this.out.count(length);
    this.writeHeld(start);
  }

  private record(object: object, depth: number): void {
    const keys = keysOfRecord(object);
    const start = this.top;
    for (let index = 0; index < keys.length; index++) this.hold(object, keys[index], depth);
    this.create(OBJECT, 0);
    this.fill(Part.Properties);
    this.shape(keys);
    this.writeHeld(start);
  }

  private date(date: object): void {
    this.create(DATE, 1);
    this.out.number(timeOf(date));
  }

  private hold(owner: object, key: string | number, depth: number): void {
    this.holdValue(ordinaryValue(owner, key), key, depth);
  }

  private holdValue(value: unknown, key: string | number, depth: number): void {
    if (typeof value === 'function' || typeof value === 'symbol') throw NOT_PLAIN;
    // The slot is taken first, so that the two stacks never have holes.
    const slot = this.top++;
    this.held[slot] = value;
    this.heldIds[slot] = -1;
    if (typeof value !== 'object' || value === null) return;
    this.heldIds[slot] = this.idOf(value, depth + 1);
    if (this.heldIds[slot] === IS_VALUE) this.holdWire(slot, value, key, depth + 1);
  }

  private holdWire(slot: number, value: object, key: string | number, depth: number): void {
    const encoded = this.values.has(value) ? [null] : this.values.wireOf(value);
    if (!encoded) throw NOT_PLAIN;
    const [wire] = encoded;
    const { decoder } = this.values;
    this.held[slot] = wire;
    this.heldIds[slot] = Array.isArray(wire) ? this.wire(wire, depth) : -1;
    this.waiting.push([slot, value, key, decoder]);
  }

  /** It is ours, so it needs none of the checks that the user's arrays do. */
  private wire(wire: unknown[], depth: number): number {
    const start = this.top;
    for (let index = 0; index < wire.length; index++) this.holdValue(wire[index], index, depth);
    this.create(ARRAY, 0);
    this.fill(Part.Items);
    this.out.count(wire.length);
    this.writeHeld(start);
    return this.nodeCount++;
  }

  private places(): void {
    const { out } = this;
    const { places } = this.values;
    this.create(ARRAY, 0);
    this.fill(Part.Items);
    out.count(places.length);
    for (let at = 0; at < places.length; at += 3) {
      out.byte(Tag.Node);
      out.count(this.nodeCount - places[at]);
      out.number(places[at + 1]);
      out.number(places[at + 2]);
    }
    this.nodeCount++;
  }

  private create(kind: number, argumentCount: number): void {
    this.out.byte(kind);
    this.out.byte(argumentCount);
  }

  /** Of the node that was created last. */
  private fill(part: Part): void {
    this.out.byte(Step.Fill | part);
    this.out.byte(0);
  }

  private shape(keys: string[]): void {
    const { out } = this;
    const known = this.shapes.get(keys[0]);
    if (known?.keys.length === keys.length && known.keys.every((key, index) => key === keys[index])) {
      return out.count(known.number);
    }
    checkKeys(keys);
    this.shapes.set(keys[0], { keys, number: ++this.shapeCount });
    out.count(0);
    out.count(keys.length);
    for (const key of keys) {
      out.text(key);
      out.byte(ORDINARY);
    }
  }

  private writeHeld(start: number): void {
    const { out, held, heldIds, top } = this;
    for (let slot = start; slot < top; slot++) {
      if (heldIds[slot] < 0) out.primitive(held[slot] as Primitive);
      else {
        out.byte(Tag.Node);
        out.count(this.nodeCount - heldIds[slot]);
      }
    }
    const { waiting } = this;
    while (waiting.length > 0 && waiting[waiting.length - 1][0] >= start) {
      const [, value, key, decoder] = waiting.pop()!;
      this.values.note(value, this.nodeCount, key, decoder);
    }
    this.top = start;
  }
}
