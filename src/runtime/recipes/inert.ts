// Whether running one of the project's functions once more is something that nobody could notice.
import type { Usage } from '../format/definition';
import { readCode } from '../graph/shipped-code';
import { Node } from '../graph/nodes';
import { extend } from '../graph/trail';
import { findDescriptor } from '../marking/copies';
import { isObject, store } from '../marking/store';
import { attempt, isNative } from '../find/references/table';
import { entriesOf } from './anatomy';
import { formOf } from './arguments';

/** Code that may change an object: it assigns to a member, or calls a built-in's mutator. */
export const CHANGES_OBJECTS =
  /(?:\.[\p{ID_Continue}$#]+|\])\s*(?:(?:[-+*/%&|^?]{1,2}|<<|>>>?)?=(?![=>])|\+\+|--)|(?:\+\+|--)\s*[\p{ID_Continue}$]+[.[]|\bdelete\b|\.(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|clear|set\w*|assign|definePropert\w+)\(/u;

const REACHES_THE_WORLD =
  /\b(?:console|process|globalThis|global|window|document|fetch|Date|performance|crypto|random|await|set(?:Timeout|Interval|Immediate))\b/;

const MAX_CHECKED = 100_000;

function isData(value: unknown): boolean {
  const seen = new Set([value]);
  for (const item of seen) {
    if (!isObject(item)) continue;
    if (!formOf(item) || seen.size > MAX_CHECKED) return false;
    if (!ArrayBuffer.isView(item)) for (const held of [...Object.values(item), ...entriesOf(item)]) seen.add(held);
  }
  return true;
}

export function isInert(start: object): boolean {
  const functions = new Set([start]);
  let holdsData = false;
  let text = '';

  function isOnlyRead(value: unknown, usage: Usage): boolean {
    if (usage.write) return false;
    if (!isObject(value)) return true;
    const isRun = usage.call || usage.construct || usage.whole;
    if (typeof value === 'function' && isRun) {
      return isNative(value) || (!!store.markOf(value) && !!functions.add(value));
    }
    const hasCalls = usage.members?.some(([, member]) => member.call);
    if (usage.whole || usage.receiverOf || hasCalls) {
      holdsData = true;
      if (!isData(value)) return false;
    }
    return (usage.members ?? []).every(([key, member, classId]) => {
      const descriptor = findDescriptor(value, key);
      const isMutator = member.call && (key === 'add' || !isNative(descriptor?.value));
      return !classId && !descriptor?.get && !isMutator && isOnlyRead(descriptor?.value, member);
    });
  }

  for (const fn of functions) {
    const code = attempt(() => readCode(new Node('function', fn), extend(undefined, undefined)));
    if (!code || code.definition.super || code.parentClass) return false;
    const { definition, scope } = code;
    text += `${code.text}\n`;
    if (definition.form === 'arrow' && definition.this && !isOnlyRead(scope.this, definition.this)) return false;
    for (const capture of definition.captures) {
      if (capture.kind === 'self') continue;
      if (!('usage' in capture) || capture.kind === 'module') return false;
      const held = scope[capture.name];
      const isBehindReader = capture.kind === 'shared' || capture.late;
      const read = attempt(() => [isBehindReader ? (held as [() => unknown])[0]() : held]);
      if (!read || !isOnlyRead(read[0], capture.usage)) return false;
    }
  }
  return !REACHES_THE_WORLD.test(text) && !(holdsData && CHANGES_OBJECTS.test(text));
}
