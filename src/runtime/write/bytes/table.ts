// Writes a very long list of plain data as a table. Each loop then meets values of one kind, and the reader can make
// all the records of a shape from one model.
import { Step, Tag } from '../../format/payload';
import { Cell, MAX_WORDS } from '../../format/table';
import { MAX_OBJECTS } from '../../graph/limits';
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
import { Writer, type Primitive } from './writer';

/** A shorter list gains little, and is written so that workers of earlier releases can open it. */
const MIN_ROWS = 2048;
const SAMPLED_ROWS = 8;
const MAX_WORD_LENGTH = 64;
/** A column is taken to hold no words once it has had this many more new texts than repeated ones. */
const MAX_NEW_TEXTS = 64;

/** The nodes that open the payload. */
export interface Numbering {
  readonly ids: Map<object, number>;
  nodeCount: number;
  /** No object below this id may be named. */
  readonly firstShareable: number;
}

interface Shape {
  number: number;
  keys: string[];
  records: object[];
}

function hasKeys({ keys }: Shape, others: string[]): boolean {
  if (keys.length !== others.length) return false;
  for (let index = 0; index < keys.length; index++) if (keys[index] !== others[index]) return false;
  return true;
}

/** Writes the cells of one column, and gathers the records and the lists among them. */
class Cells {
  readonly shapes = new Map<string, Shape>();
  readonly lists: unknown[][] = [];
  private latest?: Shape;
  private words?: Map<string, number>;
  private patience = MAX_NEW_TEXTS;

  constructor(private readonly out: Writer) {}

  text(text: string): void {
    const { out } = this;
    if (this.patience <= 0 || text.length > MAX_WORD_LENGTH) return out.text(text);
    const words = (this.words ??= new Map());
    const known = words.get(text);
    this.patience += known === undefined ? -1 : 1;
    if (known !== undefined) {
      out.byte(Cell.Word);
      return out.byte(known);
    }
    if (words.size < MAX_WORDS) {
      words.set(text, words.size);
      out.byte(Cell.NewWord);
    }
    out.text(text);
  }

  object(object: object): void {
    const form = formOf(object);
    if (form === Form.Record) this.record(object);
    else if (form === Form.List) this.list(object as unknown[]);
    else if (form === Form.Date) {
      this.out.byte(Cell.Date);
      this.out.number(timeOf(object));
    } else throw NOT_PLAIN;
  }

  list(list: unknown[]): void {
    this.out.byte(Cell.List);
    this.out.count(list.length);
    this.lists.push(list);
  }

  private record(record: object): void {
    const keys = keysOfRecord(record);
    this.out.byte(Cell.Record);
    if (this.latest && hasKeys(this.latest, keys)) this.out.count(this.latest.number);
    else this.latest = this.shape(keys);
    this.latest.records.push(record);
  }

  private shape(keys: string[]): Shape {
    const { out, shapes } = this;
    const name = keys.join('\0');
    const known = shapes.get(name);
    if (known && !hasKeys(known, keys)) throw NOT_PLAIN;
    out.count(known?.number ?? 0);
    if (known) return known;
    checkKeys(keys);
    out.count(keys.length);
    for (const key of keys) out.text(key);
    const shape: Shape = { number: shapes.size + 1, keys, records: [] };
    shapes.set(name, shape);
    return shape;
  }
}

class TableWriter {
  private readonly out: Writer;

  /** `room` is in bytes. A cell takes one at least, so it bounds the columns before they are gathered. */
  constructor(
    private readonly numbering: Numbering,
    private room: number,
  ) {
    this.out = new Writer(room, () => NOT_PLAIN);
  }

  write(list: unknown[]): Uint8Array {
    const cells = new Cells(this.out);
    this.out.byte(Step.Table);
    cells.list(list);
    this.numbering.nodeCount++;
    this.contents(cells, 0);
    return this.out.finish();
  }

  private contents({ shapes, lists }: Cells, depth: number): void {
    for (const { keys, records } of shapes.values()) {
      for (const key of keys) this.column(this.valuesAt(key, records), depth + 1);
    }
    if (lists.length > 0) this.column(this.itemsOf(lists), depth + 1);
  }

  private emptyColumn(length: number): unknown[] {
    if ((this.room -= length) < 0) throw NOT_PLAIN;
    return new Array(length);
  }

  private valuesAt(key: string, records: object[]): unknown[] {
    const values = this.emptyColumn(records.length);
    for (let index = 0; index < records.length; index++) values[index] = ordinaryValue(records[index], key);
    return values;
  }

  private itemsOf(lists: unknown[][]): unknown[] {
    let count = 0;
    for (let at = 0; at < lists.length; at++) count += lists[at].length;
    if (count > MAX_OBJECTS) throw NOT_PLAIN;
    const items = this.emptyColumn(count);
    for (let at = 0, filled = 0; at < lists.length; at++) {
      const list = lists[at];
      for (let index = 0; index < list.length; index++) items[filled++] = ordinaryValue(list, index);
      checkOnlyItems(list);
    }
    return items;
  }

  /** Numbers the new objects, and gives the others' ids by index. It is far quicker in a loop of its own. */
  private findRepeats(values: unknown[]): number[] | undefined {
    const { ids, firstShareable } = this.numbering;
    let repeats: number[] | undefined;
    for (let index = 0, next = this.numbering.nodeCount; index < values.length; index++) {
      const value = values[index];
      if (typeof value !== 'object' || value === null) continue;
      const known = ids.get(value);
      if (known === undefined ? next >= MAX_OBJECTS : known < firstShareable) throw NOT_PLAIN;
      if (known === undefined) ids.set(value, next++);
      else (repeats ??= new Array(values.length))[index] = known;
    }
    return repeats;
  }

  private column(values: unknown[], depth: number): void {
    if (depth > MAX_DEPTH) throw NOT_PLAIN;
    const { out, numbering } = this;
    const repeats = this.findRepeats(values);
    const cells = new Cells(out);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value === 'string') cells.text(value);
      else if (typeof value === 'function' || typeof value === 'symbol') throw NOT_PLAIN;
      else if (typeof value !== 'object' || value === null) out.primitive(value as Primitive);
      else if (repeats?.[index] === undefined) {
        cells.object(value);
        numbering.nodeCount++;
      } else {
        out.byte(Tag.Node);
        out.count(numbering.nodeCount - 1 - repeats[index]);
      }
    }
    this.contents(cells, depth);
  }
}

/** Whether it is long, and rows from all over it are plain objects. That spares most lists a table written in vain. */
export function suitsTable(list: unknown[], room: number): boolean {
  if (list.length < MIN_ROWS) return false;
  try {
    const step = (list.length - 1) / (SAMPLED_ROWS - 1);
    const rows = Array.from({ length: SAMPLED_ROWS }, (_, index) => ordinaryValue(list, Math.round(index * step)));
    const numbering: Numbering = { ids: new Map(), nodeCount: 0, firstShareable: 0 };
    writeTable(rows, numbering, room);
    return numbering.ids.size > 0;
  } catch (error) {
    if (error !== NOT_PLAIN) throw error;
    return false;
  }
}

/** The list gets the next id, and the objects in it those that follow. It throws `NOT_PLAIN`. */
export function writeTable(list: unknown[], numbering: Numbering, room: number): Uint8Array {
  return new TableWriter(numbering, room).write(list);
}
