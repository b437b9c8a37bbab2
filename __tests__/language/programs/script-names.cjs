/* eslint-disable no-shadow-restricted-names */
// A script, in which these words are names like any other.
const { check, evaluate, run } = require('harness');

function await(n) {
  return n > 0 ? await(n - 1) + 1 : 0;
}
function yield() {
  return 'yield';
}
function static() {
  return 'static';
}
function async() {
  return 'async';
}
var let = function () {
  return 'let';
};
const of = () => 'of';
const [implements, interface, package, private, protected, public] = [1, 2, 3, 4, 5, 6];

check('functions named with contextual keywords', async () => {
  const all = () => [await, yield, static, async, let, of].map((each) => [each.name, each(2)]);
  return [await run(all), await evaluate(all)];
});

check('a closure that is such a function', () =>
  Promise.all([run(await, 3), run(yield), run(static), run(async), run(let)]),
);

check('values named with the words that strict mode reserves', () =>
  run(() => [implements, interface, package, private, protected, public]),
);

check('such names as shared variables', () => {
  var await = 1,
    yield = 2,
    let = 3,
    async = 4,
    static = 5,
    type = 6,
    declare = 7,
    interface = 8,
    abstract = 9;
  const bump = () => [await++, yield++, let++, async++, static++, type++, declare++, interface++, abstract++];
  return run(() => [bump(), bump(), await, yield, let]);
});

check('such names as methods, parameters and inner functions', () => {
  const object = {
    await(yield) {
      function let(static) {
        return await(static);
      }
      return let(yield);
    },
  };
  const named = function await(n) {
    return n ? await(n - 1) : await.name;
  };
  return run(() => [object.await(2), named(1)]);
});

check('a class that uses a function named await', () => {
  class Counter {
    start = 1;
    count() {
      return await(2) + this.start;
    }
  }
  return run(() => new Counter().count());
});

check('a function within a generator or an async function uses such a name', () => {
  function* produce() {
    function inner() {
      return yield();
    }
    yield inner;
  }
  async function later() {
    function inner() {
      return await(1);
    }
    return inner;
  }
  const [first] = produce();
  return later().then((second) => run(() => [first(), second()]));
});

check('variables named eval, arguments and undefined', () => {
  const viaEval = (function (eval) {
    return () => eval;
  })(1);
  const viaArguments = (function (arguments) {
    return () => arguments;
  })(2);
  const viaUndefined = (function (undefined) {
    return () => undefined;
  })(3);
  return run(() => [viaEval(), viaArguments(), viaUndefined()]);
});
