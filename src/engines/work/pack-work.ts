import { packTracked, type Packed } from '../../runtime/internal';
import { Luggage } from '../../runtime/marking/transfer';
import type { Allocate } from '../../runtime/write/bytes/writer';
import type { Payload } from './engine';
import type { Shares } from './share';
import { packPart, type BatchTask, type Closure, type MapCaptures, type RunTask } from './task';

/** With fewer, the last batch leaves the other workers idle for long. With more, packing them starts to show. */
const BATCHES_PER_WORKER = 16;
/** Keeps progress and payloads in proportion on very long inputs. */
const LARGEST_BATCH = 10_000;
/** A timeout or a death loses the results of its batch. */
const LARGEST_RETRIED_BATCH = 100;
/** A batch ends with its slowest item, so it holds several for each that runs at once. */
export const ITEMS_PER_SLOT = 4;

export interface Packing {
  maxBytes?: number;
  sharesMemory?: boolean;
  shares?: Shares;
  allocate?: Allocate;
}

export interface PackedTask {
  payload: Payload;
  /** The classes that its outcome may refer to. */
  classes: Packed['classes'];
  /** The indexes of its items. The task of `run` or `iterate` has none. */
  range?: { start: number; end: number };
}

export interface PackedWork {
  captures?: Payload;
  tasks: PackedTask[];
}

/** Packed, while the buffers that it will move are still the caller's. */
interface Draft {
  packed: Packed;
  luggage: Luggage;
}

function draft(value: unknown, { maxBytes, sharesMemory, shares }: Packing, moves = true): Draft {
  const luggage = new Luggage(sharesMemory, moves, shares);
  return { packed: packTracked(value, { maxBytes, luggage }), luggage };
}

/** Captures go to every worker, so nothing in them can be moved. */
const draftCaptures = (captures: MapCaptures, packing: Packing): Draft => draft(captures, packing, false);

const draftBatch = (task: BatchTask, items: unknown[], packing: Packing): Draft =>
  packPart(items, task.start, (part) => draft({ ...task, items: part }, packing));

/** Takes the buffers that move, and lets go of all that packing found out about the values. */
function seal(drafts: Pick<Sealable, 'luggage' | 'payload'>[]): void {
  Luggage.take(drafts.map(({ luggage }) => luggage)).forEach((memory, index) => {
    if (memory) drafts[index].payload.memory = memory;
  });
}

interface Sealable extends PackedTask {
  luggage: Luggage;
}

function taskOf({ packed, luggage }: Draft, packing: Packing, range?: BatchTask, captures?: Draft): Sealable {
  const payload: Payload = { bytes: packed.bytes, setup: packed.setup };
  packing.shares?.lendTo(payload, luggage);
  if (!packing.sharesMemory && packed.holdsCode) payload.imports = packed.imports();
  const classes = captures ? [...captures.packed.classes, ...packed.classes] : packed.classes;
  return { payload, luggage, classes, range };
}

function sealed(task: Sealable): PackedTask {
  seal([task]);
  return task;
}

const always = (): boolean => true;

/** With `isSentAtOnce`, the engine is left to take the buffers that move: each move of a large one costs V8 work. */
export function packRun(fn: Closure, args: unknown[], packing: Packing, isSentAtOnce: boolean): PackedTask {
  const { maxBytes, sharesMemory, shares, allocate } = packing;
  const luggage = new Luggage(sharesMemory, true, shares);
  const packed = packTracked({ fn, arguments: args } satisfies RunTask, { maxBytes, luggage, allocate, form: 'call' });
  const task = taskOf({ packed, luggage }, packing);
  const [memory] = Luggage.take([luggage], isSentAtOnce ? always : undefined);
  if (memory) Object.assign(task.payload, { memory, isBorrowed: isSentAtOnce });
  return task;
}

export interface MapLayout extends Packing {
  workers: number;
  batchSize?: number;
  concurrency?: number;
  retries?: number;
}

function defaultBatchSize(count: number, { workers, concurrency = 1, retries }: MapLayout): number {
  const fullBatches = Math.floor(count / (workers * concurrency * ITEMS_PER_SLOT));
  const perWorker = concurrency === 1 ? BATCHES_PER_WORKER : Math.max(1, Math.min(fullBatches, BATCHES_PER_WORKER));
  const largest = retries ? Math.max(LARGEST_RETRIED_BATCH, concurrency * ITEMS_PER_SLOT) : LARGEST_BATCH;
  return Math.max(Math.min(Math.ceil(count / (workers * perWorker)), largest), concurrency);
}

/**
 * The closure and the batches are packed apart, so that the captures travel once. But `item instanceof Money` and
 * `item === this.sentinel` hold only within one payload. So a batch that shares something with the closure takes the
 * closure along, unless it costs less to send all the items along with the closure.
 */
export function packMap(items: unknown[], fn: Closure, layout: MapLayout): PackedWork {
  const { workers } = layout;
  const size = layout.batchSize ?? defaultBatchSize(items.length, layout);
  const ranges: BatchTask[] = [];
  for (let start = 0; start < items.length; start += size) {
    ranges.push({ start, end: Math.min(start + size, items.length) });
  }
  const packBatch = (task: BatchTask, packing: Packing = layout): Draft =>
    draftBatch(task, items.slice(task.start, task.end), packing);

  /** What a second batch adds to a first is what is its own. The rest would be repeated in each. */
  function cheaperTogether(task: BatchTask, { packed: { bytes }, luggage }: Draft): boolean {
    if (luggage.movesAny) return false;
    const both = task.start === 0 ? { end: ranges[1].end } : { start: task.start - size };
    const own = packBatch({ ...task, ...both }, { ...layout, maxBytes: Infinity }).packed.bytes.length - bytes.length;
    const together = bytes.length + own * (ranges.length - 1);
    return together * workers <= bytes.length * ranges.length;
  }

  const closure = draftCaptures({ fn }, layout);
  const tasks: Sealable[] = [];
  let needsCaptures = false;
  let weighed = ranges.length <= workers;
  let previous: Packed | undefined;
  for (const range of ranges) {
    let batch = packBatch(range);
    const alone = batch.packed.overlaps(closure.packed);
    const task = alone ? { ...range, fn } : range;
    if (alone) batch = packBatch(task);
    else needsCaptures = true;
    if (!weighed && (alone || previous?.overlaps(batch.packed))) {
      weighed = true;
      const together = cheaperTogether(task, batch) && packTogether({ fn, items }, ranges, layout);
      if (together) return together;
    }
    tasks.push(taskOf(batch, layout, range, alone ? undefined : closure));
    previous = batch.packed;
  }
  seal(tasks);
  return { captures: needsCaptures ? sealed(taskOf(closure, layout)).payload : undefined, tasks };
}

function packTogether(all: MapCaptures, ranges: BatchTask[], packing: Packing): PackedWork | undefined {
  try {
    const captures = draftCaptures(all, packing);
    return {
      captures: sealed(taskOf(captures, packing)).payload,
      tasks: ranges.map((range) => taskOf(draft(range, packing), packing, range, captures)),
    };
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code === 'payload-too-large') return undefined;
    throw error;
  }
}

export interface BatchPacker {
  captures: Payload;
  pack(items: unknown[], start: number): PackedTask;
}

/** For items that are not there yet at the call. */
export function packAsTheyCome(fn: Closure, packing: Packing): BatchPacker {
  const closure = draftCaptures({ fn }, packing);
  return {
    captures: sealed(taskOf(closure, packing)).payload,
    pack(items, start) {
      const range = { start, end: start + items.length };
      const batch = draftBatch(range, items, packing);
      // No thread could hold both the set-up of the call's time and a later one.
      const hasOwnSetup = batch.packed.setup !== '' && batch.packed.setup !== closure.packed.setup;
      const alone = hasOwnSetup || batch.packed.overlaps(closure.packed);
      if (!alone) return sealed(taskOf(batch, packing, range, closure));
      return sealed(taskOf(draftBatch({ ...range, fn }, items, packing), packing, range));
    },
  };
}
