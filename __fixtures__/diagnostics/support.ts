// The operators of these fixtures. enclose.config.json describes all but the pool.
import { runInNewContext } from 'node:vm';
import { pack, unpack } from 'enclose-ts';
import { createPool } from 'enclose-ts/threads';

export const pool = createPool();

export const broadcast = <T>(value: T): Promise<T> => unpack<T>(pack(value));

/** Like a browser driver, it sends the function's text to a place that cannot import. */
export const evaluate = <R>(fn: () => R): R => runInNewContext(`(${String(fn)})()`, { atob });

export class Items<T> {
  constructor(private items: T[]) {}

  map<U>(fn: (item: T) => U): Items<U> {
    return new Items(this.items.map(fn));
  }

  collect(): Promise<T[]> {
    return unpack<T[]>(pack(this.items));
  }
}
