// What each of Piscina's threads runs.
import { parentPort, workerData } from 'node:worker_threads';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { serve } from '../work/serve';
import { movedIn, type ThreadHooks } from '../work/thread';
import { Activity } from './activity';
import { environmentKeeper } from './environment';
import type { ThreadData, ThreadReply, ThreadTask } from './messages';
import { unlessStuck } from './never-settles';

/** Below this, moving an outcome's bytes costs more than copying them. */
const MOVED_BYTES = 16 << 10;

const respond = serve(workerData as ThreadData);
const keepEnvironment = environmentKeeper();
let activity: Activity;

/** A thread's output goes through the main thread, and would be lost if the process ended on this task's result. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

export default async function runTask(task: ThreadTask): Promise<unknown> {
  const { request, isTimed, environment } = task;
  const reply: ThreadReply = { emitted: 0 };
  const hooks: ThreadHooks = {
    ended: () => activity.isInterrupted(),
    begin: (slot, index) => activity.begin(slot, index, isTimed),
    rest: (slot) => activity.rest(slot),
    emit: (yielded) => (parentPort!.postMessage({ yielded }, movedIn(yielded)), reply.emitted++),
  };
  if (request.kind === 'forget') return respond(request, hooks);
  if (task.activity) activity = new Activity(task.activity);
  if (environment) keepEnvironment(environment);
  reply.response = (await unlessStuck(() => respond(request, hooks))) ?? undefined;
  await flushOutput();
  const moved = movedIn(reply.response?.misfit ?? reply.response?.outcome);
  const bytes = reply.response?.outcome?.bytes;
  if (bytes && bytes.length >= MOVED_BYTES) moved.push(bytes.buffer as ArrayBuffer);
  return moved.length === 0 ? reply : move({ [transferableSymbol]: moved, [valueSymbol]: reply } as never);
}
