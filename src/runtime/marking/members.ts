import type { ClassDefinition, MemberDefinition, ObjectDefinition, Scope } from '../format/definition';
import { CLASS_ITSELF, takeOriginals, type Original } from './decorators';
import { takeKey } from './keys';
import { parseDefinition } from './parse';
import { findClass, isObject, store, type AnyFunction, type Owner } from './store';

const slotOf = ({ form }: MemberDefinition): keyof Original => (form === 'get' || form === 'set' ? form : 'value');

/** A legacy decorator of one accessor is also given its twin. */
function decoratedOriginal(members: MemberDefinition[], index: number, originals: Map<number, Original>): unknown {
  const member = members[index];
  for (const [at, original] of originals) {
    const isSameKey = member.key === undefined ? at === index : members[at]?.key === member.key;
    const isSameProperty = isSameKey && members[at].static === member.static;
    if (isSameProperty && original[slotOf(member)]) return original[slotOf(member)];
  }
  return undefined;
}

function markMembers(owner: Owner, home: object, originals?: Map<number, Original>): void {
  const { members } = owner.definition;
  // Backwards, because the last of two members with one key is the one that stands.
  for (let index = members.length - 1; index >= 0; index--) {
    const member = members[index];
    if (member.private) continue;
    const key = member.key ?? takeKey(member.at);
    const found =
      (originals && decoratedOriginal(members, index, originals)) ??
      Object.getOwnPropertyDescriptor(member.static ? owner.value : home, key)?.[slotOf(member)];
    if (typeof found === 'function' && !store.foreign.has(found)) store.stamp(found, { kind: 'member', owner, index });
  }
}

export function markObject(object: object, text: string, scope?: Scope): void {
  markMembers({ definition: parseDefinition<ObjectDefinition>(text), scope, value: object }, object);
}

export function markClass(given: unknown, text: string, scope?: Scope): void {
  const definition = parseDefinition<ClassDefinition>(text);
  const originals = takeOriginals(definition.id);
  const type = originals?.get(CLASS_ITSELF)?.value ?? given;
  if (typeof type !== 'function' || store.markOf(type)) return;
  const owner: Owner = { definition, scope, value: type };
  store.stamp(type, { kind: 'class', owner });
  store.classes.set(type.prototype, owner);
  markMembers(owner, type.prototype, originals);
}

export function markPrivateMethod(
  method: unknown,
  anchor: unknown,
  classId: string,
  name: string,
  named?: boolean,
): void {
  if (typeof method !== 'function' || store.markOf(method)) return;
  const owner = findClass(anchor, classId, named);
  const index = owner?.definition.members.findIndex((member) => member.private && member.key === name) ?? -1;
  if (!owner || index < 0) return;
  store.stamp(method, { kind: 'member', owner, index });
  (owner.privateMembers ??= new Map()).set(index, method as AnyFunction);
}

/** `value` is a property's value, or an object that is spread. */
export function noteForeign(value: unknown): void {
  if (!isObject(value)) return;
  store.foreign.add(value);
  // A module's getters are the compiler's, so running them changes nothing.
  const isModule = Object.hasOwn(value, '__esModule');
  for (const key of Reflect.ownKeys(value)) {
    const held: unknown = isModule ? Reflect.get(value, key) : Object.getOwnPropertyDescriptor(value, key)?.value;
    if (typeof held === 'function') store.foreign.add(held);
  }
}
