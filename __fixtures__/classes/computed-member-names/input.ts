import { remote } from '../../support/remote';

const KEY = 'dyn';
const tag = Symbol.for('tag');

class Odd {
  [KEY] = 1;
  [tag]() {
    return 2;
  }
  ['a-b']() {
    return 3;
  }
  static [Symbol.hasInstance](x: unknown) {
    return x === 5;
  }
  [Symbol.toPrimitive]() {
    return 9;
  }
}

const table = {
  [`on${KEY}`]() {
    return 4;
  },
  [KEY]: () => 5,
  0() {
    return 6;
  },
  async *gen() {
    yield 7;
  },
};

const odd = new Odd();

export const main = () =>
  remote(async () => [
    odd[KEY],
    odd[tag](),
    odd['a-b'](),
    (5 as unknown) instanceof Odd,
    +odd,
    new Odd()[KEY],
    table[`on${KEY}`](),
    table[KEY](),
    table[0](),
    (await table.gen().next()).value,
  ]);
