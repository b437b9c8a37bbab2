// How large a payload may be, and the refusals past that.
import { EncloseError } from '../common/error';
import { heapLimit } from '../platform';
import type { Node } from './nodes';
import { captureOf, captureSizes, type Found } from './sizes';
import type { Trail } from './trail';

export const MAX_OBJECTS = 5_000_000;
/** However low `maxBytes` is, the walk goes this far, so that the error can name the largest captures. */
export const MIN_SLOTS = 1_000_000;
/** The walk's own memory for each object, with room for the object itself and for the collector. */
const HEAP_BYTES_PER_OBJECT = 640;
/** Any heap has room for these, so most programs never load `node:v8`. */
const FEW_OBJECTS = 20_000;
const LISTED_CAPTURES = 5;
const SAMPLE_STEP = 101;

const LESS = 'capture only the part that the closure needs, or load the data on the worker with perWorker(() => …)';

let roomForObjects: number | undefined;

/** Running out of memory ends the process, so a small heap lowers the limit. */
function maxObjects(): number {
  return Math.min(MAX_OBJECTS, Math.floor(heapLimit() / HEAP_BYTES_PER_OBJECT));
}

export const areTooMany = (objects: number): boolean =>
  objects > FEW_OBJECTS && objects > (roomForObjects ??= maxObjects());

const count = (value: number): string => value.toLocaleString('en-US');

function overLimit(limit: string, captures: [path: string, size: string][], fix: string): EncloseError {
  const largest = captures.slice(0, LISTED_CAPTURES);
  const heading = largest.length > 0 ? ' Its largest captures, as far as they were counted:' : '';
  const lines = [
    `The payload is over the limit of ${limit}.${heading}`,
    ...largest.map(([path, size]) => `  ${path}: ${size}`),
    `Fix: ${LESS}, or ${fix}.`,
  ];
  return new EncloseError('payload-too-large', lines.join('\n'), { path: largest[0]?.[0] });
}

export function tooLarge(found: Found & { options: { maxBytes: number } }, unwalked?: [Node, number]): EncloseError {
  const sizes = captureSizes(found, unwalked).map(({ path, bytes }): [string, string] => [
    path,
    `${count(bytes)} bytes`,
  ]);
  return overLimit(`${count(found.options.maxBytes)} bytes`, sizes, 'raise maxBytes');
}

/** The heap may be nearly full by now, so only a sample of the objects is traced to its captures. */
export function tooManyObjects(found: Found): EncloseError {
  const [counts, known] = [new Map<string, number>(), new Map<Trail, string>()];
  let index = 0;
  for (const node of found.nodes.values()) {
    const path = ++index % SAMPLE_STEP === 0 && captureOf(node, known);
    if (path) counts.set(path, (counts.get(path) ?? 0) + SAMPLE_STEP);
  }
  const sizes = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([path, objects]): [string, string] => [path, `about ${count(objects)} objects`]);
  const limit = maxObjects();
  const fix = limit < MAX_OBJECTS ? 'send it in batches, or raise --max-old-space-size' : 'send it in batches';
  return overLimit(`${count(limit)} objects${limit < MAX_OBJECTS ? ' that this heap has room for' : ''}`, sizes, fix);
}
