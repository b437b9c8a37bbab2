// Private fields, methods and accessors. They stay native on the worker: see `scopeFactory`.
import type { PrivateName, Usage } from '../definition';
import { findClass, isObject, type PrivateScope } from '../marking/store';
import { attempt } from '../references/table';
import { thrower } from './generated';
import { createNode, type Brand, type Node } from './nodes';
import { ownerScope } from './private-scope';
import { cannotTravel, FIXES } from './refusals';
import { extend, type Trail } from './trail';
import { callOn, noteUse, type Access } from './narrow';
import { CALL } from './usages';
import type { Walk, WalkOptions } from './walk';

export function scopeNode(walk: Walk, scope: PrivateScope, trail: Trail): Node {
  let node = (walk.scopes ??= new Map()).get(scope);
  if (node) return node;
  node = createNode('private-scope');
  node.from = trail;
  const slots = scope.names.flatMap(({ kind }) => (kind === 'field' ? [] : [undefined, undefined]));
  // The prototype is how a worker that packs an instance again finds its private names.
  node.items = [scope.prototype && walk.nodeOf(scope.prototype, trail, undefined), ...slots];
  walk.scopes.set(scope, node);
  return node;
}

const isField = ({ kind }: PrivateName): boolean => kind === 'field';

function fieldsOf(scope: PrivateScope, isStatic: boolean): PrivateName[] {
  return scope.names.filter((name) => isField(name) && !!name.static === isStatic);
}

const slotOf = (scope: PrivateScope, name: PrivateName): number =>
  1 + 2 * scope.names.filter((other) => !isField(other)).indexOf(name);

function brandOf(walk: Walk, node: Node, privates: PrivateScope, isStatic: boolean, trail: Trail): Brand {
  const scope = scopeNode(walk, privates, trail);
  let brand = (node.brands ??= []).find((other) => other.scope === scope && other.isStatic === isStatic);
  if (!brand) {
    node.brands.push((brand = { scope, isStatic, fields: fieldsOf(privates, isStatic).map(() => undefined) }));
  }
  return brand;
}

export function usePrivateMember(walk: Walk, access: Access, key: string, usage: Usage, classId: string): void {
  const { trail, user } = access;
  const receiver = access.receiver as Node;
  const object = receiver.source as object;
  const scope = user?.privates?.classId === classId ? user.privates : ownerScope(findClass(object, classId));
  const name = scope?.names.find((other) => other.name === key);
  noteUse(walk, receiver, key, usage, access);
  if (!scope || !name || !scope.has(object, !!name.static)) return;

  const here = extend(trail, name.name);
  const brand = brandOf(walk, receiver, scope, !!name.static, trail);
  if (isField(name)) {
    if (usage.write === 'only') return;
    const read = scope.reader(name.name);
    if (!read) {
      throw cannotTravel(here, 'is a private field that the compiled class does not expose', FIXES.plainValues);
    }
    const value = attempt(() => read(object));
    brand.fields[fieldsOf(scope, brand.isStatic).indexOf(name)] = walk.use(value, usage, here, user);
    if (usage.call && typeof value === 'function') callOn(walk, value, access, here);
    return;
  }
  const ship = (form: 'method' | 'get' | 'set'): void => {
    const member = scope.member(name.name, form);
    const isMethod = form === 'method';
    brand.scope.items[slotOf(scope, name) + (form === 'set' ? 1 : 0)] = walk.use(
      member,
      isMethod ? usage : CALL,
      here,
      user,
    );
    if (member && (usage.call || !isMethod)) callOn(walk, member, access, here);
  };
  if (name.kind === 'method') return ship('method');
  if (usage.write !== 'only') ship('get');
  if (usage.write) ship('set');
  if (usage.call) walk.makeWhole(receiver, trail, undefined);
}

/** The private methods and accessors of a prototype or a class that travels whole. */
export function shipPrivateMembers(walk: Walk, scope: PrivateScope, isStatic: boolean, trail: Trail): void {
  const { items } = scopeNode(walk, scope, trail);
  for (const name of scope.names.filter((other) => !isField(other) && !!other.static === isStatic)) {
    const slot = slotOf(scope, name);
    const members = [
      scope.member(name.name, name.kind === 'method' ? 'method' : 'get'),
      scope.member(name.name, 'set'),
    ];
    walk.optional.push({
      holder: scope,
      name: name.name,
      label: name.name,
      ship: () => members.forEach((member, half) => (items[slot + half] = walk.whole(member, trail, name.name))),
      stub: (message) => (items[slot] = items[slot + 1] = thrower(message)),
    });
  }
}

/** All the private fields of an object. */
export function shipPrivates(walk: Walk, node: Node, scope: PrivateScope, isStatic: boolean, trail: Trail): void {
  const object = node.source as object;
  if (!scope.names.some((name) => !!name.static === isStatic) || !scope.has(object, isStatic)) return;
  const { fields } = brandOf(walk, node, scope, isStatic, trail);
  fieldsOf(scope, isStatic).forEach(({ name }, index) => {
    const value = attempt(() => scope.reader(name)?.(object));
    const ship = (): unknown => (fields[index] = walk.whole(value, trail, name));
    if (!isStatic || !isObject(value)) return void ship();
    // Only code that names it can read it, so it needs no stub: if it is refused, so is that code.
    walk.optional.push({ holder: object, name, label: name, isData: true, isPrivateField: true, ship, stub() {} });
  });
  if (isStatic) shipPrivateMembers(walk, scope, true, trail);
}

/**
 * An object keeps its private names when its prototype is changed, and gets them when a parent's constructor returns it.
 * Gives all such objects that travel whole, if the walk has missed any.
 */
export function findStrays(walk: Walk): WalkOptions['strays'] {
  let strays: WalkOptions['strays'];
  for (const [scope, scopeNode] of walk.scopes ?? []) {
    const note = (object: object): void => {
      const known = (strays ??= new Map(walk.options.strays)).get(object) ?? [];
      strays.set(object, [...known, scope]);
    };
    const isTwin = ([other]: [PrivateScope, Node]): boolean => !!scope.twins && other.twins === scope.twins;
    const sameNames = [scopeNode, ...[...(walk.scopes ?? [])].filter(isTwin).map(([, node]) => node)];
    for (const { source, extent, kind, brands } of walk.nodes.values()) {
      if (!source || extent !== 'whole' || kind === 'decoded' || !scope.has(source, false)) continue;
      const isKnown = walk.options.strays?.get(source)?.includes(scope);
      if (!isKnown && typeof source === 'object' && !brands?.some((brand) => sameNames.includes(brand.scope))) {
        note(source);
      }
    }
    for (const object of walk.shortcut?.ids.keys() ?? []) {
      if (scope.has(object as object, false)) note(object as object);
    }
  }
  return strays;
}
