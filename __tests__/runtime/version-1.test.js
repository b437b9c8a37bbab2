const fs = require('node:fs');
const path = require('node:path');
const { unpack } = require('enclose-ts');
const { assertSameGraph } = require('./same-graph');

test('a payload of format version 1 opens', async () => {
  const run = await unpack(fs.readFileSync(path.join(__dirname, 'version-1/payload.bin')));
  const { data, ...results } = run();
  expect(results).toEqual({
    prices: [
      [true, 'amount 2.5 of 2'],
      [true, 'amount 0.05 of 2'],
    ],
    counts: [1, 1],
    others: [6, true, 'h', 'b'],
  });
  expect(data.ring.next).toBe(data.ring);
  expect(data.references).toEqual([Symbol.for('a'), Symbol.iterator, Math.abs]);
  expect(data.errors.map(String)).toEqual(['RangeError: far', 'AbortError: gone']);
  assertSameGraph(
    [data.primitives, data.collections, data.objects, data.binary],
    [
      [undefined, null, true, -0, NaN, 300, -7, 0.5, -(2n ** 70n), 'ascii', 'é', '\ud800'],
      [new Map([[1, new Set(['a'])]]), Object.assign([], { 2: 'hole' }), Object.freeze({ a: 1 })],
      [new Date(86_400_000), /a+/gi, Object(1), new URL('https://a.example/?b'), new URLSearchParams('c=d')],
      [new Uint16Array([1, 2]), Buffer.from('hi')],
    ],
  );
});
