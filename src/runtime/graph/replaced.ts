// A slice has what today's method needs. If shipped code can put another in its place, on a parent or on the object
// that it is borrowed from, that one may need anything:
//
//   function patch() { Shape.prototype.area = function () { return this.other; }; }
//   () => { patch(); return square.area(); }
import { types } from 'node:util';
import { parentOf } from './lineage';
import type { Node } from './nodes';
import type { Trail } from './trail';
import type { Walk } from './walk';

/** What is found under `key`, from `start` upwards, runs with the receiver as `this`. */
export interface Lookup {
  start: object;
  key: string | symbol;
  receiver: Node;
  trail: Trail;
}

/** Writes to `this` are left out: constructors are full of them, and those on a known receiver have a usage. */
const NAMED_WRITE = /(?<!\bthis)\.([\p{ID_Continue}$]+)\s*(?:\|\||&&|\?\?)?=(?![=>])/gu;
const UNNAMED_WRITE = /\b(?:Object|Reflect)\.(?:assign|set|setPrototypeOf|definePropert(?:y|ies))\b|\]\s*=(?![=>])/;

function mayBeReplaced(walk: Walk, { start, key }: Lookup, code: () => string): boolean {
  for (let link: object | null = start; link && !types.isProxy(link); link = parentOf(link)) {
    const node = walk.nodes.get(link);
    const parts = node && walk.parts.get(node);
    if (parts?.written?.has(key)) return true;
    if (node?.extent === 'whole') {
      if ([...code().matchAll(NAMED_WRITE)].some(([, name]) => name === key)) return true;
      // Every instance brings its prototypes whole, which gives no code a hold on them.
      const isHeld = walk.escaped?.has(node) || (!parts?.isComplete && typeof link !== 'function');
      if (isHeld && UNNAMED_WRITE.test(code())) return true;
    }
    if (Object.hasOwn(link, key)) break;
  }
  return false;
}

/** Returns whether any receiver became whole. */
export function widenForReplacements(walk: Walk): boolean {
  if (walk.lookups.length === 0) return false;
  let text: string | undefined;
  const code = (): string => (text ??= walk.codes.map((it) => it.text).join('\n'));
  const due = walk.lookups.filter((lookup) => lookup.receiver.extent === 'slice' && mayBeReplaced(walk, lookup, code));
  for (const { receiver, trail } of due) walk.makeWhole(receiver, trail, undefined);
  return due.length > 0;
}
