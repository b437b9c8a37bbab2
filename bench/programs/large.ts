import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { pack, unpack } from 'enclose-ts';

function makeRecords() {
  return Array.from({ length: 100_000 }, (_, id) => ({
    id,
    name: `customer ${id}`,
    score: id / 7,
    active: id % 3 === 0,
    tags: ['retail', `region ${id % 12}`],
  }));
}

function makeSamples() {
  return new Float64Array(100_000_000 / 8).map((_, index) => index / 3);
}

function digest(value: unknown): string {
  return createHash('sha1')
    .update(value instanceof Float64Array ? value : JSON.stringify(value))
    .digest('hex');
}

function packed<T>(data: T) {
  return { work: async () => (await unpack<() => T>(pack(() => data)))(), finish: digest };
}

function cloned(data: unknown) {
  return { work: () => deserialize(serialize(data)), finish: digest };
}

export const packedRecords = () => packed(makeRecords());
export const clonedRecords = () => cloned(makeRecords());
export const packedSamples = () => packed(makeSamples());
export const clonedSamples = () => cloned(makeSamples());

/** `v8.deserialize` gives a view into the payload. This gives an array with a buffer of its own, as `unpack` does. */
export function clonedAndCopiedSamples() {
  const samples = makeSamples();
  return { work: () => deserialize(serialize(samples)).slice(), finish: digest };
}
