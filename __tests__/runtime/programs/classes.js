import { EventEmitter } from 'node:events';
import { Socket } from 'node:net';
import { check } from './cases';

class Account {
  static #opened = 0;
  static #rates = { base: 2 };
  #balance;
  #log = [];
  link;
  constructor(balance) {
    this.#balance = balance;
    Account.#opened++;
  }
  get #doubled() {
    return this.#balance * Account.#rates.base;
  }
  set #doubled(value) {
    this.#balance = value / 2;
  }
  #note(text) {
    return this.#log.push(text);
  }
  static #describe() {
    return `${Account.#opened} opened`;
  }
  static summary() {
    return Account.#describe();
  }
  static is(value) {
    return #balance in value;
  }
  grow() {
    this.#doubled += 2;
    return [this.#note('grew'), this.#balance];
  }
  richerThan(other) {
    return this.#balance > other.#balance;
  }
  reader() {
    return () => this.#balance;
  }
  stepper() {
    return this.#note.bind(this);
  }
}
const account = Object.assign(new Account(5), { link: new Socket() });
const accounts = [new Account(1), new Account(2)];
check('private fields, methods and accessors of a slice', () => account.grow());
check('private names of whole instances', () => [
  accounts[1].richerThan(accounts.at(0)),
  accounts.map((a) => a.grow()),
]);
check('static private names', () => [new Account(3).grow(), Account.summary()]);
check('brand checks', () => [Account.is(accounts.at(0)), Account.is({})]);
check('an arrow that uses private names', account.reader());
const step = account.stepper();
check('a bound private method', () => step('bound'));

const createCounter = (start) =>
  class {
    #count = start;
    static read(counter) {
      return counter.#count;
    }
  };
const [First, Second] = [createCounter(1), createCounter(2)];
check('two evaluations of a class', () => [First.read(new First()), Second.read(new Second())]);
check('do not share private names', () => First.read(new Second()));

class Shape {
  static unit = 'cm';
  static create(...args) {
    return new this(...args);
  }
  static label() {
    return this.unit;
  }
  get kind() {
    return 'shape';
  }
  describe() {
    return `${this.kind} of ${this.area()}`;
  }
}
class Square extends Shape {
  constructor(side) {
    super();
    this.side = side;
  }
  static label() {
    return `square ${super.label()}`;
  }
  get kind() {
    return `square ${super.kind}`;
  }
  area() {
    return this.side ** 2;
  }
  describe() {
    return `a ${super.describe()}`;
  }
  later() {
    return () => super.describe();
  }
}
const square = Object.assign(new Square(3), { link: new Socket() });
const shapes = [new Square(2)];
check('super in methods and getters', () => square.describe());
check('super in an arrow', square.later());
check('super in statics', () => Square.label());
check('new this', () => Square.create(4).describe());
check('instanceof', () => shapes.map((it) => [it instanceof Shape, it instanceof Account, it.constructor === Square]));
check('a subclass made on the worker', () => new (class extends Square {})(5).describe());
check('the name and the keys of a class', () => [Square.name, Square.length, Object.keys(Shape), shapes]);

class Failure extends Error {
  constructor(status) {
    super(`status ${status}`);
    this.status = status;
  }
}
class Tally extends Map {
  add(key) {
    return this.set(key, (this.get(key) ?? 0) + 1);
  }
}
class Stack extends Array {
  top() {
    return this[this.length - 1];
  }
}
class Bus extends EventEmitter {
  on(name, listener) {
    return super.on(`bus:${name}`, listener);
  }
}
const [failure, tally, stack] = [new Failure(404), new Tally().add('a'), new Stack(1, 2)];
check('extends Error', () =>
  [failure, new Failure(1)].map((it) => [it instanceof Failure, it instanceof Error, it.message]),
);
check('extends Map', () => [[...tally.add('a')], new Tally().add('b').size]);
check('extends Array', () => [stack.top(), Array.isArray(stack), stack.map((x) => x * 2).top()]);
check("extends a package's class", () => new Bus().on('a', () => {}).eventNames());

class Range {
  constructor(to) {
    this.to = to;
  }
  *[Symbol.iterator]() {
    for (let at = 0; at < this.to; at++) yield at;
  }
  async total() {
    return [...this].length;
  }
  toJSON() {
    return `0..${this.to}`;
  }
  static [Symbol.hasInstance](value) {
    return value === 'anything';
  }
}
const range = new Range(3);
check('implicit methods', async () => [[...range], JSON.stringify(range), await range.total()]);
check('Symbol.hasInstance', () => 'anything' instanceof Range);

class Palette {
  static warm = ['red'];
}
const palettes = [new Palette()];
const listStatics = (type) => Object.values(type);
check('statics through `constructor`', () => palettes.map((it) => Object.values(it.constructor)));
class Swatch {
  static cold = ['blue'];
  all() {
    return listStatics(Swatch);
  }
}
const swatches = [new Swatch()];
check('statics of a class that escapes from its method', () => swatches.map((it) => it.all()));

function Legacy(base) {
  this.base = base;
}
Legacy.prototype.add = function (n) {
  return this.base + n;
};
function Child(base) {
  Legacy.call(this, base * 2);
}
Child.prototype = Object.create(Legacy.prototype);
const child = new Child(1);
check('prototype-style classes', () => [child.add(1), new Child(2).add(1), new Child(0) instanceof Legacy]);

const database = JSON.parse('{}');
database.link = new Socket();
class Row {
  static pool = new WeakMap();
  static #registry = new WeakSet();
  constructor(id) {
    this.id = id;
    Row.#registry.add(this);
  }
  persist() {
    return Object.keys(database);
  }
  persistAll() {
    return [this.persist()];
  }
  double() {
    return this.id * 2;
  }
}
const rows = JSON.parse('[]');
rows.push(new Row(4));
check('members that cannot travel and are not named', () => rows.map((row) => row.double()));
check('a stub that is reached by reflection', () => rows.map((row) => Reflect.get(row, 'per' + 'sist')()));
check('a member that a computed name may reach', () => rows.map((row) => row['per' + 'sist']()));
check('a named member that cannot travel', () => rows.map((row) => row.persistAll()));
