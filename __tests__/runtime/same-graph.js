// Stricter than jest's equality: also compares identity, cycles, key order, attributes and integrity.
const assert = require('node:assert');
const { types } = require('node:util');

function contentsOf(object) {
  if (types.isMap(object)) return [...object].flat();
  if (types.isSet(object)) return [...object];
  if (types.isDate(object) || types.isBoxedPrimitive(object)) return [object.valueOf()];
  if (types.isRegExp(object)) return [object.source, object.flags];
  if (types.isArrayBuffer(object)) return [Buffer.from(object).toString('hex'), object.resizable, object.maxByteLength];
  if (Buffer.isBuffer(object)) return [object.toString('hex')];
  if (ArrayBuffer.isView(object)) return [object.buffer, object.byteOffset, object.byteLength];
  if (object instanceof URL || object instanceof URLSearchParams) return [String(object)];
  return object instanceof DOMException ? [object.name, object.message, object.code] : [];
}

const typeOf = (object) => [Object.prototype.toString.call(object), Object.getPrototypeOf(object)?.constructor.name];

function propertiesOf(object) {
  const keys = Reflect.ownKeys(object).filter((key) => typeof key === 'string' || Symbol.keyFor(key));
  return keys.flatMap((key) => {
    const { enumerable, configurable, writable = true } = Object.getOwnPropertyDescriptor(object, key);
    return [key, enumerable, configurable, writable, object[key]];
  });
}

const partsOf = (object) => [
  ...typeOf(object),
  Object.isExtensible(object),
  ...contentsOf(object),
  ...propertiesOf(object),
];

function assertSameGraph(copy, original) {
  const copies = new Map();
  const originals = new Map();
  const pending = [[copy, original]];
  while (pending.length > 0) {
    const [a, b] = pending.pop();
    if (typeof b !== 'object' || b === null) assert.strictEqual(a, b);
    else if (copies.has(b) || originals.has(a)) assert.ok(copies.get(b) === a, 'identity differs');
    else {
      assert.ok(typeof a === 'object' && a !== null && a !== b, 'a copy was expected');
      copies.set(b, a);
      originals.set(a, b);
      const [actual, expected] = [partsOf(a), partsOf(b)];
      assert.strictEqual(actual.length, expected.length);
      expected.forEach((part, index) => pending.push([actual[index], part]));
    }
  }
}

module.exports = { assertSameGraph };
