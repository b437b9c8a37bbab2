// What the main thread and a pool's threads say to each other.
import type { MessagePort } from 'node:worker_threads';
import type { Loan, Parcel } from '../work/engine';
import type { Request, Response } from '../work/thread';

/** Names and values, in turn. */
export type Environment = string[];

export interface ThreadData {
  /** Where packages resolve from. */
  root: string;
  sharesMemory: boolean;
  /** The memory of a `Doorbell`. */
  doorbell: SharedArrayBuffer;
}

export interface ThreadTask {
  request: Request;
  /** The memory of an `Activity`, when it is new to the thread. */
  activity?: SharedArrayBuffer;
  /** With the first task: the port on which the others come and are answered. */
  line?: MessagePort;
  isTimed?: boolean;
  /** The sender's variables, or `true` for those that the thread was last given. */
  environment?: Environment | true;
}

export interface ThreadReply {
  /** Absent if the closure's promise can never settle. */
  response?: Response;
  /** How many values were sent as messages. They take another port, so they may arrive after this. */
  emitted: number;
}

/**
 * Up to this size, bytes are cut from a slab and travel as text. An `ArrayBuffer` for each message takes longer, and
 * while a large buffer is new in a thread, V8 collects garbage before it allocates any other.
 */
const SMALL_BYTES = 2048;
const SLAB_BYTES = 64 << 10;

let slab = Buffer.allocUnsafeSlow(0);
let used = 0;

export function allocate(length: number): Buffer | undefined {
  if (length > SMALL_BYTES) return undefined;
  if (used + length > slab.length) [slab, used] = [Buffer.allocUnsafeSlow(SLAB_BYTES), 0];
  return slab.subarray(used, (used += length));
}

export const asText = (bytes: Uint8Array): string =>
  (Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).toString('latin1');

function asBytes(text: string): Buffer {
  const bytes = allocate(text.length)!;
  bytes.write(text, 'latin1');
  return bytes;
}

/**
 * A task or a reply with a small parcel. That of a plain call is the text alone, and loans are flat, since each field
 * of a message costs time.
 */
export type Message<Whole> =
  Whole | string | [text: string, memory: Parcel['memory'], rest: Whole | undefined, ...Lent[]];

/** A loan's id, and then the place and the number of each of its objects. */
type Lent = string | number;

const NO_PARCEL: Parcel = { bytes: '' as never };

function split<Whole>({ bytes, memory, loans }: Parcel, rest?: Whole): Message<Whole> {
  if (!memory && !loans && !rest) return asText(bytes);
  const message: Message<Whole> = [asText(bytes), memory, rest];
  for (const { id, objects } of loans ?? []) {
    message.push(id);
    for (const [place, index] of objects) message.push(place, index);
  }
  return message;
}

function join<Whole>(message: Exclude<Message<Whole>, Whole>): [Parcel, Whole?] {
  if (typeof message === 'string') return [{ bytes: asBytes(message) }];
  const loans: Loan[] = [];
  for (let at = 3; at < message.length; at++) {
    const lent = message[at] as Lent;
    if (typeof lent === 'string') loans.push({ id: lent, objects: [] });
    else loans[loans.length - 1].objects.push([lent, message[++at] as number]);
  }
  return [{ bytes: asBytes(message[0]), memory: message[1], loans: loans.length > 0 ? loans : undefined }, message[2]];
}

const isSplit = <Whole>(message: Message<Whole>): message is Exclude<Message<Whole>, Whole> =>
  typeof message === 'string' || Array.isArray(message);

function isEmpty(record: object): boolean {
  for (const _ in record) return false;
  return true;
}

export function writeTask(task: ThreadTask): Message<ThreadTask> {
  const { request } = task;
  if (!('task' in request) || request.task.bytes.length > SMALL_BYTES) return task;
  const isPlain =
    request.kind === 'run' &&
    request.call === undefined &&
    !request.lending &&
    isEmpty(request.terms) &&
    !(task.activity || task.line || task.isTimed || task.environment);
  return split(request.task, isPlain ? undefined : { ...task, request: { ...request, task: NO_PARCEL } });
}

export function readTask(message: Message<ThreadTask>): ThreadTask {
  if (!isSplit(message)) return message;
  const [parcel, task] = join<ThreadTask>(message);
  if (!task) return { request: { kind: 'run', task: parcel, terms: {} } };
  Object.assign(task.request, { task: parcel });
  return task;
}

export function writeReply(reply: ThreadReply): Message<ThreadReply> {
  const { response, emitted } = reply;
  if (!response?.outcome || response.outcome.bytes.length > SMALL_BYTES) return reply;
  const isPlain = emitted === 0 && !response.misfit && !response.isSpent;
  return split(response.outcome, isPlain ? undefined : { emitted, response: { ...response, outcome: undefined } });
}

export function readReply(message: Message<ThreadReply>): ThreadReply {
  if (!isSplit(message)) return message;
  const [outcome, reply] = join<ThreadReply>(message);
  return reply ? { ...reply, response: { ...reply.response, outcome } } : { emitted: 0, response: { outcome } };
}
