const { perWorker, toSource } = require('enclose-ts');
const marks = require('enclose-ts/marks');
const packer = require('../../dist/src/runtime/packer');
const { CALL, closure, definition, evaluate, evaluateInPage, refusalOf, uses, WHOLE } = require('./support');

test.each(['(a, b) => a + b', 'async function (x) { const y = x >= 1; return y; }'])('%s is sent as it is', (code) => {
  expect(toSource(closure(code))).toBe(code);
});

test('code that strict mode could affect stays strict', () => {
  expect(() => evaluate(toSource(closure('(o) => { o.a = 2; }')))(Object.freeze({ a: 1 }))).toThrow(TypeError);
  expect(evaluate(toSource(closure('function () { return this; }')))()).toBeUndefined();
});

test('a page function with no captures stays as sloppy as toString() leaves it', () => {
  const source = packer.toSource(closure('() => (undeclared = 3)'), { imports: false });
  expect(evaluateInPage(source)()).toBe(3);
});

test.each(['</script><!--', '`${alert(1)}`', '\u2028\u2029', '\ud800', "$&$'$$", '");throw 1;("', '\\'])(
  'the text %j stays text',
  (text) => {
    const source = toSource(closure('() => [text, Object.keys(keyed)[0]]', { text, keyed: { [text]: 1 } }));
    expect(source).not.toMatch(/<\/script|<!--|[`'\u2028\u2029\ud800]|\$[&$]/);
    expect([...evaluateInPage(source)()]).toEqual([text, text]);
  },
);

test("none of the expression's own names hides a global of the page", () => {
  const source = toSource(closure('() => [v, b, c, define, held].join()', { held: Object.assign([1], { key: 2 }) }));
  expect(evaluateInPage(source, { v: 'v', b: 'b', c: 'c', define: 'd' })()).toBe('v,b,c,d,1');
});

test('a Buffer reads the same where there is none', () => {
  const code = "() => [b.toString(), b.toString('hex'), b.slice(1).toString('base64'), b[0], JSON.stringify(b)].join()";
  const fn = closure(code, { b: Buffer.from('héllo') });
  expect(evaluateInPage(toSource(fn))()).toBe(fn());
  expect(evaluateInPage(toSource(closure("() => b.includes('h')", { b: Buffer.from('h') })))).toThrow(
    'Buffer of Node.js',
  );
});

test('a per-worker value is shared by all that a page evaluates', () => {
  const state = perWorker(closure('() => ({ calls: 0 })'));
  const source = toSource(closure('() => ++state.get().calls', { state }));
  expect([...evaluateInPage(`[(${source})(), (${source})()]`)]).toEqual([1, 2]);
});

describe('a package import', () => {
  const captures = [{ name: 'sep', kind: 'import', module: 'node:path', export: 'sep' }];
  const fn = marks.fn(() => {}, definition({ code: '() => sep', captures }));

  test('is refused for a side that cannot import', () => {
    const error = refusalOf(() => packer.toSource(fn, { imports: false }));
    expect(error).toMatchObject({
      code: 'unserializable-capture',
      path: 'sep',
      message: expect.stringContaining('node:path'),
    });
  });

  test('fails by name where there is no loader', () => {
    expect(() => evaluateInPage(toSource(fn))).toThrow('node:path');
  });
});

test('of an object, only the named methods and what they need are sent', () => {
  const process = closure('function (x) { return x * this.gain; }', {}, { this: uses({ gain: WHOLE }) });
  const source = packer.toSource({ process, gain: 3, cache: new WeakMap() }, { methods: ['process', 'finish'] });
  expect(evaluateInPage(source).process(2)).toBe(6);
});

test('captures are built once, however often the function is called', () => {
  const next = evaluate(toSource(closure('() => list.push(1)', { list: [] }, { list: uses({ push: CALL }) })));
  expect([next(), next()]).toEqual([1, 2]);
});
