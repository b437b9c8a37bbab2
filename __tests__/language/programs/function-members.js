import { check, evaluate, run } from 'harness';

function scale(by, n) {
  return by * n;
}

const describe = (fn) =>
  Reflect.ownKeys(fn)
    .filter((key) => !['prototype', 'arguments', 'caller'].includes(key))
    .map((key) => [key, fn[key], Object.getOwnPropertyDescriptor(fn, key).enumerable]);

const bothWays = async (fn) => [await run(fn), await evaluate(fn)];

check('a bound function with an accessor', () => {
  const double = Object.defineProperty(scale.bind(null, 2), 'unit', { get: () => 'cm' });
  return bothWays(() => [[double].map((each) => each(4) + each.unit), double.unit]);
});

check('a bound function with an accessor that uses it', () => {
  const double = scale.bind(null, 2);
  Object.defineProperties(double, {
    twice: {
      get() {
        return this(this.base);
      },
    },
    base: { value: 5, enumerable: true },
  });
  return bothWays(() => describe(double));
});

check('a bound function with a name and a length of its own', () => {
  const double = Object.defineProperties(scale.bind(null, 2), { name: { value: 'double' }, length: { value: 7 } });
  return bothWays(() => [double(1), double.name, double.length, describe(double)]);
});

check('a bound function whose name is only read', () => {
  const double = Object.defineProperty(scale.bind(null, 2), 'name', { value: 'double' });
  return bothWays(() => [double(1), double.name]);
});

check('a bound function whose name and length are accessors', () => {
  const double = scale.bind(null, 2);
  Object.defineProperty(double, 'name', { get: () => 'computed' });
  Object.defineProperty(double, 'length', { get: () => 9 });
  return bothWays(() => describe(double));
});

check('a bound function whose target was renamed before or after', () => {
  const target = (a, b) => a + b;
  const early = target.bind(null, 1);
  Object.defineProperties(target, { name: { value: 'renamed' }, length: { value: 5 } });
  const late = target.bind(null, 1);
  return bothWays(() => [early, late].map(describe));
});

check('a bound function whose target has accessors for its name and length', () => {
  const target = (a, b) => a + b;
  Object.defineProperty(target, 'name', { get: () => 'computed' });
  Object.defineProperty(target, 'length', { get: () => 4 });
  const bound = target.bind(null, 1);
  return bothWays(() => [bound(1), bound.name, bound.length]);
});

check('a frozen bound function, and one with another parent', () => {
  const frozen = Object.freeze(Object.assign(scale.bind(null, 2), { unit: 'cm' }));
  const heir = Object.setPrototypeOf(scale.bind(null, 3), { unit: 'mm' });
  return bothWays(() => [frozen, heir].map((each) => [each(1), each.unit, Object.isFrozen(each)]));
});

check('a name or a length that was deleted', () => {
  const arrow = (a) => a;
  function declared(a, b) {
    return a + b;
  }
  class Shape {}
  const bound = scale.bind(null, 2);
  delete arrow.name;
  delete declared.length;
  delete Shape.name;
  delete bound.name;
  delete bound.length;
  return bothWays(() => [[arrow, declared, Shape, bound].map(describe), arrow.name, declared.length, bound(2)]);
});

check('a name that was deleted from a function that is never called', () => {
  const unused = (a) => a;
  delete unused.name;
  return bothWays(() => [unused.name, unused.length]);
});

check('functions that were given a prototype, a caller or arguments', () => {
  const functions = [scale.bind(null, 2), { double: (n) => 2 * n }.double.bind(null)];
  Object.defineProperty(functions[0], 'prototype', { get: () => 'computed' });
  Object.defineProperty(functions[0], 'caller', { value: 'fixed' });
  Object.defineProperty(functions[1], 'prototype', { value: { kind: 'defined' } });
  Object.defineProperty(functions[1], 'arguments', { get: () => 'computed' });
  const [first, second] = functions;
  return bothWays(() => [functions.map((each) => [each(1), each.prototype]), first.caller, second.arguments]);
});

check('a bound function as new.target', () => {
  const target = function () {}.bind(null);
  Object.defineProperty(target, 'prototype', { get: () => Array.prototype });
  return bothWays(() => Reflect.construct(Object, [], target) instanceof Array);
});

check('the prototype of a bound function that is never called', () => {
  const bound = Object.assign(scale.bind(null), { prototype: { kind: 'assigned' } });
  return bothWays(() => bound.prototype.kind);
});
