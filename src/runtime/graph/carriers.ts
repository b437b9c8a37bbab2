// Values that do not travel as they stand, but are made again on the worker. The ways are in `pack/ways.ts`.
import { store } from '../marking/store';
import type { Node } from './nodes';
import type { Carrier, Walk } from './walk';

/** The first way that applies to an object, or to a function that the project did not define. */
export function carrierOf(walk: Walk, value: object, isOnlyRead = false): Carrier | undefined {
  if (typeof value === 'function' && store.markOf(value)) return undefined;
  for (const way of walk.options.ways) {
    const carrier = way(value, walk, isOnlyRead);
    if (carrier) return carrier;
  }
  return undefined;
}

/** Says whether a way took the node. What narrowing had gathered for it is dropped. */
export function shipByCarrier(walk: Walk, node: Node): boolean {
  const carrier = carrierOf(walk, node.source as object);
  if (!carrier) return false;
  walk.parts.delete(node);
  node.brands = undefined;
  node.integrity = 0;
  carrier.ship(walk, node);
  return true;
}
