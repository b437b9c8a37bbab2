const { EventEmitter } = require('node:events');
const { Socket } = require('node:net');
const Decimal = require('decimal.js');
const { codec, EncloseError, pack, perWorker, toSource } = require('enclose-ts');
const marks = require('enclose-ts/marks');
const { CALL, closure, definition, refusalOf, uses, WHOLE } = require('./support');

function transferred() {
  const buffer = new ArrayBuffer(1);
  structuredClone(buffer, { transfer: [buffer] });
  return buffer;
}

test.each([
  ['Socket', new Socket(), 'perWorker'],
  ['EventEmitter', new EventEmitter(), 'keep it on the sender'],
  ['Promise', Promise.resolve(), 'await'],
  ['Generator', (function* () {})(), 'array'],
  ['ArrayIterator', [].values(), 'array'],
  [
    'arguments',
    (function () {
      return arguments;
    })(1),
    'array',
  ],
  ['Blob', new Blob([]), 'bytes'],
  ['Proxy', new Proxy({}, {}), 'constants'],
  ['Proxy', new Proxy(() => {}, {}), 'constants'],
  ['Symbol(mine)', Symbol('mine'), 'Symbol.for'],
  ['SharedArrayBuffer', new Int32Array(new SharedArrayBuffer(4)), 'copy'],
  ['transferred', transferred(), 'copy'],
])('%s is refused with its path and a fix', (type, link, fix) => {
  const fn = closure('() => box', { box: { inner: { link } } });
  for (const send of [pack, toSource]) {
    const error = refusalOf(() => send(fn));
    expect(error).toBeInstanceOf(EncloseError);
    expect(error).toMatchObject({ name: 'EncloseError', code: 'unserializable-capture', path: 'box.inner.link' });
    const [problem, advice] = error.message.split('\nFix: ');
    expect(problem).toContain(type);
    expect(advice).toContain(fix);
  }
});

const link = new Socket();

test.each([
  ['[1].a', [0, { a: link }]],
  ['["a b"]', { 'a b': link }],
  ['byName.get("db")', { byName: new Map([['db', link]]) }],
  ['[Symbol(own)]', { [Symbol('own')]: 1 }],
  ['', link],
])('the path is %j', (path, value) => {
  expect(refusalOf(() => pack(value)).path).toBe(path);
});

test('a refusal names the functions that lead to the value', () => {
  const save = closure('() => store.link', { store: { link } }, { store: uses({ link: WHOLE }) });
  const error = refusalOf(() => pack(closure('() => save()', { save }, { save: CALL })));
  expect(error.message).toContain('save → store.link');
});

test('a path through a long list stays short', () => {
  let list = { link };
  for (let count = 0; count < 50_000; count++) list = { next: list };
  expect(refusalOf(() => pack(list)).path).toMatch(/^next(\.next){11}…(\.next){11}\.link$/);
});

test.each([
  ['looked at', {}],
  ['called on', uses({ write: CALL })],
  ['read through an accessor', uses({ bytesRead: WHOLE })],
])('a handle that is %s is refused', (_, usage) => {
  const error = refusalOf(() => pack(closure('() => link', { link }, { link: usage })));
  expect(error).toMatchObject({
    code: 'unserializable-capture',
    path: 'link',
    message: expect.stringContaining('Socket'),
  });
});

test('no trap of a proxy runs', () => {
  const handler = new Proxy({}, { get: (_, trap) => () => expect(trap).toBeUndefined() });
  const live = new Proxy({}, handler);
  for (const value of [live, Object.create(live)]) {
    for (const usage of [WHOLE, {}, uses({ a: WHOLE })]) {
      expect(refusalOf(() => pack(closure('() => value', { value }, { value: usage }))).message).toContain('Proxy');
    }
  }
});

describe('not-compiled', () => {
  test('explains the set-up for the closure itself', () => {
    const error = refusalOf(() => pack(() => 1));
    expect(error.code).toBe('not-compiled');
    expect(error.message).toContain('enclose-ts/babel');
  });

  test.each([
    ['tools.round', { round: function nearest() {} }, 'nearest'],
    [
      'tools.round',
      new (class Tools {
        round() {}
      })(),
      'round',
    ],
  ])('says that tracing lost %s', (path, tools, name) => {
    const error = refusalOf(() => pack(closure('() => tools.round()', { tools }, { tools: uses({ round: CALL }) })));
    expect(error).toMatchObject({ code: 'not-compiled', path });
    expect(error.message).toMatch(new RegExp(`${name}.*tracing lost it.*enclose\\(\\).*Shippable`, 's'));
  });

  test('names a class', () => {
    const error = refusalOf(() => pack({ at: new (class Point {})() }));
    expect(error).toMatchObject({
      code: 'not-compiled',
      path: 'at',
      message: expect.stringContaining('enclose(Point)'),
    });
  });
});

test("the compiler's own refusal is passed on", () => {
  const fn = marks.fn(() => {}, definition({ code: '', refusal: 'It uses eval. Fix: parse the text.' }));
  expect(refusalOf(() => pack(fn)).message).toContain('parse the text');
});

test('a mark from a newer compiler is a version mismatch', () => {
  expect(refusalOf(() => pack(marks.fn(() => {}, definition({ v: 2 })))).code).toBe('version-mismatch');
});

test.each([
  ['maxBytes', () => pack(1, { maxBytes: '1kB' })],
  ['maxBytes', () => pack(1, { maxBytes: NaN })],
  ['toSource', () => toSource({})],
  ['perWorker', () => perWorker({})],
  ['class', () => codec(() => {}, String, String)],
  ['third', () => codec(Decimal, String)],
])('a bad argument is a TypeError that mentions %s', (word, run) => {
  expect(refusalOf(run)).toMatchObject({ name: 'TypeError', message: expect.stringContaining(word) });
});
