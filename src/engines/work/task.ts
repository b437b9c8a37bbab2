// What the bytes of a `Work` hold. BullMQ stores these shapes, so a change needs a new format version there.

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

export type Outcome = { result: unknown } | { results: unknown[] } | { thrown: unknown } | { errors: ErrorCopy[] };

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
