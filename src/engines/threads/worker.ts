// What each of Piscina's threads runs.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { takeOver } from '../../runtime/marking/transfer';
import { serve } from '../work/serve';
import { sizeOf } from '../work/sizes';
import { movedIn, type Response, type ThreadHooks } from '../work/thread';
import { Activity } from './activity';
import { Doorbell } from './doorbell';
import { environmentKeeper } from './environment';
import {
  allocate,
  readTask,
  writeReply,
  type Message,
  type ThreadData,
  type ThreadReply,
  type ThreadTask,
} from './messages';
import { findPorts, watchForStuck } from './never-settles';
import { release } from './release';

/** Below this, moving an outcome's bytes costs more than copying them. */
const MOVED_BYTES = 16 << 10;
/** A task of this size is likely to be a batch of a long stream. */
const BULKY_BYTES = 32 << 10;
/** V8 starts a full collection when this much memory outside its heap has been added. */
const LARGE_BYTES = 64 << 20;

const { root, sharesMemory, doorbell: doorbellMemory } = workerData as ThreadData;
const respond = serve({ root, sharesMemory, allocate, repliesAtOnce: true });
const keepEnvironment = environmentKeeper();
const doorbell = new Doorbell(doorbellMemory);
const NOW = Promise.resolve();
let ports: MessagePort[];
let activity: Activity;
/** The next batch waits for this. */
let turning: Promise<void> | undefined;
let [isTimed, emitted] = [false, 0];

const hooks: ThreadHooks = {
  ended: () => activity.isInterrupted(),
  begin: (slot, index) => activity.begin(slot, index, isTimed),
  rest: (slot) => activity.rest(slot),
  emit: (yielded) => (parentPort!.postMessage({ yielded }, movedIn(yielded)), emitted++),
};

const hasOutput = (): boolean => process.stdout.writableLength > 0 || process.stderr.writableLength > 0;

/** A thread's output goes through the main thread, and would be lost if the process ended on this task's result. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

/** Sends a reply, and moves these buffers with it. */
type Reply = (message: Message<ThreadReply>, moved: ArrayBuffer[]) => void;

function replyWith(response: Response | undefined, reply: Reply): void {
  const moved = movedIn(response?.misfit ?? response?.outcome);
  const bytes = response?.outcome?.bytes;
  if (bytes && bytes.length >= MOVED_BYTES) moved.push(bytes.buffer as ArrayBuffer);
  reply(writeReply({ response, emitted }), moved);
}

/** An error of our own ends the thread, and so reaches the call. */
const crash = (error: unknown): void =>
  process.nextTick(() => {
    throw error;
  });

/**
 * V8 collects a young generation that is nearly full when the loop turns, and between batches nothing in it is alive.
 * A collection in the middle of a batch finds that alive, and in time makes the generation grow fourfold.
 */
async function turnLoop(): Promise<void> {
  // Only the second is sure to come after V8's tasks.
  await nextTurn();
  await nextTurn();
  turning = undefined;
}

/** Call this in a microtask. */
function perform(task: ThreadTask, reply: Reply): void {
  const { request } = task;
  if (task.activity) activity = new Activity(task.activity);
  if (task.environment) keepEnvironment(task.environment);
  isTimed = !!task.isTimed;
  emitted = 0;
  const isLarge = 'task' in request && !!request.task.memory && sizeOf(request.task) >= LARGE_BYTES;
  let isDone = false;
  let stopWatching: (() => void) | undefined;

  function finish(response?: Response): void {
    if (isDone) return;
    isDone = true;
    stopWatching?.();
    if ('task' in request && request.task.bytes.length >= BULKY_BYTES) {
      release(request.task.bytes);
      turning = turnLoop();
    }
    if (!hasOutput()) return replyWith(response, reply);
    takeOver(response?.outcome?.memory);
    flushOutput()
      .then(() => replyWith(response, reply))
      .catch(crash);
  }

  // This comes after all microtasks, by when a task that waits for nothing has been answered.
  process.nextTick(() => {
    if (!isDone) stopWatching = watchForStuck(ports, finish);
    else if (isLarge && !hasOutput()) doorbell.wait();
  });
  respond(request, hooks).then(finish).catch(crash);
}

function listenTo(line: MessagePort): void {
  const reply: Reply = (message, moved) => line.postMessage(message, moved);
  const start = (task: ThreadTask): unknown =>
    task.request.kind === 'forget' ? respond(task.request, hooks) : perform(task, reply);
  line.on('message', (message: Message<ThreadTask>) => {
    doorbell.answer();
    // A `forget` waits too, so that it does not overtake the captures that it is about.
    (turning ?? NOW).then(() => start(readTask(message))).catch(crash);
  });
}

/** The thread's first task. */
export default function runTask(message: Message<ThreadTask>): Promise<unknown> {
  const task = readTask(message);
  listenTo(task.line!);
  ports = findPorts();
  return new Promise((resolve) =>
    perform(task, (reply, moved) =>
      resolve(moved.length === 0 ? reply : move({ [transferableSymbol]: moved, [valueSymbol]: reply } as never)),
    ),
  );
}
