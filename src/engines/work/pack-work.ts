import { packTracked, type Packed } from '../../runtime/internal';
import type { PackOptions } from '../../runtime/options';
import type { Work } from './engine';
import { packPart, type BatchTask, type Closure, type MapCaptures, type RunTask } from './task';

/** With fewer, the last batch leaves the other workers idle for long. With more, packing them starts to show. */
const BATCHES_PER_WORKER = 16;
/** Keeps progress and payloads in proportion on very long inputs. */
const LARGEST_BATCH = 10_000;

export interface PackedWork extends Work {
  /** For each task, the classes that its outcome may refer to. */
  classes: Packed['classes'][];
}

export interface MapLayout extends PackOptions {
  workers: number;
  batchSize?: number;
}

export function packRun(fn: Closure, args: unknown[], options: PackOptions): PackedWork {
  const { bytes, classes } = packTracked({ fn, arguments: args } satisfies RunTask, options);
  return { tasks: [bytes], classes: [classes] };
}

/**
 * The closure and the batches are packed apart, so that the captures travel once. But `item instanceof Money` and
 * `item === this.sentinel` hold only within one payload. So a batch that shares something with the closure takes the
 * closure along, unless it costs less to send all the items along with the closure.
 */
export function packMap(items: unknown[], fn: Closure, layout: MapLayout): PackedWork {
  const { workers, maxBytes } = layout;
  const size = layout.batchSize ?? Math.min(Math.ceil(items.length / (workers * BATCHES_PER_WORKER)), LARGEST_BATCH);
  const ranges: BatchTask[] = [];
  for (let start = 0; start < items.length; start += size) {
    ranges.push({ start, end: Math.min(start + size, items.length) });
  }
  const packBatch = (task: BatchTask, options: PackOptions = { maxBytes }): Packed =>
    packPart(items.slice(task.start, task.end), task.start, (part) => packTracked({ ...task, items: part }, options));

  /** What a second batch adds to a first is what is its own. The rest would be repeated in each. */
  function cheaperTogether(task: BatchTask, batch: Packed): boolean {
    const both = task.start === 0 ? { end: ranges[1].end } : { start: task.start - size };
    const own = packBatch({ ...task, ...both }, { maxBytes: Infinity }).bytes.length - batch.bytes.length;
    const together = batch.bytes.length + own * (ranges.length - 1);
    return together * workers <= batch.bytes.length * ranges.length;
  }

  const closure = packTracked({ fn } satisfies MapCaptures, { maxBytes });
  const work: PackedWork = { tasks: [], classes: [] };
  let weighed = ranges.length <= workers;
  let previous: Packed | undefined;
  for (const range of ranges) {
    let batch = packBatch(range);
    const alone = batch.overlaps(closure);
    const task = alone ? { ...range, fn } : range;
    if (alone) batch = packBatch(task);
    else work.captures = closure.bytes;
    if (!weighed && (alone || previous?.overlaps(batch))) {
      weighed = true;
      const together = cheaperTogether(task, batch) && packTogether({ fn, items }, ranges, { maxBytes });
      if (together) return together;
    }
    work.tasks.push(batch.bytes);
    work.classes.push(alone ? batch.classes : [...closure.classes, ...batch.classes]);
    previous = batch;
  }
  return work;
}

function packTogether(all: MapCaptures, ranges: BatchTask[], options: PackOptions): PackedWork | undefined {
  try {
    const { bytes, classes } = packTracked(all, options);
    return {
      captures: bytes,
      tasks: ranges.map((range) => packTracked(range).bytes),
      classes: ranges.map(() => classes),
    };
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code === 'payload-too-large') return undefined;
    throw error;
  }
}
