const fs = require('node:fs');
const { CATALOGUE, DIAGNOSTIC_CODES, wordFinding } = require('../../dist/src/diagnostics/catalogue');
const schema = require('../../schema/manifest.schema.json');
const { PAGE, diagnosticsPage } = require('../../scripts/write-diagnostics-page');

const capture = (path, obstacle) => wordFinding({ code: 'unserializable-capture', path, obstacle });

test('docs/diagnostics.md is current; "npm run docs" writes it', () => {
  expect(fs.readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(diagnosticsPage());
});

test("the manifest's schema lists the same codes", () => {
  expect(schema.definitions.diagnostic.properties.code.enum).toEqual(DIAGNOSTIC_CODES);
});

test('released codes keep their default severity', () => {
  expect(Object.fromEntries(Object.entries(CATALOGUE).map(([code, { severity }]) => [code, severity]))).toMatchObject({
    'unserializable-capture': 'error',
    'unserializable-data': 'error',
    'lost-write': 'error',
    'unbound-method': 'error',
    'unshippable-function': 'error',
    'unavailable-import': 'error',
    'worker-local-write': 'warn',
    'whole-object-capture': 'warn',
    'secret-capture': 'warn',
    'unchecked-capture': 'off',
  });
});

test.each([
  [{ kind: 'connection', type: 'Socket', module: 'node:net' }, 'needs a Socket (from node:net), which'],
  [{ kind: 'connection', type: 'AbortSignal' }, 'needs an AbortSignal, which'],
])('names the obstacle %j', (obstacle, words) => {
  expect(capture('x', obstacle).message).toContain(words);
});

test.each([
  ['this.store', 'this.store.get()'],
  ['this.#link', 'this.#link.get()'],
  ['peers[…].link', 'peers.get()'],
  ['this.links.values()', 'this.links.get()'],
  ['größe', 'größe.get()'],
])('words the fix for %s with its own name', (path, words) => {
  expect(capture(path, { kind: 'connection', type: 'Socket' }).fix).toContain(`in a perWorker, then use ${words}`);
});

test.each([
  ['connection', 'AbortSignal'],
  ['connection', 'Server<typeof IncomingMessage>'],
  ['package-class', 'Job extends EventEmitter'],
])('offers neither perWorker nor codec for the %s %s', (kind, type) => {
  expect(capture('it', { kind, type }).fix).toMatch(/^keep it on the sender(?!.*(?:perWorker|codec))/);
});
