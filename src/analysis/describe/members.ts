// Describes the members that code uses of a captured value.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { isBuiltInMember } from '../origins/foreign';
import { accessText, type FunctionNode, isAccess, isFunctionNode, isMethod } from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';
import type { Member, Type } from '../types/checker';
import { implementationsOf } from './implementations';
import { memberIdOf, type Reach, type Route, type Value, weaken } from './reach/reach';
import type { Lookup, Walk } from './walk';

/** Whether a member is foreign code, which may need anything of its owner. */
export function needsWhole(reach: Reach, owner: Type, member: Uses): boolean {
  const { types, classifier, verdicts } = reach;
  if (types.isUntyped(owner)) return member.call && isBuiltInMember(member.key);
  if (verdicts.hasCodec(owner)) return true;
  const { declarations } = types.member([owner], member.key);
  const { kind } = classifier.sortOf(owner);
  if (kind === 'handle' || kind === 'platform-class' || kind === 'package-class') {
    return classifier.runsForeignCode(owner, member.key, declarations);
  }
  const isBuiltIn = declarations.length > 0 && declarations.every((it) => types.provenanceOf(it).kind === 'platform');
  if (kind === 'data') return isBuiltIn && !(member.key === 'length' && types.isArray(owner));
  return isBuiltIn && member.call;
}

/** The owner's types, or for a member that only an override knows, those of that override's `this`. */
function ownersOf(reach: Reach, general: Type[], { key, sites: [site] }: Uses): Type[] {
  const { types } = reach;
  const isOnThis = site && isAccess(site) && site.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOnThis && types.member(general, key).types.length === 0 ? types.objects(types.of(site.expression)) : general;
}

/** Whether the value may do without the member, and so send nothing for it. */
function mayBeAbsent(reach: Reach, owner: Value, declared: Member, isOnlyInOverride: boolean): boolean {
  const { types } = reach;
  const alternatives = owner.types.flatMap(types.alternatives).filter((it) => !types.isNullish(it));
  if (!isOnlyInOverride && declared.types.length < alternatives.length) return true;
  // An engine's object may make a field on the worker, and hold nothing in it when it is sent.
  const startsEmpty = (it: ts.Node): boolean => ts.isPropertyDeclaration(it) && !it.initializer;
  return !!reach.site.operator.methods && declared.declarations.some(startsEmpty);
}

/** Whether the code runs with the member's owner as `this`. An arrow does if it was written in the owner's class. */
function runsOnOwner(unit: FunctionNode, member: Uses, { declarations }: Member): boolean {
  if (!ts.isArrowFunction(unit)) return member.call || ts.isAccessor(unit);
  const home = thisContainerOf(unit).parent;
  return !!home && ts.isClassLike(home) && declarations.some((it) => ts.findAncestor(it, ts.isClassLike) === home);
}

export function describeMembers(walk: Walk, owner: Value, uses: Uses, route: Route, lookup: Lookup = {}): void {
  const { types } = walk;
  const { isSuper = false, writer } = lookup;
  const general = (isSuper ? [types.of(uses.sites[0])] : owner.types).flatMap((it) => types.objects(it));
  const isField = owner.kind === 'field' || (route.via.length > 0 && owner.site.kind === ts.SyntaxKind.ThisKeyword);
  for (const member of uses.members.values()) {
    const { key } = member;
    const owners = ownersOf(walk, general, member);
    if (member.isOnlySought || owners.some((it) => needsWhole(walk, it, member))) continue;
    walk.noteMember(owner, key);
    const declared = types.member(owners, key);
    const value: Value = {
      path: (isSuper ? 'super' : owner.path) + accessText(key),
      id: memberIdOf(owner, isSuper ? `super ${key} ${route.units.at(-1)!.pos}` : key),
      kind: isField ? 'field' : 'variable',
      types: declared.types,
      site: member.sites[0] ?? owner.site,
      declaration: declared.declarations[0],
      owner,
    };
    const next = weaken(route, mayBeAbsent(walk, owner, declared, owners !== general) ? 'possible' : 'certain');
    const { origins, isCertain } = implementationsOf(walk, owner, owners, member, isSuper);
    const code = origins.filter(isFunctionNode);
    if (code.length === 0) {
      const origin = isCertain ? origins[0] : undefined;
      walk.value({ ...value, origin }, member, next, { receiver: owner, writer });
    } else if (!isCertain && origins.length > 1 && !code.every(isMethod)) {
      walk.capture(value, next, value.kind, 'unchecked');
    }
    for (const unit of code) {
      const receiver = runsOnOwner(unit, member, declared) ? owner : undefined;
      walk.function(value, unit, weaken(next, isCertain ? 'certain' : 'possible'), { receiver, writer });
    }
  }
}
