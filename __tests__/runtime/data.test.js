const fs = require('node:fs');
const path = require('node:path');
const util = require('node:util');
const { runInNewContext } = require('node:vm');
const fc = require('fast-check');
const { pack, unpack } = require('enclose-ts');
const { graphs, RUNS } = require('./graphs');
const { assertSameGraph } = require('./same-graph');
const { ROUTES } = require('./support');

const cyclic = (object, link) => (link(object), object);
const hidden = (object, key, value) => Object.defineProperty(object, key, { value });
const shared = { once: true };
const memory = new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8]).buffer;
const many = (length) => Array.from({ length }, (_, index) => index);

const DATA = {
  primitives: [undefined, null, true, false, 0, -0, 223, 224, -1, 2 ** 31, -(2 ** 31), 0.1, NaN, -Infinity],
  bigints: [0n, -1n, 2n ** 200n],
  text: ['', 'é', '😀', '\ud800', 'a\udc00'.repeat(50), '\ufeffmark', 'x'.repeat(40_000), '\0'],
  symbols: [Symbol.for('a'), Symbol.iterator, { [Symbol.for('key')]: 1 }],
  'shared identity': [shared, new Map([[shared, shared]]), new Set([shared])],
  cycles: [cyclic({}, (o) => (o.self = o)), cyclic([], (a) => a.push([a])), cyclic(new Map(), (m) => m.set(m, m))],
  holes: [Object.assign([], { 0: 1, 2: 3 }), new Array(5), Object.assign([], { 4_000_000_000: 1 })],
  'arrays with keys': [/(?<a>b)/.exec('abc'), Object.assign(many(500), { tag: 1 }), hidden(many(500), 'tag', 1)],
  'special keys': [JSON.parse('{"__proto__":{"a":1},"constructor":2,"toString":3}'), { b: 1, 2: 1, a: 1, 1: 1 }],
  'null prototypes': Object.assign(Object.create(null), { a: 1 }),
  'inherited data': Object.create({ inherited: 1 }),
  attributes: [hidden({ a: 1 }, 'b', 2), hidden([1, 2, 3], 1, 9), hidden([], 'length', 0)],
  integrity: ['freeze', 'seal', 'preventExtensions'].flatMap((level) => [{ a: 1 }, [1], [], {}].map(Object[level])),
  dates: [new Date(0), new Date(NaN), Object.assign(new Date(5), { zone: 'UTC' })],
  regexps: [/a\/\n/dgimsuy, Object.assign(/b/g, { lastIndex: 3 }), Object.freeze(/c/)],
  boxes: [Object(1), Object('text'), Object(false), Object(2n), Object(Symbol.for('a'))],
  errors: [
    new RangeError('a', { cause: shared }),
    new AggregateError([new Error('b')], 'c'),
    new DOMException('d', 'AbortError'),
  ],
  views: [memory, new Uint16Array(memory, 2, 2), new DataView(memory, 1, 3), new Float64Array(10_000).fill(0.5)],
  'views with keys': [Object.assign(new Uint8Array(2), { a: 1 }), Object.assign(new Uint8Array(500), { a: 1 })],
  buffers: [Buffer.from('pooled'), Buffer.alloc(0), Buffer.alloc(10_000, 7)],
  urls: [new URL('https://a.example/b?c=1#d'), new URLSearchParams('a=1&a=2')],
};

describe.each(Object.entries(ROUTES))('as %s', (_, send) => {
  test.each(Object.entries(DATA))('%s survive', async (_, value) => {
    assertSameGraph(await send(value), value);
  });

  test('generated graphs survive', async () => {
    const survives = async (graph) => assertSameGraph((await send([graph]))[0], graph);
    await fc.assert(fc.asyncProperty(graphs, survives), RUNS);
  });

  test('built-ins and exports of Node go by reference', async () => {
    const TypedArray = Object.getPrototypeOf(Int8Array);
    const values = [
      ...[
        Math,
        Math.abs,
        JSON.parse,
        Object.prototype.toString,
        Array.prototype,
        Map,
        globalThis,
        process,
        console.log,
      ],
      ...[TypedArray, TypedArray.prototype.fill, Object.getOwnPropertyDescriptor(Map.prototype, 'size').get],
      ...[Array.prototype[Symbol.iterator], Intl.NumberFormat, structuredClone, TextEncoder, Buffer.from],
      ...[path.join, util.types.isDate, util.parseArgs, fs.promises.readFile],
    ];
    const copies = await send(values);
    expect(values.filter((value, index) => copies[index] !== value)).toEqual([]);
  });

  test('values of another realm become values of this one', async () => {
    const copy = await send(runInNewContext('({ list: [new Map([[1, new Date(2)]])], error: new TypeError("a") })'));
    expect(copy.list).toStrictEqual([new Map([[1, new Date(2)]])]);
    expect(copy.error).toBeInstanceOf(TypeError);
  });

  test("Node's own errors keep their code and their text", async () => {
    const error = await fs.promises.readFile({}).catch((thrown) => thrown);
    const copy = await send(error);
    expect([copy.code, String(copy), copy.stack]).toEqual([error.code, String(error), error.stack]);
  });

  test('overlapping Buffers, and a URL and its query, stay linked', async () => {
    const buffer = Buffer.from('abcdef');
    const url = new URL('https://a.example/?a=1');
    const [whole, part, urlCopy, query] = await send([buffer, buffer.subarray(2, 4), url, url.searchParams]);
    part.fill('-');
    query.set('a', '2');
    expect([String(whole), urlCopy.search]).toEqual(['ab--ef', '?a=2']);
  });

  test.each([4, 8])('a view that tracks a resizable buffer of %i bytes out of 8 still does', async (size) => {
    const buffer = new ArrayBuffer(size, { maxByteLength: 8 });
    const [tracking, fixed] = await send([new Uint8Array(buffer).fill(7), new Uint8Array(buffer, 0, size)]);
    expect([...new Uint8Array(buffer)]).toEqual(Array(size).fill(7));
    expect(fixed.length).toBe(size);
    tracking.buffer.resize(3);
    expect([tracking.length, fixed.length]).toEqual([3, 0]);
  });
});

test("a pooled Buffer does not take its neighbours' bytes along", () => {
  const [secret, sent] = [Buffer.from('neighbouring secret'), Buffer.from('sent')];
  expect(Buffer.from(pack(sent)).includes(secret)).toBe(false);
});

test('a payload owns its memory, and what is unpacked does not share it', async () => {
  const payload = pack(new Uint8Array(10_000).fill(1));
  expect(payload.buffer.byteLength).toBe(payload.length);
  const copy = await unpack(payload);
  payload.fill(0);
  expect(copy.every((byte) => byte === 1)).toBe(true);
});
