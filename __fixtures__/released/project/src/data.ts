export function createData() {
  const ring: { name: string; next?: object } = { name: 'ring' };
  ring.next = ring;
  const url = new URL('https://a.example/?b=1');
  const buffer = new Uint8Array([1, 0, 2, 0]).buffer;
  const growing: ArrayBuffer = Reflect.construct(ArrayBuffer, [2, { maxByteLength: 8 }]);
  const row = { id: 1, name: 'first' };
  return {
    ring,
    primitives: [undefined, null, true, false, -0, NaN, 3, 300, -7, 0.5, -(1n << 70n), 'ascii', 'é', '\ud800'],
    rows: [row, ...Array.from({ length: 200 }, (_, id) => ({ id, name: `row ${id}` }))],
    map: new Map([[row, new Set(['a'])]]),
    sparse: Object.assign([], { 2: 'last' }),
    frozen: Object.freeze({ a: 1 }),
    bare: Object.assign(Object.create(null), { b: 2 }) as { b: number },
    date: new Date(86_400_000),
    pattern: /a+/gi,
    boxed: new Number(1),
    error: Object.assign(new RangeError('far', { cause: 'near' }), { stack: 'RangeError: far' }),
    abort: Object.assign(new DOMException('gone', 'AbortError'), { stack: 'AbortError: gone' }),
    url,
    ownQuery: url.searchParams,
    query: new URLSearchParams('c=d'),
    words: new Uint16Array(buffer),
    view: new DataView(buffer, 2),
    tracking: new Uint8Array(growing),
    text: Buffer.from('hi'),
    references: [Symbol.for('a'), Symbol.iterator, Math.abs, JSON] as unknown[],
  };
}

/** All that can be seen of the data, as JSON can hold it. */
export function describeData(data: ReturnType<typeof createData>) {
  Reflect.get(data.tracking.buffer, 'resize').call(data.tracking.buffer, 5);
  const [symbol, iterator, abs, json] = data.references;
  return {
    ring: [data.ring.name, data.ring.next === data.ring],
    primitives: data.primitives.map((it) => `${typeof it} ${Object.is(it, -0) ? '-0' : escape(String(it))}`),
    rows: [data.rows.length, data.rows[200], [...data.map.get(data.rows[0])!]],
    sparse: [data.sparse.length, Object.keys(data.sparse)],
    frozen: [Object.isFrozen(data.frozen), data.frozen.a],
    bare: [Object.getPrototypeOf(data.bare), data.bare.b],
    objects: [data.date.toISOString(), String(data.pattern), typeof data.boxed, data.boxed.valueOf()],
    errors: [data.error instanceof RangeError, String(data.error), data.error.cause, data.abort.name, data.abort.code],
    urls: [data.url.href, data.ownQuery === data.url.searchParams, data.query.get('c')],
    binary: [data.words.length, data.view.getUint8(0), data.view.buffer === data.words.buffer, data.tracking.length],
    text: [Buffer.isBuffer(data.text), data.text.toString()],
    references: [symbol === Symbol.for('a'), iterator === Symbol.iterator, abs === Math.abs, json === JSON],
  };
}
