// Packs steps one by one. A step that cannot travel is left out, with a warning.
import { encode } from '../../write/bytes/encode';
import { buildGraph } from '../../pack/build-graph';
import type { Node } from '../../graph/nodes';
import { isRefusal } from '../../graph/refusals';
import { chainOf } from '../../graph/trail';
import type { Walk, WalkOptions } from '../../graph/walk';
import { store } from '../../marking/store';
import { WAYS } from '../../pack/ways';
import { nameOf } from '../../find/references/table';
import type { Entry } from '../../journal/setup';
import { digest } from '../section';
import type { Place } from '../../format/setup-site';
import type { Step } from '../steps';
import type { Uses } from '../../journal/subjects';
import { warnOfLostSetup } from '../warn';
import { decorationStepOf } from './decorations';
import { sharedNodes, watchCaptures } from './sharing';
import { liveDescriptorOf, stepOf } from './step-of';

export interface PackedStep {
  step: Step;
  bytes: Uint8Array;
  /** Of the bytes. */
  hash: string;
  uses: Uses;
  /** Absent if it holds none of the project's objects, and so shares nothing. */
  walk?: Walk;
  /** What later graphs can refer to, in the order in which the worker lists it. */
  shared: object[];
  /** The values of earlier steps that it refers to. */
  refers: object[];
}

export const UNLIMITED: WalkOptions = { maxBytes: Infinity, ways: WAYS };

export const ON_THE_WORKER =
  'do that set-up inside the closure, or in a perWorker(() => …) that the closure calls first.';

export const usesOf = ({ modules, codes, hasLoader }: Walk): Uses => ({
  modules,
  codes: codes.map(({ text }) => text),
  hasLoader,
});

/** Numbers the known values as the walk meets them, so that the bytes do not depend on those that it does not. */
function numberedOnUse(available: ReadonlyMap<object, unknown>, used: object[]): WalkOptions['known'] {
  const numbers = new Map<object, number>();
  const get = (value: object): number | undefined => {
    if (available.has(value) && !numbers.has(value)) numbers.set(value, used.push(value) - 1);
    return numbers.get(value);
  };
  return { get, has: (value) => available.has(value) };
}

function packStep(step: Step, available: ReadonlyMap<object, unknown>): [PackedStep, Walk] {
  const refers: object[] = [];
  const graph = buildGraph(step, { ...UNLIMITED, known: numberedOnUse(available, refers) });
  const { walk } = graph;
  let shared: object[] = [];
  const bytes = encode(graph, () => {
    const nodes = sharedNodes(walk);
    shared = nodes.map(({ source }) => source as object);
    return nodes;
  });
  return [{ step, bytes, hash: digest(bytes), uses: usesOf(walk), walk, shared, refers }, walk];
}

function tolerantly<T>(place: Place, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const problem = error.message.split('\n')[0].replace(/^(?:`[^`]*`|The value) /, '');
    return void warnOfLostSetup(place, `it needs a value that ${problem}`, ON_THE_WORKER);
  }
}

const PURE_GLOBALS = /^(?:Math|JSON|Number|String|Array|Date|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI\w*)$/;

/** The general rule vouches for the package alone. A function of Node's among the arguments may be an action. */
function handsOverForeignFunction({ nodes }: Walk): boolean {
  return [...nodes].some(([value, node]) => {
    if (typeof value !== 'function' || node.extent !== 'reference' || /^[A-Z]/.test(nameOf(value))) return false;
    let owner = node;
    while (owner.kind === 'member') owner = owner.args[0] as Node;
    const isPlatforms =
      owner.kind === 'global' ? !PURE_GLOBALS.test(String(owner.args[0])) : String(owner.args[0]).startsWith('node:');
    return isPlatforms && chainOf(node).length <= 1;
  });
}

const unchanging = new WeakMap<Entry, { packed: PackedStep; isCurrent(): boolean }>();

const isSameDescriptor = (a: PropertyDescriptor = {}, b: PropertyDescriptor = {}): boolean =>
  Object.is(a.value, b.value) && a.get === b.get && a.set === b.set && a.configurable === b.configurable;

/** Whether packing the entry again would give this very step. */
export function isStillPacked(entry: Entry, packed: PackedStep): boolean {
  const known = unchanging.get(entry);
  return known?.packed === packed && known.isCurrent();
}

/** Most steps hold only data and references. Those are packed once. */
export function packEntry(entry: Entry, available: ReadonlyMap<object, unknown>): PackedStep | undefined {
  const known = unchanging.get(entry);
  if (known?.isCurrent()) return known.packed;
  const { place, settled } = entry;
  const [packed, walk] = tolerantly(place, () => packStep(stepOf(entry), available)) ?? [];
  if (!packed || !walk) return undefined;
  if (place.guessed && handsOverForeignFunction(walk)) {
    return void warnOfLostSetup(place, "it was given one of Node's functions, which may act", ON_THE_WORKER);
  }
  const hasSameCaptures = packed.refers.length === 0 && watchCaptures(walk);
  if (!hasSameCaptures) return packed;
  packed.walk = undefined;
  const descriptor = liveDescriptorOf(entry);
  const isCurrent = (): boolean =>
    entry.settled === settled && isSameDescriptor(descriptor, liveDescriptorOf(entry)) && hasSameCaptures();
  unchanging.set(entry, { packed, isCurrent });
  return packed;
}

export function placeOfClass(holder: object): Place {
  const mark = store.markOf(holder);
  const at = mark?.kind === 'class' && 'at' in mark.owner.definition ? mark.owner.definition.at : nameOf(holder);
  return { at, label: `The decoration of ${nameOf(holder) || 'a class'}` };
}

export function packDecorations(holder: object, available: ReadonlyMap<object, unknown>): PackedStep | undefined {
  const place = placeOfClass(holder);
  const step = decorationStepOf(holder);
  if (!step) return undefined;
  try {
    return packStep(step, available)[0];
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  const canTravel = (value: unknown, label: string, at = place.at): boolean =>
    !!tolerantly({ at, label }, () => buildGraph(value, UNLIMITED));
  const rest = decorationStepOf(holder, canTravel);
  return rest && tolerantly(place, () => packStep(rest, available)[0]);
}
