const zlib = require('node:zlib');
const fc = require('fast-check');
const { EncloseError, pack, unpack } = require('enclose-ts');
const { checksum, portableCrc32 } = require('../../dist/src/runtime/format/checksum');
const { CHECKSUM_AT, FORMAT_VERSION, HEADER_BYTES, VERSION_AT } = require('../../dist/src/runtime/format/payload');
const { NODE_KINDS } = require('../../dist/src/runtime/format/node-kinds');
const { graphs, RUNS } = require('./graphs');
const { closure } = require('./support');

const payload = pack(closure('() => table', { table: new Map([['a', [1, 2n, new Date(0)]]]) }));
const codeOf = (bytes) =>
  unpack(bytes).then(
    () => 'opened',
    (error) => (error instanceof EncloseError ? error.code : error),
  );

function repaired(bytes) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(checksum(copy, VERSION_AT), CHECKSUM_AT);
  return copy;
}

test('every truncation, every altered byte and any addition is a bad payload', async () => {
  const damaged = [...payload.keys()].flatMap((at) => [payload.subarray(0, at), payload.with(at, payload[at] ^ 1)]);
  const codes = await Promise.all([...damaged, Uint8Array.of(...payload, 0)].map(codeOf));
  expect(new Set(codes)).toEqual(new Set(['bad-payload']));
});

test.each([[undefined], [null], ['text'], [{ 0: 1 }], [Buffer.from('{"json":true}')]])(
  '%j is a bad payload',
  async (value) => {
    expect(await codeOf(value)).toBe('bad-payload');
  },
);

test('a newer format is a version mismatch', async () => {
  expect(await codeOf(repaired(payload.with(VERSION_AT, FORMAT_VERSION + 1)))).toBe('version-mismatch');
});

test('a payload opens from the middle of a larger buffer', async () => {
  expect(await codeOf(Buffer.concat([Buffer.alloc(3), payload, Buffer.alloc(3)]).subarray(3, -3))).toBe('opened');
});

test("the portable checksum is zlib's", () => {
  const crc32 = (bytes) => zlib.gzipSync(bytes).readUInt32LE(zlib.gzipSync(bytes).length - 8);
  fc.assert(
    fc.property(fc.uint8Array({ size: 'medium' }), (bytes) => portableCrc32(bytes, 0) === crc32(bytes)),
    RUNS,
  );
});

describe('with a repaired checksum', () => {
  const builtIns = [Object, Array, Error, TypeError, Map, Function].flatMap((type) => [type, type.prototype]);
  const stateOfBuiltIns = () =>
    builtIns.map((object) => [Reflect.ownKeys(object), Object.isExtensible(object), Object.getPrototypeOf(object)]);

  test('altered data opens or is a bad payload, and changes no built-in', async () => {
    const before = stateOfBuiltIns();
    const byte = fc.oneof(fc.nat(255), fc.nat(20), fc.constant(255));
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 5 }));
    const holds = async (graph, edits) => {
      const bytes = [...pack([graph, Object.prototype])];
      for (const [at, removed, added] of edits) {
        bytes.splice(HEADER_BYTES + (at % Math.max(bytes.length - HEADER_BYTES, 1)), removed, ...added);
      }
      expect(['opened', 'bad-payload']).toContain(await codeOf(repaired(bytes)));
    };
    const property = fc.asyncProperty(graphs, fc.array(edit, { minLength: 1, maxLength: 3 }), holds);
    await fc.assert(property, { ...RUNS, numRuns: 5 * RUNS.numRuns });
    expect(stateOfBuiltIns()).toEqual(before);
  });

  const kind = (name) => NODE_KINDS.indexOf(name);
  const text = (value) => [8, value.length, ...Buffer.from(value)];
  const [LAST_NODE, HUGE, END] = [
    [12, 0],
    [0xff, 0xff, 0xff, 0xff, 0x07],
    [0x3f, 0, 0],
  ];
  const objectPrototype = [kind('global'), 1, ...text('Object'), kind('member'), 2, ...LAST_NODE, ...text('prototype')];
  const setPolluted = [0x42, 0, 0, 1, ...text('polluted'), 7, 3];
  const written = (steps) => repaired([...pack(0).subarray(0, HEADER_BYTES), ...steps, ...END]);

  test.each([
    ['opened', 'a write to its own object', [kind('object'), 0, ...setPolluted]],
    ['bad-payload', 'a write to Object.prototype', [...objectPrototype, ...setPolluted]],
    ['bad-payload', 'a huge count', [kind('array'), 0, 0x41, 0, ...HUGE]],
    ['bad-payload', 'a huge buffer', [kind('buffer'), 1, 11, ...HUGE]],
    ['bad-payload', 'a view of a number', [kind('view'), 3, ...text('Uint8Array'), 4, ...HUGE, 32]],
    ['bad-payload', 'code in a payload of data', [kind('function'), 1, ...text('{"form":"arrow","code":"() => 1"}')]],
  ])('the answer is %s for %s', async (code, _, steps) => {
    expect(await codeOf(written(steps))).toBe(code);
    expect({}.polluted).toBeUndefined();
  });
});
