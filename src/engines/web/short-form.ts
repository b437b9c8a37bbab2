// Most calls and their outcomes are a few bytes and nothing else. Their message is a text with a character for each
// byte, since every field of a message costs time, and a buffer costs the most.
import { MAGIC } from '../../runtime/format/payload';
import type { Parcel } from '../work/engine';
import type { Request, Response } from '../work/thread';

const SHORT_BYTES = 1024;
const SLAB_BYTES = 16 * SHORT_BYTES;
const START = String.fromCharCode(...MAGIC);

let slab = new Uint8Array(0);
let used = 0;

/** Short payloads are cut from a slab, since a buffer takes longer to allocate than they do to write. */
export function allocate(length: number): Uint8Array | undefined {
  if (length > SHORT_BYTES) return undefined;
  if (used + length > slab.length) [slab, used] = [new Uint8Array(SLAB_BYTES), 0];
  return slab.subarray(used, (used += length));
}

/** For a parcel that goes in a whole message, which would take all of the slab along. */
export function leaveSlab(parcel: Parcel | undefined): void {
  if (parcel && parcel.bytes.length <= SHORT_BYTES) parcel.bytes = parcel.bytes.slice();
}

/** How a payload starts tells it from a text that shipped code has posted. */
export const isShort = (message: unknown): message is string =>
  typeof message === 'string' && message.length <= SHORT_BYTES && message.startsWith(START);

function asText(parcel: Parcel | undefined): string | undefined {
  if (!parcel || parcel.memory || parcel.loans || parcel.bytes.length > SHORT_BYTES) return undefined;
  return Reflect.apply(String.fromCharCode, undefined, parcel.bytes) as string;
}

function asParcel(text: string): Parcel {
  const bytes = allocate(text.length)!;
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return { bytes };
}

export function shortRequest(request: Request): string | undefined {
  if (request.kind !== 'run' || request.call !== undefined || request.lending) return undefined;
  for (const _ in request.terms) return undefined;
  return asText(request.task);
}

export const wholeRequest = (text: string): Request => ({ kind: 'run', task: asParcel(text), terms: {} });

export const shortResponse = ({ outcome, misfit, isSpent }: Response): string | undefined =>
  misfit || isSpent ? undefined : asText(outcome);

export const wholeResponse = (text: string): Response => ({ outcome: asParcel(text) });
