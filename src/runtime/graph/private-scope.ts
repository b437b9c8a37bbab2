// Reaches a compiled class's private names through its mark.
import type { ClassDefinition } from '../definition';
import { privateName, store, type AnyFunction, type Owner, type PrivateScope } from '../marking/store';
import { attempt } from '../references/table';

export const scopeValues = (owner: Owner): Record<string, unknown> => owner.scope?.() ?? {};

/** A private method that no code has read as a value is out of reach, so an empty function carries its mark. */
function privateMember(owner: Owner, index: number): AnyFunction {
  owner.privateMembers ??= new Map();
  let member = owner.privateMembers.get(index);
  if (!member) {
    const { key, form } = owner.definition.members[index];
    member = () => undefined;
    Object.defineProperty(member, 'name', { value: (form === 'method' ? '' : `${form} `) + privateName(key) });
    Reflect.deleteProperty(member, 'length');
    store.stamp(member, { kind: 'member', owner, index });
    owner.privateMembers.set(index, member);
  }
  return member;
}

function createScope(owner: Owner, { id, privateNames = [], members }: ClassDefinition): PrivateScope {
  const { prototype } = owner.value as { prototype: object };
  const names = privateNames.map((entry) => ({ ...entry, name: privateName(entry.name) }));
  // Readers close over nothing but the class, so they can be kept.
  const readers = scopeValues(owner) as Record<string, ((object: object) => unknown) | undefined>;
  const probe = names
    .map(({ name, kind, static: isStatic }) => kind === 'field' && !isStatic && readers[name])
    .find(Boolean);
  return {
    classId: id,
    names,
    prototype,
    has(object, isStatic) {
      if (isStatic) return object === owner.value;
      if (probe) return attempt(() => [probe(object)]) !== undefined;
      return Object.prototype.isPrototypeOf.call(prototype, object) && !store.classes.has(object);
    },
    reader: (name) => readers[name],
    member(name, form) {
      const index = members.findIndex((m) => m.private && m.form === form && privateName(m.key) === name);
      return index < 0 ? undefined : privateMember(owner, index);
    },
  };
}

export function ownerScope(owner: Owner | undefined): PrivateScope | undefined {
  const definition = owner?.definition as ClassDefinition | undefined;
  if (!owner || !definition?.privateNames?.length) return undefined;
  const scope = store.privateScopes.get(owner.value) ?? createScope(owner, definition);
  store.privateScopes.set(owner.value, scope);
  return scope;
}

/** The private names of the class that this is, or is the prototype of. */
export function privateScopeOf(object: object): PrivateScope | undefined {
  const mark = store.markOf(object);
  return store.privateScopes.get(object) ?? ownerScope(mark?.kind === 'class' ? mark.owner : store.classes.get(object));
}
