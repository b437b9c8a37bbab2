const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const Ajv = require('ajv');
const { toManifest } = require('../../dist/src/manifest/build');
const { compareManifests } = require('../../dist/src/manifest/difference');
const { readManifest } = require('../../dist/src/manifest/read');
const { writeManifest } = require('../../dist/src/manifest/write');
const { capture, closure, diagnostic } = require('../diagnostics/samples');

const validate = new Ajv({ strict: true }).compile(require('enclose-ts/manifest.schema.json'));
const captures = [capture('this.b'), capture('this.Z', { type: '"\u2028\\' }), capture('this.a', { via: ['f', 'g'] })];
const closures = [
  closure({ captures, leftBehind: ['this.y', 'this.x'], diagnostics: [diagnostic({ ignored: true })] }),
  closure({ id: 'src/job.ts#Job.run:1', line: 10 }),
  closure({ id: 'src/Job.ts#main:0', file: 'src/Job.ts' }),
];
const manifest = toManifest({ closures });

let folder, file;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'enclose-manifest-'));
  file = path.join(folder, 'enclose.manifest.json');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

describe('building', () => {
  test('sorts by code unit, whatever the order of the plan', () => {
    expect(manifest.closures.map(({ id }) => id)).toEqual([closures[2].id, closures[0].id, closures[1].id]);
    expect(manifest.closures[1].captures.map(({ path }) => path)).toEqual(['this.Z', 'this.a', 'this.b']);
    expect(manifest.closures[1].leftBehind).toEqual(['this.x', 'this.y']);
  });

  test('fits the schema, and holds no key that the schema lacks', () => {
    const schema = structuredClone(validate.schema);
    for (const name of ['closure', 'capture', 'diagnostic']) schema.definitions[name].additionalProperties = false;
    const validateExactly = new Ajv().compile(schema);
    validateExactly(manifest);
    expect(validateExactly.errors).toBeNull();
  });

  test.each([
    { captures: [capture('x', { kind: 'thing' })] },
    { captures: [capture('x', { verdict: undefined })] },
    { file: '/home/job.ts' },
    { line: 0 },
    { id: 'src/job.ts' },
  ])('the schema refuses %j', (fault) => {
    expect(validate(toManifest({ closures: [closure(fault)] }))).toBe(false);
  });
});

describe('writing', () => {
  test('makes the folder, and gives each capture one line', () => {
    const nested = path.join(folder, 'a/b/manifest.json');
    writeManifest(nested, manifest);
    const text = fs.readFileSync(nested, 'utf8');
    expect(JSON.parse(text)).toEqual(manifest);
    expect(text.match(/^ +\{ "path": [^\n]* \},?$/gm)).toHaveLength(3);
  });

  test('leaves an equal file untouched', () => {
    writeManifest(file, manifest);
    fs.utimesSync(file, 1000, 1000);
    writeManifest(file, manifest);
    expect(fs.statSync(file).mtimeMs).toBe(1_000_000);
  });

  test.each(['', '{ "version": 1, "clos', '<<<<<<< HEAD'])('replaces the damaged manifest %j', (text) => {
    const custom = path.join(folder, 'captures.json');
    fs.writeFileSync(custom, text);
    writeManifest(custom, manifest);
    expect(readManifest(custom)).toEqual(manifest);
  });

  test.each([
    ['package.json', '{ "name": "app", "version": "1.0.0" }'],
    ['enclose.config.json', '{ "operators": [{ "name": "run", "closures": [0] }] }'],
    ['job.ts', 'export {};'],
  ])('does not replace %s', (name, text) => {
    fs.writeFileSync(path.join(folder, name), text);
    expect(() => writeManifest(path.join(folder, name), manifest)).toThrow('holds something else');
    expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe(text);
  });

  test('says what to do if it cannot, and leaves nothing behind', () => {
    fs.mkdirSync(file);
    expect(() => writeManifest(file, manifest)).toThrow(/cannot write the manifest .*"manifest" option/s);
    expect(fs.readdirSync(folder)).toEqual(['enclose.manifest.json']);
  });

  test('a reader never sees half of it while several processes write', async () => {
    const writer = `
      const { writeManifest } = require(${JSON.stringify(require.resolve('../../dist/src/manifest/write'))});
      const [file, closure] = [process.argv[1], JSON.parse(process.argv[2])];
      for (let round = 0; round < 10; round++) {
        const closures = Array(500).fill({ ...closure, hash: process.pid + ':' + round });
        writeManifest(file, { version: 1, closures });
      }`;
    writeManifest(file, manifest);
    const args = ['-e', writer, file, JSON.stringify(manifest.closures[1])];
    let writing = true;
    const writers = Promise.all([1, 2, 3, 4].map(() => promisify(execFile)(process.execPath, args)));
    writers.finally(() => (writing = false));
    while (writing) expect([3, 500]).toContain(JSON.parse(await fs.promises.readFile(file, 'utf8')).closures.length);
    await writers;
    expect(fs.readdirSync(folder)).toEqual(['enclose.manifest.json']);
  });
});

describe('reading', () => {
  const text = JSON.stringify(manifest, null, 2);

  // Never regenerate this file: it stands for the manifests that users have committed.
  test('a stored manifest of version 1 opens, fits the schema and can be compared', () => {
    const stored = readManifest(path.join(__dirname, 'version-1.json'));
    expect(validate(stored)).toBe(true);
    const current = structuredClone(stored);
    current.closures.find(({ id }) => id.endsWith('#Rotator.run:0')).captures.push(capture('this.table'));
    expect(compareManifests(stored, current)).toMatchObject([{ message: 'Rotator.run:0 now also sends this.table' }]);
  });

  test.each([
    ['a byte-order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['keys of a later release', JSON.stringify({ ...manifest, added: true })],
  ])('takes %s', (_, content) => {
    fs.writeFileSync(file, content);
    expect(readManifest(file).closures).toEqual(manifest.closures);
  });

  test.each([
    ['{ "version": 2, "graphs": [] }', /has version 2, and this enclose-ts reads version 1. Upgrade/],
    [text.slice(0, 200), /is damaged: it is not JSON.*enclose-ts check/s],
    [`{\n<<<<<<< HEAD\n${text}`, /merge conflict/],
    ['null', /manifest is not an object/],
    ['{ "version": 0, "closures": [] }', /there is no version 0/],
    ['{ "version": 1 }', /manifest.closures is not a list/],
    [text.replace('"path": "this.a"', '"path": 7'), /closures\[1\].captures\[1\].path is not a string/],
  ])('refuses case %#', (content, message) => {
    fs.writeFileSync(file, content);
    expect(() => readManifest(file)).toThrow(message);
  });
});
