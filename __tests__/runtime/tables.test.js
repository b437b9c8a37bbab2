// Very long lists of plain data are written column by column. plain-lists.test.js has the data that is not plain.
const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const { pack, unpack } = require('enclose-ts');
const { checksum } = require('../../dist/src/runtime/format/checksum');
const { CHECKSUM_AT, HEADER_BYTES, VERSION_AT } = require('../../dist/src/runtime/format/payload');
const { assertSameGraph } = require('./same-graph');
const { refusalOf } = require('./support');

const ROWS = 2048;
const rowsOf = (row, length = ROWS) => Array.from({ length }, (_, index) => row(index));
const versionOf = (value) => pack(value)[VERSION_AT];

async function expectTable(value) {
  const bytes = pack(value);
  expect(bytes[VERSION_AT]).toBe(3);
  assertSameGraph(await unpack(bytes), value);
}

test('only a table needs version 3', () => {
  expect(versionOf(rowsOf((id) => ({ id })))).toBe(3);
  expect(versionOf(rowsOf((id) => ({ id }), ROWS - 1))).toBe(1);
  expect(versionOf(rowsOf((id) => `text ${id}`))).toBe(1);
  expect(versionOf(rowsOf((id) => ({ id, seen: new Set() })))).toBe(1);
});

test('an answer holds a table only within one process, since its sender may be an earlier release', () => {
  const { packFailure, packResult } = require('../../dist/src/engines/work/outcome');
  const rows = rowsOf((id) => ({ id }));
  const answers = [true, false].map((sharesMemory) => packResult({ result: rows }, { classes: [], sharesMemory }));
  expect([...answers, packFailure({ rows })].map(({ bytes }) => bytes[VERSION_AT])).toEqual([3, 1, 1]);
});

const ODD = [-0, NaN, -Infinity, 2 ** 31, -1, undefined, null, true, -(2n ** 70n), '', 'é', '\ud800', 'x'.repeat(99)];
const shared = { name: 'shared' };

const TABLES = {
  'odd primitives': () => rowsOf((id) => ({ value: ODD[id % ODD.length], all: [...ODD] })),
  'more words than a column names': () => rowsOf((id) => ({ word: `word ${(id >> 2) % 300}` })),
  'keys in either order': () => rowsOf((id) => (id % 3 ? { a: id, b: 1 } : { b: id, a: 1 })),
  'a shape for each row': () => rowsOf((id) => ({ [`key ${id}`]: id, [id]: 1 })),
  'keys that Object.prototype has': () => rowsOf(() => JSON.parse('{"__proto__":{"a":1},"toString":2,"":3}')),
  'rows of every kind': () => rowsOf((id) => [{ id }, [id, [], [{ id }]], new Date(id), new Date(NaN), id][id % 5]),
  'one object in every row and at several depths': () => rowsOf(() => ({ shared, inner: [shared, { shared }] })),
  'rows that name each other': () =>
    rowsOf((id) => ({ id })).map((row, id, rows) => Object.assign(row, { parent: rows[id >> 1] })),
  'two tables of the same rows': () => ((rows) => [rows, rows.toReversed()])(rowsOf((id) => ({ id, tags: [id] }))),
  'shorter lists of the same rows, on both sides': () =>
    ((rows) => [rows.slice(0, 300), rows, rows.slice(200, 600), { after: [1] }])(rowsOf((id) => ({ id, tags: [id] }))),
};

test.each(Object.keys(TABLES))('%s', (name) => expectTable(TABLES[name]()));

test('keys that differ only in where they part', async () => {
  const rows = rowsOf((id) => (id === 9 ? { 'a\0b': 1 } : { a: 1, b: 2 }));
  assertSameGraph(await unpack(pack(rows)), rows);
});

test('rows of any plain data arrive as they were', async () => {
  const rows = fc.array(fc.anything({ withDate: true, withBigInt: true, withSparseArray: true }), { minLength: 1 });
  const holds = async (some) => {
    const value = rowsOf((id) => (id > 0 && id <= some.length ? { id, data: some[id - 1] } : { id }));
    assertSameGraph(await unpack(pack(value)), value);
  };
  await fc.assert(fc.asyncProperty(rows, holds), { numRuns: 30 });
});

test('in a row that was not sampled, no trap or getter runs', () => {
  const fail = jest.fn();
  const proxy = new Proxy({}, { getPrototypeOf: fail, ownKeys: fail, isExtensible: fail });
  const lazy = Object.defineProperty([0], 0, { get: () => fail() });
  expect(refusalOf(() => pack({ rows: rowsOf((id) => ({ a: id === 9 ? proxy : 1 })) })).path).toBe('rows[9].a');
  refusalOf(() => pack(rowsOf((id) => (id === 9 ? lazy : [id]))));
  expect(fail).not.toHaveBeenCalled();
});

test('a table needs no eval on either side', () => {
  const script = `const { pack, unpack } = require('enclose-ts');
    const bytes = pack(Array.from({ length: ${ROWS} }, (_, id) => ({ id })));
    unpack(bytes).then((rows) => console.log(bytes[${VERSION_AT}], rows[9].id));`;
  const flags = ['--disallow-code-generation-from-strings', '-e', script];
  expect(execFileSync(process.execPath, flags, { cwd: __dirname, encoding: 'utf8', env: {} })).toBe('3 9\n');
});

describe('with a repaired checksum', () => {
  const payload = pack(rowsOf((id) => (id < 4 ? { id, tags: ['a', 'a', shared], at: new Date(id) } : 0)));

  function codeOf(bytes) {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(checksum(copy, VERSION_AT), CHECKSUM_AT);
    return unpack(copy).then(
      () => 'opened',
      (error) => error.code,
    );
  }

  test('an altered table opens or is a bad payload', async () => {
    expect(payload[VERSION_AT]).toBe(3);
    const places = [...payload.keys()].filter((at) => at >= HEADER_BYTES && (at < 50 || at > ROWS));
    const altered = places.flatMap((at) => [0, 12, 24, 25, 26, 27, 28, 255].map((byte) => payload.with(at, byte)));
    expect(new Set(await Promise.all(altered.map(codeOf)))).toEqual(new Set(['opened', 'bad-payload']));
  });

  test('a list that is longer than the payload is a bad payload', async () => {
    const steps = [0x3d, 25, 0xff, 0xff, 0xff, 0xff, 0x07, 0x3f, 0, 0];
    expect(await codeOf([...payload.subarray(0, HEADER_BYTES), ...steps])).toBe('bad-payload');
  });
});
