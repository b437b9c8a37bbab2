// Closures that capture only primitives are written with no walk from the second on, which must never show.
const { pack, unpack } = require('enclose-ts');
const { packSmallClosure } = require('../../dist/src/runtime/write/bytes/small-closures');
const { closure, refusalOf } = require('./support');

/** With options, `pack` always walks. */
const walked = (fn) => pack(fn, {});
const holding = (value) => closure('() => [value, other]', { value, other: 1 });

beforeAll(() => pack(holding(0)));

test.each([0, -0, 300, -5, 0.5, NaN, '', 'é', '\ud800', 'x'.repeat(20_000), 2n ** 70n, true, null, undefined])(
  'primitive %# gives the bytes of the walk',
  (value) => expect(packSmallClosure(holding(value), Infinity)).toEqual(walked(holding(value))),
);

test('so does a closure with no captures', () => {
  const bytes = pack(closure('() => 7'));
  expect(packSmallClosure(closure('() => 7'), Infinity)).toEqual(bytes);
});

const CHANGED = {
  'an object': () => holding({ a: 1 }),
  'a symbol': () => holding(Symbol.for('a')),
  'a property': () => Object.assign(holding(1), { extra: 2 }),
  'a symbol key': () => Object.assign(holding(1), { [Symbol.for('a')]: 2 }),
  'another name': () => Object.defineProperty(holding(1), 'name', { value: 'renamed' }),
  'a writable length': () => Object.defineProperty(holding(1), 'length', { writable: true }),
  'a property in place of its name': () => {
    const fn = Object.assign(holding(1), { extra: 2 });
    delete fn.name;
    return fn;
  },
  'another prototype': () => Object.setPrototypeOf(holding(1), null),
  'no room to grow': () => Object.preventExtensions(holding(1)),
};

test.each(Object.keys(CHANGED))('one with %s is left to the walk', (name) => {
  expect(packSmallClosure(CHANGED[name](), Infinity)).toBeUndefined();
  expect(pack(CHANGED[name]())).toEqual(walked(CHANGED[name]()));
});

test('the walk words the refusals', () => {
  expect(refusalOf(() => pack(holding(Symbol('own')))).path).toBe('value');
  expect(packSmallClosure(holding('x'.repeat(1000)), 500)).toBeUndefined();
});

test('each copy has its own captures', async () => {
  const copies = await Promise.all([1, 2].map((value) => unpack(pack(holding(value)))));
  expect(copies.map((copy) => copy()[0])).toEqual([1, 2]);
});
