// What an engine is handed in the place of a closure, seen through an engine that the user describes.
const { createProject } = require('../support/project');

const operator = { module: './engine.js', as: 'source', closures: [0] };

let project, results;
beforeAll(() => {
  project = createProject({
    'enclose.config.json': {
      operators: [
        { ...operator, name: 'take' },
        { ...operator, name: 'takeObject', methods: ['add', 'total', 'absent'] },
      ],
    },
    'engine.js': 'exports.take = (fn, other) => fn; exports.takeObject = (object) => object;',
    'main.js': `
      const { runInNewContext } = require('node:vm');
      const { toSource } = require('enclose-ts');
      const { take, takeObject } = require('./engine');
      const evaluate = (fn) => runInNewContext('(' + fn + ')');
      const results = {};

      const settings = { k: 2 };
      const scale = Object.freeze(Object.assign(function (n, m) { return n * settings.k + (this?.add ?? 0); }, { tag: 't' }));
      const standIn = take(scale);
      Object.assign(standIn, { written: true });
      results.function = {
        printsAsToSource: String(standIn) === toSource(scale) && standIn.toString() === toSource(scale),
        local: standIn.call({ add: 1 }, 2),
        shipped: evaluate(standIn).call({ add: 1 }, 2),
        shape: [standIn.length, standIn.tag, Object.keys(standIn)],
        original: Object.keys(scale),
      };

      const early = take(() => settings.k);
      settings.k = 3;
      results.readAtTheCall = evaluate(early)();

      results.afterLaterArguments = evaluate(take(() => settings.k, (settings.k = 4)))();

      const unmarked = new Function('return 1');
      const printed = Object.assign(() => 1, { toString: () => '() => 2' });
      const values = ['1 + 1', undefined, null, { path: 'a.js' }, unmarked, printed];
      results.untouched = values.map((value) => take(value) === value && takeObject(value) === value);

      class Tally {
        #sum = 10;
        label = 'tally';
        add(n) { this.#sum += n; }
        total() { return this.#sum; }
        onSender() { return this.#sum; }
      }
      const tally = new Tally();
      const copy = (object) => Object.fromEntries(Object.entries(object).map(([key, fn]) => [key, evaluate(fn)]));
      const [first, second] = [copy(takeObject(tally)), copy(takeObject(tally))];
      first.add(1);
      const object = takeObject(tally);
      results.object = [Object.keys(object), first.total(), second.total(), tally.total(), object.label, object.onSender()];

      console.log(JSON.stringify(results));`,
  });
  project.build();
  results = JSON.parse(project.run('main.js'));
});
afterAll(() => project.remove());

test("a function prints as its source and acts as before, and the user's is not changed", () => {
  expect(results.function).toEqual({
    printsAsToSource: true,
    local: 5,
    shipped: 5,
    shape: [2, 't', ['written']],
    original: ['tag'],
  });
});

test('captures are read at the call', () => expect(results.readAtTheCall).toBe(2));

test('and after the later arguments of that call', () => expect(results.afterLaterArguments).toBe(4));

test('whatever is not marked, or prints itself, passes through', () => {
  expect(results.untouched).toEqual(Array(6).fill(true));
});

test("an object's methods share one copy of it, and the rest is readable on the sender", () => {
  expect(results.object).toEqual([['add', 'total'], 11, 10, 10, 'tally', 10]);
});
