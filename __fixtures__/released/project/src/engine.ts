import { Worker } from 'node:worker_threads';

/** An engine that sends `String(fn)`. */
export function evaluate<R>(fn: () => R): Promise<R> {
  const worker = new Worker(`require('node:worker_threads').parentPort.postMessage((${String(fn)})())`, { eval: true });
  return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
}
