// The small writer and reader that a page of primitive calls has in place of the walk and the decoder.
const { pack, unpack } = require('enclose-ts');
const { readEnvelope } = require('../../dist/src/runtime/read/envelope');
const { writeEnvelope } = require('../../dist/src/runtime/write/bytes/envelope');
const { closure } = require('./support');

const refuse = () => {
  throw new Error('needs the walk');
};

const taskWith = (value) => ({ fn: closure('(given) => [given, value]', { value }), arguments: [value] });

test.each([0, -0, 300, -5, 0.5, NaN, '', 'é', '\ud800', 'x'.repeat(20_000), 2n ** 70n, true, null, undefined])(
  'a task and a result with primitive %# have the bytes of the walk, and are read back',
  (value) => {
    expect(writeEnvelope({ result: value }, refuse)).toEqual(pack({ result: value }));
    expect(readEnvelope(pack({ result: value }), false)).toEqual({ value: { result: value } });
    const bytes = writeEnvelope(taskWith(value), refuse);
    expect(bytes).toEqual(pack(taskWith(value)));
    const { fn, arguments: args } = readEnvelope(bytes, true).value;
    expect(fn(...args)).toEqual([value, value]);
  },
);

test('the decoder opens a copy of an error', async () => {
  const field = (key, value) => [key, { value }, false];
  const outcome = { errors: [{ base: 'Error', fields: [field('message', 'no'), field('code', 3)] }, {}], running: [] };
  expect(await unpack(writeEnvelope(outcome, refuse))).toEqual(outcome);
});

test.each([
  ['a map', new Map()],
  ['a symbol', Symbol.for('a')],
  ['a function with no mark', () => {}],
  ['a second arrow', [closure('() => 1'), closure('() => 2')]],
  ['an arrow that captures an object', closure('() => value', { value: {} })],
])('%s is not written', (_, value) => expect(() => writeEnvelope({ value }, refuse)).toThrow('needs the walk'));

test('records and arrays are read with their cycles and shared parts', () => {
  const rows = [{ id: 1, tags: [] }, { id: 2, tags: ['a'] }, {}];
  rows[2].all = rows;
  rows.push(rows[0]);
  const { value } = readEnvelope(pack(rows), false);
  expect(value).toEqual(rows);
  expect([value[2].all === value, value[3] === value[0]]).toEqual([true, true]);
});

test.each([
  ['a date', new Date(0)],
  ['a frozen array', Object.freeze([1])],
  ['an array with a hole', Object.assign([], { 1: 1 })],
  ['a record with no prototype', Object.create(null)],
  ['a key of Object.prototype', JSON.parse('{"__proto__":1}')],
  ['a symbol key', { [Symbol.for('a')]: 1 }],
  ['a hidden property', Object.defineProperty({}, 'a', { value: 1 })],
  ['a function', closure('() => 1')],
])('a result with %s is left to the decoder', (_, result) => {
  expect(readEnvelope(pack({ result }), false)).toBeUndefined();
});
