type Crc32 = (bytes: Uint8Array) => number;

/** Below this, calling into zlib costs more than it saves. */
const SHORT = 64;

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** For short input, and for Node before 20.15. */
export function portableCrc32(bytes: Uint8Array, start: number): number {
  let crc = -1;
  for (let index = start; index < bytes.length; index++) crc = TABLE[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

let zlib: { crc32?: Crc32 } | undefined;

export function checksum(bytes: Uint8Array, start: number): number {
  if (bytes.length < SHORT) return portableCrc32(bytes, start);
  zlib ??= require('node:zlib') as { crc32?: Crc32 };
  return zlib.crc32 ? zlib.crc32(bytes.subarray(start)) : portableCrc32(bytes, start);
}
