// What the peers' workers run. They are written ahead of time, as those pools require.
import { move } from 'piscina';
import { createTable, type Table } from './table';

let table: Table | undefined;

export const square = (n: number): number => n * n;

export const lookUp = (id: number): number => (table ??= createTable())[id].price;

export function touch(buffer: ArrayBuffer): unknown {
  new Uint8Array(buffer)[0] += 1;
  return move(buffer as never);
}
