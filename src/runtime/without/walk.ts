// For a page whose every call is known to send only primitives. A closure may return or throw anything, so its worker
// loads the walk when one first gives more than a primitive, and the page the decoder for more than plain data.
import type * as Payloads from '../pool-payloads';
import { readEnvelope } from '../read/envelope';
import { writeEnvelope } from '../write/bytes/envelope';
import { isPrimitive } from '../write/bytes/steps';
import { missing } from './missing';

let packByWalk: typeof Payloads.pack | undefined;

const needsWalk = missing('sending more than primitives');

export const prepareToPack: typeof Payloads.prepareToPack = (value) =>
  packByWalk || isPrimitive(value) ? undefined : import('../packer.js').then(({ pack }) => void (packByWalk = pack));

export const pack: typeof Payloads.pack = (value, options) =>
  packByWalk ? packByWalk(value, options) : writeEnvelope(value, needsWalk, options?.allocate);

export const packTracked: typeof Payloads.packTracked = (value, options) => ({
  bytes: writeEnvelope(value, needsWalk, options?.allocate),
  holdsCode: true,
  classes: [],
  setup: '',
  imports: () => [],
  overlaps: needsWalk,
});

export const unpack: typeof Payloads.unpack = async (bytes, options) => {
  const read = readEnvelope(bytes, false);
  return read ? read.value : (await import('../unpacker.js')).unpack(bytes, options);
};

export const unpackTracked: typeof Payloads.unpackTracked = async (bytes) => ({
  ...(readEnvelope(bytes, true) ?? needsWalk()),
  classes: [],
});
