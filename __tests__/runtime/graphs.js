// Generates object graphs: some containers and leaves, and then links between them, so that they share and cycle.
const fc = require('fast-check');

/** For a long run: ENCLOSE_RUNS=20000, and ENCLOSE_SEED for other cases. */
const RUNS = { numRuns: Number(process.env.ENCLOSE_RUNS ?? 200), seed: Number(process.env.ENCLOSE_SEED ?? 1) };

const text = fc.oneof(
  fc.string(),
  fc.array(fc.integer({ min: 0, max: 0xffff }), { maxLength: 60 }).map((units) => String.fromCharCode(...units)),
  fc.constantFrom('__proto__', 'constructor', 'prototype', '0', '7', '</script>', '`${a}`', '\u2028', "$&'"),
);
const key = fc.oneof(text, text, text.map(Symbol.for));
const primitive = fc.oneof(text, fc.double(), fc.integer(), fc.bigInt(), fc.constantFrom(undefined, null, true, false));
const bytes = fc.uint8Array({ maxLength: 40 });

/** Each is a function, so that every run gets fresh objects. */
const maker = fc.oneof(
  fc.constantFrom(
    () => ({}),
    () => [],
    () => Object.create(null),
    () => new Map(),
    () => new Set(),
    () => new TypeError('generated'),
    () => /a+/gy,
    () => new URL('https://a.example/?b'),
  ),
  primitive.map((value) => () => Object(value)),
  fc.date().map((date) => () => new Date(date)),
  bytes.map((array) => () => Buffer.from(array)),
  bytes.map((array) => () => new DataView(array.slice().buffer, array.length >> 1)),
  fc.float64Array({ maxLength: 5 }).map((array) => () => array.slice()),
);

const link = fc.record({
  from: fc.nat(),
  to: fc.oneof(
    fc.nat().map((node) => ({ node })),
    primitive.map((value) => ({ value })),
  ),
  key,
  asEntry: fc.boolean(),
  attributes: fc.option(fc.record({ writable: fc.boolean(), enumerable: fc.boolean(), configurable: fc.boolean() }), {
    freq: 2,
  }),
});

function addLink(nodes, { from, to, key, asEntry, attributes }) {
  const owner = nodes[from % nodes.length];
  const value = 'node' in to ? nodes[to.node % nodes.length] : to.value;
  if (asEntry && owner instanceof Map) owner.set(value, key);
  else if (asEntry && owner instanceof Set) owner.add(value);
  else if (asEntry && Array.isArray(owner)) owner.push(value);
  else if (!ArrayBuffer.isView(owner) && !Object.hasOwn(owner, key) && (key === '__proto__' || !(key in owner))) {
    Object.defineProperty(owner, key, {
      value,
      ...(attributes ?? { writable: true, enumerable: true, configurable: true }),
    });
  }
}

const level = fc.constantFrom(undefined, undefined, 'freeze', 'seal', 'preventExtensions');

const graphs = fc
  .tuple(fc.array(fc.tuple(maker, level), { minLength: 1 }), fc.array(link, { maxLength: 40, size: 'max' }))
  .map(([makers, links]) => {
    const nodes = makers.map(([make]) => make());
    for (const each of links) addLink(nodes, each);
    makers.forEach(([, lock], index) => lock && !ArrayBuffer.isView(nodes[index]) && Object[lock](nodes[index]));
    return nodes;
  });

module.exports = { graphs, RUNS };
