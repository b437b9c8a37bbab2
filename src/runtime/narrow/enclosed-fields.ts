// Enclosed fields: copied at the operator call, and perhaps changed on the object since.
import type { EnclosedField, MemberUsage, Usage } from '../format/definition';
import { findDescriptor, NOT_COPIED } from '../marking/copies';
import { isObject } from '../marking/store';
import { attempt } from '../find/references/table';
import type { Code } from '../graph/shipped-code';
import { wordsOf } from '../graph/shipped-code';
import type { Value } from '../graph/nodes';
import { extend, type Trail } from '../graph/trail';
import type { CallOn } from './members';
import type { Walk } from '../graph/walk';

function isCurrent({ scope, privates }: Code, field: EnclosedField, copy: unknown): boolean {
  if (copy === NOT_COPIED) return true;
  if (field.private) {
    return Object.is(
      copy,
      attempt(() => privates?.reader(field.key)?.(scope.this as object)),
    );
  }
  const descriptor = findDescriptor(scope.this, field.key);
  return !descriptor?.get && Object.is(copy, descriptor?.value);
}

function splice(text: string, fields: EnclosedField[], replace: (name: string, isCalled?: true) => string): string {
  const edits = fields.flatMap(({ name, spans }) =>
    spans.map(([start, end, called]) => ({ start, end, text: replace(name, called) })),
  );
  for (const edit of edits.sort((a, b) => b.start - a.start)) {
    text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  }
  return text;
}

/**
 * A field that still has the copied value is left as `this.key`, so that helpers which write it agree with the closure.
 * The others become captures. Returns what is still needed of `this`.
 */
export function encloseFields(
  walk: Walk,
  code: Code,
  trail: Trail,
  bind: (name: string, value: Value) => void,
  callOn: CallOn,
): Usage | undefined {
  const { definition, copies = [], scope } = code;
  const { fields = [], this: usage } = definition;
  if (!isObject(scope.this)) return usage;
  const receiver = walk.nodeOf(scope.this, trail, undefined);
  const changed = fields.filter((field, index) => !isCurrent(code, field, copies[index]));
  if (changed.length === 0) return usage;

  const words = new Set(wordsOf(splice(code.text, changed, () => ' ')));
  code.text = splice(code.text, changed, (name, isCalled) => (isCalled ? `(${name}?.bind(this))` : name));
  let members = usage?.members ?? [];
  for (const field of changed) {
    const [key, copy] = [field.key, copies[fields.indexOf(field)]];
    const isField = ([name]: MemberUsage): boolean => name === key;
    const here = extend(trail, key);
    code.constants.set(`this.${key}`, copy);
    bind(field.name, walk.use(copy, members.find(isField)?.[1] ?? { whole: true }, here, code));
    const isCalled = typeof copy === 'function' && field.spans.some(([, , called]) => called);
    if (isCalled) callOn(walk, copy, { receiver, trail, user: code }, here);
    if (!words.has(key)) members = members.filter((member) => !isField(member));
  }
  return { ...usage, members };
}
