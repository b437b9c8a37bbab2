// What the bytes of a parcel hold. BullMQ stores these shapes, so any change but an added field needs a new
// format version there.

export type Closure = (...args: unknown[]) => unknown;

export interface RunTask {
  fn: Closure;
  arguments: unknown[];
}

/** The items from `start` up to `end`. What it lacks is in the captures. */
export interface BatchTask {
  start: number;
  end: number;
  fn?: Closure;
  /** This batch's only. */
  items?: unknown[];
}

export interface MapCaptures {
  fn: Closure;
  /** All of them. */
  items?: unknown[];
}

/** What became of a batch's items, beside their results. */
export interface BatchReport {
  /** The items that failed and have retries left. */
  again?: number[];
  /** The items that were not run to their end. */
  left?: number[];
  /** How long the worker took. */
  ms?: number;
}

/** Where a failure happened. With neither field, running the task again would not help. */
export interface Blame extends BatchReport {
  /** The item that failed. The one call of `run` or `iterate` is item 0. */
  index?: number;
  /** The task was cut off, and its results are lost. These items were under way, as far as is known. */
  running?: number[];
  /** An outcome with the results of the items before it. */
  earlier?: Uint8Array;
}

export type Outcome =
  | { result: unknown }
  | ({ results: unknown[] } & BatchReport)
  | (({ thrown: unknown } | { errors: ErrorCopy[] }) & Blame);

/** An error that cannot be packed whole. The first of a list is the one that was thrown. */
export interface ErrorCopy {
  /** The nearest class that every worker and sender has. */
  base: string;
  className: string;
  fields: [key: string, value: FieldCopy, enumerable: boolean][];
}

/** `error` is an index into the list. */
export type FieldCopy = { value: unknown } | { error: number } | { list: FieldCopy[] };

/** Packs a part of a longer list, so that a refusal gives the index that the caller knows. */
export function packPart<T>(part: unknown[], start: number, pack: (list: unknown[]) => T): T {
  try {
    return pack(part);
  } catch (error) {
    if (start > 0 && (error as { path?: string } | undefined)?.path) pack(new Array(start).concat(part));
    throw error;
  }
}
