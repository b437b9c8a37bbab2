import { statSync } from 'node:fs';
import { Socket } from 'node:net';
import { check } from './cases';

const link = new Socket();

const options = { link, retry: { max: 3, link }, none: null, text: 'abc', list: [1, 2], rows: [link, link] };
check('paths', () => [
  options.retry.max,
  options.none?.deep,
  options.missing,
  options.text.length,
  options.rows.length,
]);
check('a built-in method keeps its receiver', () => options.list.includes(2));
check('a path through null throws as it does locally', () => options.none.deep);
check('identity', () => [options.retry === options.retry, typeof options.retry, options.rows[5]]);

let reads = 0;
const lazy = {
  link,
  base: 2,
  get value() {
    return this.base * ++reads;
  },
  set value(next) {
    this.base = next;
  },
};
check('getters and setters run on the worker', () => [lazy.value, (lazy.value = 5), lazy.value]);

const frozen = Object.freeze({ link, count: 1 });
const closed = Object.preventExtensions({ link });
const overwritten = { link };
const write = () => (frozen.count = 2);
const add = () => (closed.extra = 2);
const replace = () => ((overwritten.link = 1), true);
check('attributes are kept', () => write());
check('extensibility is kept', () => add());
check('a member that is only written needs no value', () => replace());

const queue = [link];
const clear = () => (queue.length = 0);
check('a length that is only written', () => clear());

const machine = {
  secret: 7,
  step() {
    return 1;
  },
};
function swap() {
  machine.step = function () {
    return this.secret;
  };
}
check('a method that is replaced and called', () => [machine.step(), swap(), machine.step()]);

const defaults = { colour: 'red', link };
const theme = Object.assign(Object.create(defaults), { size: 1 });
const recolour = () => (defaults.colour = 'blue');
check('inherited members stay inherited', () => [theme.colour, recolour(), theme.colour, theme.size]);

const polite = {
  __proto__: {
    link,
    greet() {
      return `hello ${this.name}`;
    },
  },
  name: 'Ada',
  greet() {
    return `${super.greet()}!`;
  },
};
check('super in an object literal', () => polite.greet());

function scale(n) {
  return this.factor * n;
}
const scaler = { factor: 3, link };
const bound = scale.bind(scaler, 2);
check('call and bind', () => [scale.call(scaler, 5), bound(), bound.name, bound.length]);

const plain = { factor: 4 };
const api = () => 0;
api.call = (object) => object.factor;
check('a `call` that is not the built-in', () => api.call(plain));
const table = {
  pick() {
    return 0;
  },
};
const replacePick = () =>
  void (table.pick = function () {
    return this.factor;
  });
check('a function that is replaced before `call`', () => [replacePick(), table.pick.call(plain)]);

const stats = statSync('.');
check("own data of a package's instance", () => stats.size > 0);

const bytes = new Uint8Array(2);
const store = () => (bytes[0] = 300);
check('an element of a typed array', () => [store(), bytes[0]]);

function tagged(a, b = 1) {
  return a + b;
}
tagged.link = link;
tagged.version = 2;
const asynchronous = async () => link;
check('a called function leaves its other properties', () => [tagged(1), tagged.version, tagged.name, tagged.length]);
check('a function that is not called leaves its code', () => [typeof asynchronous, asynchronous.name]);

const isEven = (n) => n === 0 || isOdd(n - 1);
const isOdd = (n) => n !== 0 && isEven(n - 1);
const factorial = function again(n) {
  return n ? n * again(n - 1) : 1;
};
check('recursion', () => [isEven(10), factorial(5)]);
