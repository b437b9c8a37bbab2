// Calls on a value that has used up its record skip the look-ups, but only while nothing can have changed.
const marks = require('enclose-ts/marks');
const { madeOf } = require('../../dist/src/runtime/journal/recipes');
const { isUnrecorded } = require('../../dist/src/runtime/recipes/hot-calls');

class Cache {
  get(held) {
    return held ? new Cache() : undefined;
  }
}

const NEW = JSON.stringify({ at: 'src/a.ts:1:1', name: 'Cache', source: { package: 'cache' } });
const GET = JSON.stringify({ at: 'src/a.ts:2:1', name: 'get' });
const create = () => new (marks.callee(Cache, NEW))();
const get = (cache, held) => marks.method(cache, 'get', GET).get(held);

function usedUp() {
  const cache = create();
  for (let call = 0; call < 12_000; call++) get(cache);
  expect(isUnrecorded(cache, GET)).toBe(true);
  return cache;
}

test('another value at the same site is still recorded, and wakes the site', () => {
  const [cache, other] = [usedUp(), create()];
  get(other);
  expect(madeOf(other).uses).toHaveLength(1);
  expect(madeOf(get(cache, true))).toBeDefined();
});

test('the value is let go after its turn', async () => {
  const cache = usedUp();
  await new Promise(setImmediate);
  expect(isUnrecorded(cache, GET)).toBe(false);
});
