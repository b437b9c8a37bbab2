import { MessageChannel, type MessagePort } from 'node:worker_threads';

/** Smaller bytes are left to the collector. They may be part of a slab. */
const RELEASED_BYTES = 32 << 10;

let nowhere: MessagePort | undefined;

/**
 * Frees the bytes of a parcel now, by moving them into a closed channel. The collector would let tens of megabytes
 * of a stream's batches pile up first, in each thread.
 */
export function release(bytes: Uint8Array): void {
  if (bytes.length < RELEASED_BYTES) return;
  if (!nowhere) (nowhere = new MessageChannel().port1).close();
  nowhere.postMessage(undefined, [bytes.buffer as ArrayBuffer]);
}
