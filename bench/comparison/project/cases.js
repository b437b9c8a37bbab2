// The closures of docs/comparison.md. Each case hands one to `run`, and gives what that gives.
const { createHash } = require('node:crypto');
const { Socket } = require('node:net');
const Decimal = require('decimal.js');
const { withTax } = require('./tax');

class Rotator {
  link = new Socket();
  by = 1;

  rotate(word) {
    return word.slice(this.by) + word.slice(0, this.by);
  }

  go(run) {
    return run((word) => this.rotate(word), 'abc');
  }
}

class Counter {
  #step = 3;

  go(run) {
    return run((n) => n + this.#step, 1);
  }
}

module.exports = [
  {
    title: 'Uses only its argument',
    go: (run) => run((n) => n * 2, 21),
  },
  {
    title: 'Reads a local variable',
    go(run) {
      const factor = 2;
      return run((n) => n * factor, 21);
    },
  },
  {
    title: 'Calls a helper from another file',
    go: (run) => run((net) => withTax(net), 100),
  },
  {
    title: 'Reads a `Map` and a `Date`',
    go(run) {
      const rates = new Map([['eur', 2]]);
      const since = new Date(86_400_000);
      return run((currency) => `${rates.get(currency)} since ${since.toISOString()}`, 'eur');
    },
  },
  {
    title: 'Calls a method of an object that also holds a socket',
    go: (run) => new Rotator().go(run),
  },
  {
    title: 'Reads a `#private` field',
    go: (run) => new Counter().go(run),
  },
  {
    title: 'Uses a function imported from Node',
    go: (run) => run((text) => createHash('sha256').update(text).digest('hex'), 'abc'),
  },
  {
    title: 'Uses a class imported from a package',
    go: (run) => run((text) => new Decimal(text).plus('0.2').toString(), '0.1'),
  },
];
