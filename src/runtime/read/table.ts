// Reads a table. It compiles no code, so it works where `eval` is forbidden.
import { Cell } from '../format/table';
import { badPayload, type Reader } from './reader';

type Row = Record<string, unknown>;

interface Shape {
  keys: string[];
  /** A copy of it has all the keys as its own, so that assigning to them meets no setter and moves nothing. */
  model: Row;
  records: Row[];
}

class TableReader {
  /** Each cell takes a byte at least, so no more can be promised than this. */
  private room: number;

  constructor(private readonly input: Reader) {
    this.room = input.remaining;
  }

  private promise(cells: number): number {
    if ((this.room -= cells) < 0) throw badPayload('they end too early');
    return cells;
  }

  column(length: number): unknown[] {
    const { input } = this;
    const values = new Array<unknown>(length);
    const shapes: Shape[] = [];
    const lists: unknown[][] = [];
    const words: unknown[] = [];
    for (let index = 0; index < length; index++) {
      const tag = input.byte();
      if (tag < Cell.Record || tag > Cell.Word) values[index] = input.value(tag);
      else if (tag === Cell.Word) values[index] = earlier(words, input.byte());
      else if (tag === Cell.NewWord) words.push((values[index] = input.value()));
      else input.nodes.push((values[index] = this.create(tag, shapes, lists)));
    }
    for (const { keys, records } of shapes) {
      for (const key of keys) fillRecords(records, key, this.column(records.length));
    }
    if (lists.length > 0) fillLists(lists, this.column(lists.reduce((count, list) => count + list.length, 0)));
    return values;
  }

  private create(tag: Cell, shapes: Shape[], lists: unknown[][]): object {
    const { input } = this;
    if (tag === Cell.Date) return new Date(Number(input.value()));
    if (tag === Cell.List) {
      const list = new Array<unknown>(this.promise(input.integer()));
      lists.push(list);
      return list;
    }
    const number = input.integer();
    if (number === 0) shapes.push(this.shape());
    const { keys, model, records } = earlier(shapes, (number || shapes.length) - 1);
    this.promise(keys.length);
    const record = { ...model };
    records.push(record);
    return record;
  }

  private shape(): Shape {
    const keys = this.input.list();
    if (!keys.every((key) => typeof key === 'string')) throw badPayload('a key is not text');
    return { keys, model: Object.fromEntries(keys.map((key) => [key, null])), records: [] };
  }
}

function earlier<T>(items: T[], index: number): T {
  if (index >= items.length) throw badPayload('they refer to a value that they do not hold');
  return items[index];
}

function fillRecords(records: Row[], key: string, values: unknown[]): void {
  for (let index = 0; index < records.length; index++) records[index][key] = values[index];
}

function fillLists(lists: unknown[][], items: unknown[]): void {
  for (let at = 0, taken = 0; at < lists.length; at++) {
    const list = lists[at];
    for (let index = 0; index < list.length; index++) list[index] = items[taken++];
  }
}

/** Adds the list, and then the objects in it, to the reader's nodes. */
export function readTable(input: Reader): void {
  new TableReader(input).column(1);
}
