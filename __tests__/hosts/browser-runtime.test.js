// The runtime as a bundler gives it to a browser, in a realm that has nothing of Node's. Chromium is in the engine tests.
const path = require('node:path');
const vm = require('node:vm');
const { buildSync } = require('esbuild');

const REPOSITORY = path.join(__dirname, '../..');
const node = require(REPOSITORY);

const SAMPLE = `({
  numbers: [0, -0, NaN, 1.5, -7, 2 ** 40, -(2n ** 70n)],
  texts: ['', 'short', 'long '.repeat(3000), 'é😀', '\\ufeffmarked', 'lone \\ud800'],
  rows: Array.from({ length: 300 }, (_, id) => ({ id, name: 'row ' + id, weight: id / 7, at: new Date(id) })),
  held: new Map([[new Set([/a/gi]), Object('boxed')]]),
  pixels: new Uint8ClampedArray(20_000).fill(9),
  view: new DataView(new ArrayBuffer(8), 2),
  error: Object.assign(new RangeError('no'), { stack: 'fixed' }),
  extended: Object.assign(new Array(200).fill(1), { more: true }),
  round: Math.round,
})`;

let page;
beforeAll(() => {
  const options = { bundle: true, platform: 'browser', globalName: 'runtime', write: false };
  const [{ text }] = buildSync({ entryPoints: [require.resolve(REPOSITORY)], ...options }).outputFiles;
  const context = vm.createContext({ TextEncoder, TextDecoder, URL, URLSearchParams, btoa, atob });
  page = (code, given) => vm.runInContext(`(given) => ${code}`, context)(given);
  vm.runInContext(text, context);
});

test("a browser writes the bytes that Node writes, and each opens the other's", async () => {
  const fromNode = node.pack((0, eval)(SAMPLE));
  const fromPage = page(`runtime.pack(${SAMPLE})`);
  expect(Buffer.from(fromPage).equals(fromNode)).toBe(true);
  const again = await page('runtime.unpack(given).then(runtime.pack)', fromNode);
  expect(Buffer.from(again).equals(fromNode)).toBe(true);
});

test.each([
  ['Promise.resolve()', 'Promise'],
  ['new Proxy({}, { get: (target, key) => (key in target ? target[key] : 0) })', 'Proxy'],
  ['new Proxy({ n: { value: 1 } }, { get: (target, key) => target[key]?.value })', 'Proxy'],
  ['(function* () {})()', 'Generator'],
  ['(function () { return arguments; })()', 'arguments object'],
])('a browser refuses %s', (value, name) => {
  expect(() => page(`runtime.pack({ it: ${value} })`)).toThrow(name);
});

test('a browser says that it has no Buffer', async () => {
  await expect(page('runtime.unpack(given)', node.pack(Buffer.from('a')))).rejects.toThrow('they need Buffer');
});
