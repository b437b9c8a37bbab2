// Lists the nodes of a payload of format 1. It shares nothing with the decoder, so it does not change when that does.
const [HEADER_BYTES, END, FILL] = [9, 0x3f, 0x40];
const [ITEMS, PROPERTIES, PARENT, BRANDS, INTEGRITY] = [1, 2, 4, 8, 16];
const TAGS = 'undefined null false true positive negative float bigint ascii utf8 utf16 bytes node code'.split(' ');

/** The number of each node's kind. */
function kindsIn(bytes) {
  let at = HEADER_BYTES;
  let codeCount = 0;
  const shapeSizes = [];
  const skip = (length) => (at += length);

  function count() {
    const byte = bytes.readUInt8(at++);
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * count();
  }

  function repeat(times, step) {
    for (let left = times; left > 0; left--) step();
    return times;
  }

  function value() {
    const tag = TAGS[bytes.readUInt8(at++)];
    if (['positive', 'negative', 'node'].includes(tag)) count();
    if (['ascii', 'utf8', 'utf16', 'bytes'].includes(tag)) skip(count());
    if (tag === 'float') skip(8);
    if (tag === 'bigint') {
      skip(1);
      value();
    }
    if (tag === 'code' && count() === codeCount) {
      codeCount++;
      value();
    }
  }

  const list = () => repeat(count(), value);

  function fill(parts) {
    count();
    if (parts & ITEMS) list();
    if (parts & PROPERTIES) {
      const shape = count() || shapeSizes.push(repeat(count(), () => [value(), skip(1)]));
      repeat(shapeSizes[shape - 1], value);
    }
    if (parts & PARENT) value();
    if (parts & BRANDS) repeat(count(), () => [value(), value(), list()]);
    if (parts & INTEGRITY) skip(1);
  }

  const kinds = [];
  for (let step = bytes[at++]; step !== END; step = bytes[at++]) {
    if (step & FILL) fill(step);
    else {
      kinds.push(step);
      list();
    }
  }
  value();
  list();
  if (at !== bytes.length) throw new Error(`The payload has ${bytes.length} bytes, and was read up to ${at}`);
  return kinds;
}

module.exports = { kindsIn };
