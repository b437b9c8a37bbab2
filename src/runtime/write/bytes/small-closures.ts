// An arrow that captures only primitives gives the same bytes each time, but for those values. So once the walk has
// packed one, the others of its definition are written with no walk.
import { references } from '../../find/references/table';
import { updateReferences } from '../../find/references';
import { checksum, portableCrc32, SHORT } from '../../format/checksum';
import type { FunctionDefinition } from '../../format/definition';
import { NONE } from '../../format/node-kinds';
import { FIRST_VERSION, HAS_CODE, Part, Step, Tag, VERSION_AT } from '../../format/payload';
import { readsOnlyConstants } from '../../format/simple-arrow';
import type { Template } from '../../format/template';
import { Node } from '../../graph/nodes';
import type { Graph } from '../../graph/walk';
import { journal } from '../../journal/setup';
import { parseDefinition } from '../../marking/parse';
import { store } from '../../marking/store';
import { openPayload, sealPayload, withChecksum } from './header';
import { isPrimitive, writeCreation } from './steps';
import { Writer } from './writer';

interface Packer {
  template: Template;
  /** The step that creates the function. */
  creation: Uint8Array;
  /** All of a payload that comes before the captures' values, and the checksum so far. */
  opening: Uint8Array;
  sum: number;
}

/** By definition. A definition that no packer can serve has `null`. */
const packers = new WeakMap<FunctionDefinition, Packer | null>();

const TOO_LARGE = new Error('over maxBytes');
const tooLarge = (): Error => TOO_LARGE;

function hasOwnConstant(fn: object, key: string, value: unknown): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(fn, key);
  return !!descriptor && descriptor.value === value && descriptor.writable === false && !descriptor.enumerable;
}

/** Whether the function is as the language made it, so that its template says all. */
const isUntouched = (fn: object, { name, length }: Template): boolean =>
  Object.getPrototypeOf(fn) === Function.prototype &&
  Object.isExtensible(fn) &&
  Reflect.ownKeys(fn).length === 2 &&
  hasOwnConstant(fn, 'name', name) &&
  hasOwnConstant(fn, 'length', length);

function openingOf({ captures }: Template, creation: Uint8Array): Uint8Array {
  const out = openPayload(Infinity, tooLarge);
  out.raw(creation);
  if (captures) {
    out.byte(Step.Fill | Part.Items);
    out.count(0);
    out.count(captures.length);
  }
  return sealPayload(out, FIRST_VERSION, HAS_CODE);
}

/** Call this with a graph that the walk has built. */
export function learnPacker({ root, walk }: Graph): void {
  const code = root instanceof Node ? walk.parts.get(root)?.code : undefined;
  if (!code?.template || packers.has(code.definition)) return;
  const { definition, template, node } = code;
  if (!readsOnlyConstants(definition)) return void packers.set(definition, null);
  if (template.name === undefined || template.length === undefined) return;
  const out = new Writer(Infinity, tooLarge);
  writeCreation(out, node.args[0] as string);
  const creation = out.finish();
  const opening = openingOf(template, creation);
  packers.set(definition, { template, creation, opening, sum: checksum(opening, VERSION_AT) });
}

function write(
  { template: { captures = NONE }, opening, sum }: Packer,
  scope: Record<string, unknown>,
  maxBytes: number,
): Uint8Array | undefined {
  const out = new Writer(maxBytes, tooLarge);
  out.raw(opening);
  for (let index = 0; index < captures.length; index++) {
    const value = scope[captures[index]];
    if (!isPrimitive(value)) return undefined;
    out.primitive(value);
  }
  out.byte(Step.End);
  out.byte(Tag.Node);
  out.count(0);
  out.count(0);
  const payload = out.finish();
  const isShort = payload.length - opening.length < SHORT;
  return withChecksum(payload, isShort ? portableCrc32(payload, opening.length, sum) : checksum(payload, VERSION_AT));
}

/** The bytes that the walk would give. Nothing, if this closure needs the walk, or if the walk would refuse it. */
export function packSmallClosure(fn: object, maxBytes: number, writeWith = write): Uint8Array | undefined {
  const mark = store.markOf(fn);
  if (mark?.kind !== 'function' || journal.histories.size > 0 || journal.hasDecorations) return undefined;
  const definition = parseDefinition<FunctionDefinition>(mark.definition);
  const packer = packers.get(definition);
  if (!packer) return undefined;
  updateReferences();
  if (references.has(fn) || !isUntouched(fn, packer.template)) return undefined;
  try {
    const scope = mark.scope?.() ?? {};
    const isSloppy = !!definition.sloppy && !scope['use strict'];
    return isSloppy === !!packer.template.sloppy ? writeWith(packer, scope, maxBytes) : undefined;
  } catch {
    return undefined;
  }
}
