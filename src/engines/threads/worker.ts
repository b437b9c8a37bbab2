// What each of Piscina's threads runs.
import { BroadcastChannel, workerData } from 'node:worker_threads';
import { unpackTracked, type Unpacked } from '../../runtime/internal';
import { perform } from '../work/perform';
import type { ThreadCall, ThreadData, ThreadReply, ThreadTask } from './messages';
import { unlessStuck } from './never-settles';

const { root, channel } = workerData as ThreadData;
const capturesByCall = new Map<number, Promise<Unpacked>>();

const endedCalls = new BroadcastChannel(channel);
endedCalls.onmessage = (event) => capturesByCall.delete((event as { data: number }).data);
endedCalls.unref();

function capturesOf({ id, captures, ended }: ThreadCall): Promise<Unpacked> {
  const unpacked = capturesByCall.get(id) ?? unpackTracked(new Uint8Array(captures!), { root });
  // If the call has ended, word of that may have come already.
  if (Atomics.load(ended, 0) === 0) capturesByCall.set(id, unpacked);
  return unpacked;
}

/** A thread's output goes through the main thread, and would be lost if the process ended on this task's result. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

export default async function runTask({ call, task }: ThreadTask): Promise<ThreadReply> {
  const context = { root, captures: () => capturesOf(call), ended: () => Atomics.load(call.ended, 0) === 1 };
  const outcome = await unlessStuck(() => perform(task, context));
  await flushOutput();
  return outcome ?? 'never-settles';
}
