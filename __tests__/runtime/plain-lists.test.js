// Long arrays of plain data take a shortcut to bytes, which must never show.
const { inspect, pack, unpack } = require('enclose-ts');
const { packTracked } = require('../../dist/src/runtime/internal');
const { assertSameGraph } = require('./same-graph');
const { WHOLE, closure, refusalOf, uses } = require('./support');

const record = (id) => ({ id, name: `é${id}`, tags: ['a', `tag ${id}`, [], -0, NaN, 2n ** 70n], at: new Date(id) });

describe.each([
  ['by rows', 300],
  ['as a table', 2100],
])('%s', (_, length) => {
  const records = () => Array.from({ length }, (_, id) => (id % 7 ? record(id) : { id, other: null }));
  const endingIn = (last) => [...records(), last];

  const GRAPHS = {
    records,
    'several lists among other data': () => ({ first: { a: 1 }, lists: [records(), records()], last: record(1) }),
    'a list after one that is not plain': () => [endingIn(new Map()), records(), record(1)],
    'a record held twice': () => ((list) => [...list, list[3], { inner: list[4].tags }])(records()),
    'a record in two lists': () => ((list) => [list, endingIn(list[3])])(records()),
    'a record in a list that is not plain too': () => ((list) => [list, [...list, new Map()]])(records()),
    'a record held before its list': () => ((list) => [list[3], list])(records()),
    'a record held after its list': () => ((list) => [list, [[list[3].tags]]])(records()),
    'a list held by a later one': () => ((list) => [list, endingIn(list)])(records()),
    'a cycle': () => ((list) => Object.assign(list, { [length - 1]: { list } }))(records()),
    'a hole': () => Object.assign(records(), { [length + 1]: 1 }),
    'a property on the list': () => Object.assign(records(), { extra: 1 }),
    'a property on an inner list': () => endingIn(Object.assign([1], { extra: 1 })),
    'a property on a date': () => endingIn(Object.assign(new Date(1), { extra: 1 })),
    'a frozen list': () => Object.freeze(records()),
    'a record that cannot grow': () => endingIn(Object.preventExtensions({ a: 1 })),
    'a hidden property': () => endingIn(Object.defineProperty({ a: 1 }, 'b', { value: 2 })),
    'a symbol key': () => endingIn({ a: 1, [Symbol.for('b')]: 2 }),
    'a __proto__ key': () => endingIn(JSON.parse('{"__proto__":{"a":1}}')),
    'no prototype': () => endingIn(Object.assign(Object.create(null), { a: 1 })),
  };

  test.each(Object.keys(GRAPHS))('%s', async (name) => {
    const value = GRAPHS[name]();
    assertSameGraph(await unpack(pack(value)), value);
    // A table is begun on a sample of the rows, which holds the last and not the one before it.
    const followed = Array.isArray(value) && Object.isExtensible(value) && value.push(record(1));
    if (followed) assertSameGraph(await unpack(pack(value)), value);
  });

  test('a record that is also captured by a path is one object', async () => {
    const list = records();
    const fn = closure('() => ((first.id = 9), list[1].id)', { list, first: list[1] }, { first: uses({ id: WHOLE }) });
    expect((await unpack(pack(fn)))()).toBe(9);
  });

  test('what cannot travel is refused with its path, and no trap or getter runs', () => {
    const fail = jest.fn();
    const proxy = new Proxy({}, { getPrototypeOf: fail, ownKeys: fail, isExtensible: fail });
    expect(refusalOf(() => pack({ list: endingIn({ proxy }) })).path).toBe(`list[${length}].proxy`);
    refusalOf(() => pack(endingIn(Object.defineProperty({}, 'lazy', { get: () => fail(), enumerable: true }))));
    expect(fail).not.toHaveBeenCalled();
  });

  test('sizes name the list', () => {
    const value = { one: records(), two: [...records(), ...records()] };
    const { bytes, captures } = inspect(value);
    expect(bytes).toBe(pack(value).length);
    expect(captures[0].path).toBe('two');
    for (const maxBytes of [100, bytes - 1]) expect(refusalOf(() => pack(value, { maxBytes })).path).toBe('two');
  });

  test('payloads that share a record overlap', () => {
    const list = records();
    expect(packTracked(list).overlaps(packTracked({ one: list[5] }))).toBe(true);
    expect(packTracked(list).overlaps(packTracked(endingIn(list[5])))).toBe(true);
    expect(packTracked(list).overlaps(packTracked(records()))).toBe(false);
  });
});
