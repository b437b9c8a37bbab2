// All the private fields, methods and accessors of a value that travels whole.
import { attempt } from '../find/references/table';
import { thrower } from '../graph/generated-functions';
import type { Node } from '../graph/nodes';
import { brandOf, fieldsOf, isField, scopeNode, slotOf } from '../graph/private-brands';
import type { Trail } from '../graph/trail';
import type { Walk, WalkOptions } from '../graph/walk';
import { isObject, type PrivateScope } from '../marking/store';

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
