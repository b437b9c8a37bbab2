// A value as bytes or as source, by the walk.
import { encode } from './write/bytes/encode';
import { learnPacker, packSmallClosure } from './write/bytes/small-closures';
import { packSmallCall, packSmallResult } from './write/bytes/small-calls';
import type { Allocate } from './write/bytes/writer';
import { HAS_CODE, VERSION_AT } from './format/payload';
import { PlainLists } from './write/bytes/plain-lists';
import type { Usage } from './format/definition';
import { buildGraph } from './pack/build-graph';
import type { Graph } from './graph/walk';
import { importsOf } from './pack/imports';
import type { Node } from './graph/nodes';
import { replyClassesOf } from './pack/reply-classes';
import { captureSizes } from './graph/sizes';
import { KnownClasses } from './describe/class-copies';
import { WHOLE } from './format/usages';
import type { Walk } from './graph/walk';
import { lacksEntriesFor } from './describe/weak-collections';
import type { Luggage } from './marking/transfer';
import { DEFAULT_MAX_BYTES, type Inspection, type PackOptions } from './common/options';
import { offerCodecs } from './package-values/reply-codecs';
import { WAYS } from './pack/ways';
import { withSetup, type WithSetup } from './setup/sending';
import { withSourceSetup } from './setup/sending/source';
import type { Unpacked } from './unpacker';

export interface Packed {
  bytes: Uint8Array;
  /** Whether the payload holds a function or a class, and so whether it holds an instance of a project class. */
  holdsCode: boolean;
  /** Whether some object, function or class is in both payloads. Unpacked apart, they would each have their own. */
  overlaps(other: Packed): boolean;
  /** For `overlaps`. In a `WeakMap` they and all their values would outlive a collection of the young generation. */
  walks?: Walk[];
  imports(): [module: string, folder: string][];
  /** For `UnpackReplyOptions.classes`. */
  classes: readonly object[];
  /** The fingerprint of its set-up, or empty. A thread that has run only payloads with one fingerprint fits them all. */
  setup: string;
}

export interface PackReplyOptions extends PackOptions {
  /** Classes that came from the other side. They are referred to, not sent back. */
  classes?: Unpacked['classes'];
  /** Gathers the buffers that travel beside the payload. */
  luggage?: Luggage;
  expectsReply?: boolean;
  allocate?: Allocate;
  /** The value is a pool's own record: `{ fn, arguments }`, or an outcome. A small one needs no walk. */
  form?: 'call' | 'outcome';
}

export interface ToSourceOptions {
  imports?: false;
  /** Of an object, only these methods and what they need travel. */
  methods?: string[];
}

function graphOf(value: unknown, options: PackReplyOptions = {}): Graph {
  const { maxBytes = DEFAULT_MAX_BYTES, classes, luggage, expectsReply } = options;
  if (typeof maxBytes !== 'number' || !(maxBytes >= 0)) {
    throw new TypeError(`maxBytes must be a number of bytes, but it is ${String(maxBytes)}.`);
  }
  const known = classes?.length ? new KnownClasses(classes) : undefined;
  const addToRoot = expectsReply ? offerCodecs : undefined;
  // Workers are upgraded first, so a reply to another process may go to a release that reads no table.
  const createShortcut = (room: number): PlainLists => new PlainLists(room, !classes || !!luggage?.sharesMemory);
  return buildGraph(value, { maxBytes, ways: WAYS, known, luggage, createShortcut, addToRoot });
}

/** A reply carries no set-up: the other side did it in the first place. */
function prepare(value: unknown, options: PackReplyOptions = {}): WithSetup {
  const graph = graphOf(value, options);
  if (options.classes) return { graph, classes: [], walks: [graph.walk] };
  return withSetup(value, graph, (root, classes) => graphOf(root, { ...options, classes }));
}

export function pack(value: unknown, options?: PackReplyOptions): Uint8Array {
  const isBareClosure = typeof value === 'function' && options === undefined;
  const bytes = isBareClosure && packSmallClosure(value, DEFAULT_MAX_BYTES);
  if (bytes) return bytes;
  // Even a reply that names no class must take note of them, for the twins that later payloads will bring.
  if (options?.form === 'outcome' && !options.classes?.length && 'result' in (value as object)) {
    const small = packSmallResult((value as { result: unknown }).result, DEFAULT_MAX_BYTES, options);
    if (small) return small;
  }
  const { graph, section } = prepare(value, options);
  if (isBareClosure) learnPacker(graph);
  return encode(graph, undefined, section, options?.allocate);
}

const objectCount = ({ nodes, shortcut }: Walk): number => nodes.size + (shortcut?.ids.size ?? 0);

function overlap(one: Walk, other: Walk): boolean {
  if (lacksEntriesFor(one, other) || lacksEntriesFor(other, one)) return true;
  const [few, many] = objectCount(one) < objectCount(other) ? [one, other] : [other, one];
  const isHeld = (value: unknown): boolean =>
    !!(many.nodes.get(value as object)?.source || many.shortcut?.ids.has(value));
  for (const { source } of few.nodes.values()) if (source && isHeld(source)) return true;
  for (const value of few.shortcut?.ids.keys() ?? []) if (isHeld(value)) return true;
  return false;
}

const none = (): never[] => [];
const never = (): boolean => false;

export function packTracked(value: unknown, options: PackReplyOptions = {}): Packed {
  const call = options.form === 'call' ? (value as { fn: object; arguments: unknown[] }) : undefined;
  const small = call && packSmallCall(call.fn, call.arguments, options.maxBytes ?? DEFAULT_MAX_BYTES, options);
  if (small) return { bytes: small, holdsCode: true, classes: [], setup: '', imports: none, overlaps: never };
  const prepared = prepare(value, { ...options, expectsReply: true });
  const { graph, section } = prepared;
  if (call) learnPacker({ root: graph.walk.nodes.get(call.fn), walk: graph.walk });
  let classes: Node[] = [];
  const bytes = encode(graph, () => (classes = replyClassesOf(graph.walk)), section, options.allocate);
  return {
    bytes,
    holdsCode: bytes[VERSION_AT + 1] === HAS_CODE,
    classes: [...classes.map(({ source }) => source as object), ...prepared.classes],
    setup: section?.fingerprint ?? '',
    walks: prepared.walks,
    imports: () => prepared.walks.flatMap(importsOf),
    overlaps: (other) => prepared.walks.some((own) => other.walks?.some((walk) => overlap(own, walk))),
  };
}

export function toSource(value: unknown, { imports, methods }: ToSourceOptions = {}): string {
  const usage: Usage | undefined =
    methods && typeof value === 'object' ? { members: methods.map((name) => [name, { call: true }]) } : undefined;
  const { whyNotInPage, writeSource } = require('./write/source/write') as typeof import('./write/source/write');
  const whyNotImported = imports === false ? whyNotInPage : undefined;
  const walk = (root: unknown, used?: Usage): Graph =>
    buildGraph(root, { maxBytes: DEFAULT_MAX_BYTES, ways: WAYS, imports, whyNotImported }, used);
  const graph = walk(value, usage);
  const prepared = withSourceSetup(graph, [value, usage ?? WHOLE], walk, imports === false);
  return prepared ? `(${writeSource(prepared)}).value` : writeSource(graph);
}

export function inspect(value: unknown): Inspection {
  const {
    graph,
    section,
    walks: [first],
  } = prepare(value, { maxBytes: Infinity });
  // The shortcut keeps no record of what each element costs.
  const walk = first.shortcut || section ? buildGraph(value, { maxBytes: Infinity, ways: WAYS }).walk : first;
  return { bytes: encode(graph, undefined, section).length, captures: captureSizes(walk) };
}
