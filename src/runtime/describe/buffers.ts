// Buffers and their views. Views of one buffer still share it on the worker.
import { attempt } from '../find/references/table';
import { createNode, type Node } from '../graph/nodes';
import { cannotTravel, FIXES, wrongType } from '../graph/refusals';
import type { Walk } from '../graph/walk';
import { types } from '../platform';
import type { BuiltIn } from './built-in';
import { keysAfterElements, shipProperties, slot } from './properties';

interface Resizable extends ArrayBuffer {
  resizable?: boolean;
  maxByteLength: number;
  resize(byteLength: number): void;
}

const TypedArray = Object.getPrototypeOf(Int8Array) as { prototype: object };
const BUFFER = { text: '.buffer' };

function shipBuffer(_: Walk, node: Node): string {
  const buffer = node.source as Resizable;
  const bytes = attempt(() => new Uint8Array(buffer));
  if (!bytes) throw cannotTravel(node, 'is an ArrayBuffer that has been transferred', 'copy it before the transfer.');
  node.kind = 'buffer';
  node.args = buffer.resizable ? [bytes, buffer.maxByteLength] : [bytes];
  return 'ArrayBuffer';
}

export const ARRAY_BUFFER: BuiltIn = { is: types.isArrayBuffer, ship: shipBuffer };

/** Nothing says whether a view follows its buffer's length, so the buffer is resized for a moment. */
function tracksLength(buffer: Resizable, byteLength: () => number, end: number, unit: number): boolean {
  const size = buffer.byteLength;
  if (size - end >= unit) return false;
  const before = byteLength();
  const canGrow = end + unit <= buffer.maxByteLength;
  if (!canGrow && before === 0) return false;
  const from = canGrow ? size : end - unit;
  const tail = new Uint8Array(buffer.slice(from));
  buffer.resize(canGrow ? end + unit : from);
  const after = attempt(byteLength);
  buffer.resize(size);
  new Uint8Array(buffer).set(tail, from);
  return after === before + (canGrow ? unit : -unit);
}

/** Such a view reads as empty, and hides the place that it will have again when its buffer grows. */
function isOutOfBounds(view: object): boolean {
  const probe = (): unknown =>
    types.isDataView(view) ? slot(DataView, 'byteLength', view) : Uint8Array.prototype.keys.call(view);
  return attempt(probe) === undefined;
}

/** Returns the view's type. */
export function shipView(walk: Walk, node: Node, base: string | undefined): string {
  const view = node.source as object;
  const family = types.isDataView(view) ? DataView : TypedArray;
  const tag = family === DataView ? 'DataView' : slot<string>(TypedArray, Symbol.toStringTag, view);
  const type = base === 'Buffer' ? base : tag;
  const buffer = slot<Resizable>(family, 'buffer', view);
  if (types.isSharedArrayBuffer(buffer) && !walk.options.luggage?.sharesMemory) {
    throw wrongType(node, `${type} on a SharedArrayBuffer`, FIXES.memory);
  }
  if (buffer.resizable && isOutOfBounds(view)) {
    const problem = `is out of the bounds of its buffer, which has shrunk to ${buffer.byteLength} bytes`;
    throw cannotTravel(node, problem, 'grow the buffer again, or make a new view of what is left.');
  }
  const byteLength = (): number => slot(family, 'byteLength', view);
  const offset = attempt(() => slot<number>(family, 'byteOffset', view)) ?? 0;
  const length = attempt(() => slot<number>(family, family === DataView ? 'byteLength' : 'length', view)) ?? 0;
  const unit = (Reflect.get(globalThis, tag) as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT ?? 1;
  const tracks =
    buffer.resizable && type !== 'Buffer' && tracksLength(buffer, byteLength, offset + length * unit, unit);

  const isPooled = type === 'Buffer' && buffer.byteLength === Buffer.poolSize && length < Buffer.poolSize / 2;
  node.kind = 'view';
  node.args = [type, isPooled ? undefined : walk.whole(buffer, node, BUFFER), offset, tracks ? undefined : length];
  if (isPooled) walk.linked.push(node);
  shipProperties(walk, node, keysAfterElements(view, family === DataView ? 0 : length, true));
  return type;
}

/**
 * Small Buffers are cut from a pool that also holds other people's data. Unless code reached the pool itself, each gets
 * a buffer of just its own bytes, which it shares with those that it overlaps.
 */
export function settlePooledBuffers(walk: Walk): void {
  const pools = new Map<ArrayBufferLike, Node[]>();
  for (const node of walk.linked.filter(({ kind }) => kind === 'view')) {
    const { buffer } = node.source as Buffer;
    const whole = walk.nodes.get(buffer);
    if (whole?.kind === 'buffer') node.args[1] = whole;
    else if (!pools.get(buffer)?.push(node)) pools.set(buffer, [node]);
  }
  for (const [pool, views] of pools) {
    let [start, end, part] = [0, -1, createNode('buffer')];
    for (const view of views.sort((a, b) => Number(a.args[2]) - Number(b.args[2]))) {
      const [, , offset, length] = view.args as number[];
      if (offset >= end) [start, part] = [offset, Object.assign(createNode('buffer'), { from: view })];
      end = Math.max(end, offset + length);
      part.args = [new Uint8Array(pool, start, end - start)];
      view.args.splice(1, 2, part, offset - start);
    }
  }
}
