// `pack` lets a member that cannot travel stay behind if no shipped code names it. These may be reached all the same.
import ts from 'typescript';
import type { UnnamedMembers } from '../../runtime/format/definition';
import { partsOf } from '../captures/captures';
import { UseFollower, Uses } from '../captures/uses';
import { pathText } from '../syntax/labels';
import { keyOf, type Unit, unwrap, walk } from '../syntax/nodes';
import { writeOf } from '../syntax/roles';
import type { Type } from '../types/checker';
import type { CodeInput } from './input';

function isInvoked(access: ts.ElementAccessExpression): boolean {
  const uses = new Uses();
  new UseFollower().reference(access, uses);
  return uses.call || [...uses.members.values()].some(({ key }) => /^(?:call|apply|bind)$/.test(key));
}

/** The objects all of whose own values the node reads. */
function listedBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isSpreadAssignment(node)) return [node.expression];
  const lists = ts.isCallExpression(node) && /^Object\.(?:values|entries|assign)$/.test(pathText(node.expression));
  return lists ? node.arguments.filter((it) => !ts.isSpreadElement(it)) : [];
}

export function unnamedMembersOf(
  { modules, locations, types, classifier }: CodeInput,
  unit: Unit,
): UnnamedMembers | undefined {
  const [names, methodsOf, staticsOf] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let [callsAnyMethod, readsAnyStatic] = [false, false];

  const ownersOf = (expression: ts.Expression): Type[] => types.objects(types.of(unwrap(expression)));
  const classIdsOf = (owners: Type[]): string[] =>
    owners
      .flatMap((owner) => types.declarationsOf(owner).filter(ts.isClassLike))
      .flatMap((node) => types.lineageOf(types.instanceOf(node)))
      .flatMap((type) => types.declarationsOf(type).filter((it) => ts.isClassLike(it) && modules.isOwn(it)))
      .map((node) => locations.positionOf(node));
  const readStatics = (owners: Type[]): void => {
    for (const id of classIdsOf(owners.filter((it) => !types.isInstance(it)))) staticsOf.add(id);
    readsAnyStatic ||= owners.some((it) => types.isUntyped(it));
  };

  function read(access: ts.ElementAccessExpression): void {
    const owners = ownersOf(access.expression).filter((it) => !classifier.isCodeFree(it) && !types.isArray(it));
    const keys = owners.length > 0 ? types.namesIn(types.of(unwrap(access.argumentExpression))) : [];
    if (keys) return keys.forEach((key) => names.add(key));
    readStatics(owners);
    if (!isInvoked(access)) return;
    for (const id of classIdsOf(owners)) methodsOf.add(id);
    callsAnyMethod ||= owners.some((it) => types.isUntyped(it));
  }

  for (const part of partsOf(unit)) {
    walk(part, (node) => {
      if (ts.isElementAccessExpression(node) && keyOf(node) === undefined && writeOf(node) !== 'only') read(node);
      for (const listed of listedBy(node)) readStatics(ownersOf(listed));
    });
  }
  const found: UnnamedMembers = {
    ...(names.size > 0 && { names: [...names].sort() }),
    ...(callsAnyMethod ? { methodsOf: true } : methodsOf.size > 0 && { methodsOf: [...methodsOf] }),
    ...(staticsOf.size > 0 && { staticsOf: [...staticsOf] }),
    ...(readsAnyStatic && { staticsOfAny: true }),
  };
  return Object.keys(found).length > 0 ? found : undefined;
}
