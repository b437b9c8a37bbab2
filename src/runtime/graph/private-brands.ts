// Where a node holds a class's private names. They stay native on the worker: see `scopeFactory`.
import type { PrivateName } from '../format/definition';
import type { PrivateScope } from '../marking/store';
import { createNode, type Brand, type Node } from './nodes';
import type { Trail } from './trail';
import type { Walk } from './walk';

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

export const isField = ({ kind }: PrivateName): boolean => kind === 'field';

export function fieldsOf(scope: PrivateScope, isStatic: boolean): PrivateName[] {
  return scope.names.filter((name) => isField(name) && !!name.static === isStatic);
}

export const slotOf = (scope: PrivateScope, name: PrivateName): number =>
  1 + 2 * scope.names.filter((other) => !isField(other)).indexOf(name);

export function brandOf(walk: Walk, node: Node, privates: PrivateScope, isStatic: boolean, trail: Trail): Brand {
  const scope = scopeNode(walk, privates, trail);
  let brand = (node.brands ??= []).find((other) => other.scope === scope && other.isStatic === isStatic);
  if (!brand) {
    node.brands.push((brand = { scope, isStatic, fields: fieldsOf(privates, isStatic).map(() => undefined) }));
  }
  return brand;
}
