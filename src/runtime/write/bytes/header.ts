// The bytes that every payload starts with.
import { checksum } from '../../format/checksum';
import { CHECKSUM_AT, HEADER_BYTES, MAGIC, VERSION_AT } from '../../format/payload';
import { Writer, type Allocate } from './writer';

export function openPayload(maxBytes: number, refuse: () => Error): Writer {
  const out = new Writer(maxBytes, refuse);
  for (let index = 0; index < HEADER_BYTES; index++) out.byte(index < MAGIC.length ? MAGIC[index] : 0);
  return out;
}

export function sealPayload(out: Writer, version: number, flags: number, allocate?: Allocate): Uint8Array {
  const payload = out.finish(allocate);
  payload[VERSION_AT] = version;
  payload[VERSION_AT + 1] = flags;
  return withChecksum(payload, checksum(payload, VERSION_AT));
}

export function withChecksum(payload: Uint8Array, sum: number): Uint8Array {
  for (let index = 0; index < 4; index++) payload[CHECKSUM_AT + index] = sum >>> (8 * index);
  return payload;
}
