import { nativeCrc32 } from '../platform';

/** Below this, calling into zlib costs more than it saves. */
export const SHORT = 512;

/** Four tables of 256 entries: the CRC of a byte that is followed by none to three others. */
const TABLE = new Int32Array(1024);
for (let index = 0; index < TABLE.length; index++) {
  let crc = index < 256 ? index : TABLE[index - 256];
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLE[index] = crc;
}

/** For short input, and for browsers and Node before 20.15. It goes on from `before`, the checksum so far. */
export function portableCrc32(bytes: Uint8Array, start: number, before = 0): number {
  let crc = ~before;
  let at = start;
  for (; at + 4 <= bytes.length; at += 4) {
    crc ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    crc =
      TABLE[768 + (crc & 0xff)] ^
      TABLE[512 + ((crc >>> 8) & 0xff)] ^
      TABLE[256 + ((crc >>> 16) & 0xff)] ^
      TABLE[crc >>> 24];
  }
  for (; at < bytes.length; at++) crc = TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function checksum(bytes: Uint8Array, start: number): number {
  if (bytes.length < SHORT) return portableCrc32(bytes, start);
  return nativeCrc32(bytes.subarray(start)) ?? portableCrc32(bytes, start);
}
