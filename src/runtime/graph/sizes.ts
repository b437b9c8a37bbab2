// What each capture costs. The figures are estimates, so that they can be had for a payload that is never written.
import type { Inspection } from '../common/options';
import { Bytes } from '../platform';
import { Node, type Key, type Value } from './nodes';
import { pathOf, startsPath, type Trail } from './trail';
import type { Parts } from './parts';

/** What a walk has found so far. */
export interface Found {
  nodes: ReadonlyMap<unknown, Node>;
  parts: ReadonlyMap<Node, Parts>;
  primitives: [Trail, Value][];
  shortcut?: { sizes: ReadonlyMap<Node, number> };
}

const MAX_PATH_STEPS = 8;
const LONG_TEXT = 10_000;

function sizeOfValue(value: Value): number {
  if (typeof value === 'string') return 2 + (value.length > LONG_TEXT ? value.length : Bytes.byteLength(value));
  if (typeof value === 'bigint') return 2 + value.toString(16).length;
  if (typeof value === 'number') return (value | 0) !== value ? 9 : value >= 0 && value < 200 ? 1 : 4;
  if (!(value instanceof Node)) return ArrayBuffer.isView(value) ? 2 + value.length : 1;
  // A node with no source is counted here, as the walk has no record of it.
  return 2 + (value.source || value.extent === 'reference' || value.kind === 'private-scope' ? 0 : sum(value.args));
}

const sum = (values: Value[]): number => values.reduce<number>((total, value) => total + sizeOfValue(value), 0);

function sizeOfNode(found: Found, node: Node, shapes: Set<Key[]>): number {
  const keys = shapes.has(node.keys) ? 0 : sum(node.keys);
  shapes.add(node.keys);
  const code = found.parts.get(node)?.code;
  const unwritten = code && typeof node.args[0] !== 'string' ? code.text.length : 0;
  // The primitives in slices and among captures have paths of their own.
  const held = node.extent === 'whole' && !code ? sum(node.items) + sum(node.values) : 0;
  const hidden = node.extent === 'whole' ? sum(node.brands?.flatMap(({ fields }) => fields) ?? []) : 0;
  return 4 + keys + unwritten + held + hidden + sum(node.args) + (found.shortcut?.sizes.get(node) ?? 0);
}

/** The capture that a node belongs to: all that is inside a whole value counts towards it. */
export function captureOf(node: Trail, known: Map<Trail, string>): string {
  const inside: Trail[] = [];
  let top = node;
  for (let link: Trail | undefined = node; link && !known.has(top); link = link.from) {
    // Packed data has no captures, so its own members stand for them.
    if (link instanceof Node && link.from) inside.push((top = link));
    if (startsPath(link.step)) break;
  }
  const path = known.get(top) ?? pathOf(top, MAX_PATH_STEPS);
  for (const link of inside) known.set(link, path);
  return path;
}

export function captureSizes(found: Found, unwalked?: [Node, number]): Inspection['captures'] {
  const sizes = new Map<string, number>();
  const add = (path: string, bytes: number): unknown => path && sizes.set(path, (sizes.get(path) ?? 0) + bytes);
  const [known, shapes] = [new Map<Trail, string>(), new Set<Key[]>()];
  for (const node of new Set(found.nodes.values())) {
    const isPassedThrough = node.extent === 'slice' && found.parts.get(node)?.isRead && !found.parts.get(node)?.code;
    if ((!isPassedThrough && node.kind !== 'prototype') || node.extent === 'whole') {
      add(captureOf(node, known), sizeOfNode(found, node, shapes));
    }
    if (node.from || node.extent !== 'whole' || node.kind === 'function') continue;
    node.keys.forEach((key, index) => {
      const value = node.values[index];
      if (typeof key === 'string' && !(value instanceof Node)) {
        add(pathOf({ from: undefined, step: key }), sizeOfValue(value));
      }
    });
  }
  const primitives = new Map(found.primitives.map(([trail, value]) => [pathOf(trail, MAX_PATH_STEPS), value]));
  for (const [path, value] of primitives) add(path, sizeOfValue(value));
  if (unwalked) add(captureOf(unwalked[0], known), unwalked[1]);
  const captures = Array.from(sizes, ([path, bytes]) => ({ path, bytes }));
  return captures.sort((a, b) => b.bytes - a.bytes || (a.path < b.path ? -1 : 1));
}
