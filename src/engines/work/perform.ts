import { unpackTracked, type Unpacked } from '../../runtime/internal';
import { packFailure, packResult } from './outcome';
import { packPart, type BatchTask, type MapCaptures, type RunTask } from './task';

export interface TaskContext {
  root: string;
  captures(): Promise<Unpacked>;
  /** Whether nobody waits for the outcome any more. */
  ended(): boolean;
}

/** Runs one task on a worker, and packs its outcome. It never rejects. */
export async function perform(bytes: Uint8Array, context: TaskContext): Promise<Uint8Array> {
  let classes: Unpacked['classes'] = [];
  try {
    const unpacked = await unpackTracked(bytes, { root: context.root });
    const task = unpacked.value as RunTask | BatchTask;
    classes = unpacked.classes;
    if ('arguments' in task) {
      const result = await Reflect.apply(task.fn, undefined, task.arguments);
      return packResult({ result }, classes);
    }
    const captures = task.fn ? undefined : await context.captures();
    if (captures) classes = [...captures.classes, ...classes];
    const results = await mapBatch(task, (captures?.value ?? task) as MapCaptures, context);
    return packPart(results, task.start, (part) => packResult({ results: part }, classes));
  } catch (thrown) {
    return packFailure(thrown, classes);
  }
}

async function mapBatch(task: BatchTask, captures: MapCaptures, { ended }: TaskContext): Promise<unknown[]> {
  const { fn } = captures;
  const items = task.items ?? captures.items!.slice(task.start, task.end);
  const results: unknown[] = [];
  for (let offset = 0; offset < items.length && !ended(); offset++) {
    const result = fn(items[offset], task.start + offset);
    // Awaiting every result would cost more than many closures do.
    results.push(isThenable(result) ? await result : result);
  }
  return results;
}

function isThenable(value: unknown): boolean {
  const isObject = typeof value === 'function' || (typeof value === 'object' && value !== null);
  return isObject && 'then' in value;
}
