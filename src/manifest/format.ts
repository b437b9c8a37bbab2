import type { Manifest } from './types';

/** The manifest, its list of closures, a closure, and a closure's lists are spread over lines. */
const SPREAD_DEPTH = 4;

/** JSON with one capture to a line, so that a review shows a new capture as one added line. */
export const formatManifest = (manifest: Manifest): string => `${format(manifest, 0)}\n`;

const CLOSURE_DEPTH = 2;
const closureTexts = new WeakMap<object, string>();

function format(value: unknown, depth: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (depth !== CLOSURE_DEPTH) return formatItems(value, depth);
  if (!closureTexts.has(value)) closureTexts.set(value, formatItems(value, depth));
  return closureTexts.get(value)!;
}

function formatItems(value: object, depth: number): string {
  const isList = Array.isArray(value);
  const [open, close] = isList ? '[]' : '{}';
  const items = Object.entries(value).map(([key, item]) => (isList ? '' : `"${key}": `) + format(item, depth + 1));
  if (items.length === 0) return open + close;
  if (depth >= SPREAD_DEPTH) return isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  const indent = '  '.repeat(depth);
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}
