// Reaches a compiled class's private names through its mark.
import type { ClassDefinition } from '../format/definition';
import { ownerOf, store, type AnyFunction, type Owner, type PrivateScope, type Revival } from '../marking/store';
import { createRevival } from './blank-instances';

export const scopeValues = (owner: Owner): Record<string, unknown> => owner.scope?.() ?? {};

/** A private method that no code has read as a value is out of reach, so an empty function carries its mark. */
function privateMember(owner: Owner, index: number): AnyFunction {
  owner.privateMembers ??= new Map();
  let member = owner.privateMembers.get(index);
  if (!member) {
    const { key, form } = owner.definition.members[index];
    member = () => undefined;
    Object.defineProperty(member, 'name', { value: (form === 'method' ? '' : `${form} `) + key });
    Reflect.deleteProperty(member, 'length');
    store.stamp(member, { kind: 'member', owner, index });
    owner.privateMembers.set(index, member);
  }
  return member;
}

function createScope(owner: Owner, { id, privateNames: names = [], members }: ClassDefinition): PrivateScope {
  const { prototype } = owner.value as { prototype: object };
  // Readers close over nothing but the class, so they can be kept.
  const readers = scopeValues(owner) as Record<string, ((object: object) => unknown) | undefined>;
  let revival: [Revival | undefined] | undefined;
  return {
    classId: id,
    names,
    prototype,
    type: owner.value,
    revival() {
      return (revival ??= [createRevival(owner, this)])[0];
    },
    has: (object, isStatic) => (isStatic ? object === owner.value : !!readers['#']?.(object)),
    reader: (name) => readers[name],
    member(name, form) {
      const index = members.findIndex((m) => m.private && m.form === form && m.key === name);
      return index < 0 ? undefined : privateMember(owner, index);
    },
  };
}

export function ownerScope(owner: Owner | undefined): PrivateScope | undefined {
  const definition = owner?.definition as ClassDefinition | undefined;
  if (!owner || !definition?.privateNames?.length) return undefined;
  const scope = store.privateScopes.get(owner.value) ?? createScope(owner, definition);
  store.privateScopes.set(owner.value, scope).set(scope.prototype as object, scope);
  return scope;
}

/** The private names of the class that this is, or is the prototype of. */
export function privateScopeOf(object: object): PrivateScope | undefined {
  return store.privateScopes.get(object) ?? ownerScope(ownerOf(object));
}
