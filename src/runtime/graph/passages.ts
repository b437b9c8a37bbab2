// Values that do not travel as they stand, but are made again on the worker. The ways are in `package-values/ways.ts`.
import type { Usage } from '../definition';
import { store } from '../marking/store';
import type { Node } from './nodes';
import type { Walk } from './walk';

/** How one value travels. */
export interface Passage {
  /** Gives the node its kind and its arguments, or throws the refusal. It is called only if the value is needed whole. */
  ship(walk: Walk, node: Node): void;
  /** Any look into the value takes it whole. Otherwise only running a package's code on it does. */
  isIndivisible?: boolean;
  /** Whether this look into the value takes it whole, though others do not. */
  isNeededWhole?(usage: Usage): boolean;
  /** Of a function: all that it hands its `this` to. Without this list, `owner.fn()` needs all of `owner`. */
  passesReceiverTo?: readonly unknown[];
}

/**
 * It is asked of plain data too, so it must be quick to say no. It throws nothing: a refusal belongs in `ship`.
 * With `isOnlyRead`, only a passage that is indivisible counts.
 */
export type Way = (value: object, walk: Walk, isOnlyRead?: boolean) => Passage | undefined;

/** The first way that applies to an object, or to a function that the project did not define. */
export function passageOf(walk: Walk, value: object, isOnlyRead = false): Passage | undefined {
  if (typeof value === 'function' && store.markOf(value)) return undefined;
  for (const way of walk.options.ways) {
    const passage = way(value, walk, isOnlyRead);
    if (passage) return passage;
  }
  return undefined;
}

/** Says whether a way took the node. What narrowing had gathered for it is dropped. */
export function shipByPassage(walk: Walk, node: Node): boolean {
  const passage = passageOf(walk, node.source as object);
  if (!passage) return false;
  walk.parts.delete(node);
  node.brands = undefined;
  node.integrity = 0;
  passage.ship(walk, node);
  return true;
}
