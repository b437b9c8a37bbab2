// A slice has what today's method needs. If shipped code can put another in its place, on a parent or on the object
// that it is borrowed from, that one may need anything:
//
//   function patch() { Shape.prototype.area = function () { return this.other; }; }
//   () => { patch(); return square.area(); }
import { isNeutral, parentOf } from '../find/class-chain';
import type { Lookup } from '../graph/pending';
import { WHOLE } from '../format/usages';
import type { Walk } from '../graph/walk';
import { types } from '../platform';

/** Writes to `this` are left out: constructors are full of them, and those on a known receiver have a usage. */
const NAMED_WRITE = /(?<!\bthis)\.([\p{ID_Continue}$]+)\s*(?:\|\||&&|\?\?)?=(?![=>])/gu;
const UNNAMED_WRITE = /\b(?:Object|Reflect)\.(?:assign|set|setPrototypeOf|definePropert(?:y|ies))\b|\]\s*=(?![=>])/;

const DEFINITION = /\b(?:setPrototypeOf|definePropert(?:y|ies)|__define[GS]etter__)\b/;
const WRITE_TO_PROTOTYPE =
  /\b(?:definePropert(?:y|ies)|assign)\((?:(?:Object|Array|Map|Set|Date|Error)\.prototype|[^,]*(?:getPrototypeOf|__proto__))\b/;

/** What the text of all the shipped code says of its writes. */
interface Writes {
  names: Set<string | symbol>;
  hasUnnamed: boolean;
  definesProperties: boolean;
  /** As a polyfill does. */
  definesOnPrototype: boolean;
}

function writesIn(text: string): Writes {
  return {
    names: new Set(Array.from(text.matchAll(NAMED_WRITE), ([, name]) => name)),
    hasUnnamed: UNNAMED_WRITE.test(text),
    definesProperties: DEFINITION.test(text),
    definesOnPrototype: WRITE_TO_PROTOTYPE.test(text),
  };
}

function mayBeReplaced(walk: Walk, { start, key, isCall, isPassed }: Lookup, writes: () => Writes): boolean {
  // Nothing records the writes to an object that travels whole.
  if (isPassed && walk.nodes.get(start)?.extent === 'whole') return true;
  for (let link: object | null = start; link && !types.isProxy(link); link = parentOf(link)) {
    const node = walk.nodes.get(link);
    const parts = node && walk.parts.get(node);
    if (isCall && parts?.written?.has(key)) return true;
    if (node?.extent === 'whole') {
      if (isCall && writes().names.has(key)) return true;
      // Every instance brings its prototypes whole, which gives no code a hold on them.
      const isHeld = walk.escaped?.has(node) || (!parts?.isComplete && typeof link !== 'function');
      if (isHeld && (isCall ? writes().hasUnnamed : writes().definesProperties)) return true;
    }
    if (Object.hasOwn(link, key)) break;
    if (isNeutral(link) && !(key in link) && ((isCall && writes().names.has(key)) || writes().definesOnPrototype)) {
      return true;
    }
  }
  return false;
}

/** Returns whether any receiver became whole. */
export function widenForReplacements(walk: Walk): boolean {
  if (walk.lookups.length === 0) return false;
  let found: Writes | undefined;
  const writes = (): Writes => (found ??= writesIn(walk.codes.map((it) => it.text).join('\n')));
  const due = walk.lookups.filter(
    (lookup) => lookup.receiver.extent === 'slice' && mayBeReplaced(walk, lookup, writes),
  );
  for (const { receiver, trail, isPassed } of due) {
    if (isPassed) walk.use(receiver.source, WHOLE, trail);
    else walk.makeWhole(receiver, trail, undefined);
  }
  return due.length > 0;
}
