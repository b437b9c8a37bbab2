import { remote } from '../../support/remote';

class Stack<T> {
  #items: T[] = [];
  push(x: T) {
    this.#items.push(x);
    return this;
  }
  *[Symbol.iterator]() {
    yield* this.#items;
  }
  get size() {
    return this.#items.length;
  }
}

class Named extends Stack<number> {
  static kind = 'named';
  constructor(public name: string) {
    super();
  }
}

class Oops extends Error {
  constructor(public status: number) {
    super(`status ${status}`);
    this.name = 'Oops';
  }
}

class Counts extends Map<string, number> {
  total() {
    return [...this.values()].reduce((a, b) => a + b, 0);
  }
}

const named = new Named('n').push(1).push(2);
const oops = new Oops(4);
const counts = new Counts([['a', 2]]);

export const main = () =>
  remote(() => [
    [...named],
    named instanceof Stack,
    named.size,
    (named.constructor as typeof Named).kind,
    oops instanceof Error,
    oops.message,
    oops.status,
    counts.total(),
    new Oops(5).message,
    [...new Named('m').push(9)],
  ]);
