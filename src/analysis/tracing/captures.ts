// Once a function travels, so does what it uses.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { isBuiltInMember } from '../origins/foreign';
import type { PropertyDefinition } from '../syntax/file-index';
import {
  decoratorsOf,
  isAccess,
  isFunctionNode,
  isMethod,
  isStatic,
  lastName,
  mayCollide,
  type Method,
  type Unit,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';
import { deepen, type Demand, EVERY, parameterOf, resultOf, SHIP, SHIP_WHOLE, storeOf } from './demands';
import { needTarget } from './imports';
import { shipLazyModule } from './lazy-modules';
import type { Tracer } from './tracer';

export function shipCaptures(tracer: Tracer, unit: Unit): void {
  const captures = tracer.capturesOf(unit);
  for (const { kind, uses, target, specifier } of captures.variables.values()) {
    if (kind === 'import' || kind === 'require' || kind === 'dynamic-import') continue;
    if (specifier) {
      shipLazyModule(tracer, unit.getSourceFile(), { specifier, uses }, (from, name) =>
        needTarget(tracer, tracer.modules.imported({ specifier: from, export: name }), SHIP_WHOLE),
      );
    }
    shipUses(tracer, uses);
    // JSX uses its factory without naming it.
    if (uses.sites.length === 0 && target?.kind === 'binding') tracer.need(target.binding, SHIP_WHOLE);
  }
  for (const uses of [captures.this, captures.super]) if (uses) shipUses(tracer, uses);

  const home = ts.isClassLike(unit) ? unit : isMethod(unit) ? unit.parent : undefined;
  for (const node of [home, captures.privateNamesOf, captures.superOf?.parent]) {
    if (node && ts.isClassLike(node)) tracer.find({ kind: 'classes', node });
  }
  if (isMethod(unit)) shipRivals(tracer, unit);
  // A decorator may return a replacement, or put one in the descriptor that it is given.
  for (const { expression } of decoratorsOf(unit)) {
    tracer.need(expression, resultOf(SHIP_WHOLE));
    tracer.need(expression, parameterOf(EVERY, storeOf(SHIP)));
  }
}

/** Members are marked by key, so a later one that a computed key may put in this one's place needs a mark of its own. */
function shipRivals(tracer: Tracer, method: Method): void {
  const { types } = tracer;
  const holder = method.parent;
  const members: readonly ts.NamedDeclaration[] = ts.isObjectLiteralExpression(holder)
    ? holder.properties
    : holder.members;
  const isSymbol = (name: ts.Node): boolean =>
    ts.isComputedPropertyName(name) && types.isSymbol(types.of(name.expression));
  for (const member of members) {
    const { name } = member;
    if (
      !name ||
      member.pos <= method.pos ||
      !(mayCollide(name) || mayCollide(method.name)) ||
      isSymbol(name) !== isSymbol(method.name)
    ) {
      continue;
    }
    const value = ts.isPropertyAssignment(member) ? unwrap(member.initializer) : member;
    if (isFunctionNode(value)) tracer.ship(value);
  }
}

/** The demand that a use makes of the value itself, as opposed to its members. */
function demandOf(tracer: Tracer, uses: Uses): Demand {
  // A method that runs on its own object asks for what it needs. One that is lent to another object cannot.
  const isLent = ({ path, site }: Uses['receiverOf'][number]): boolean =>
    path[0] !== 'this' ||
    path.length !== 2 ||
    uses.key !== '' ||
    !isInstanceThis(uses.sites[0]) ||
    !tracer.types.isPlainFunction(tracer.types.of(site));
  const isWhole =
    uses.whole ||
    // `pack` may find another callee than the build does, and so need all of an argument.
    uses.isArgument ||
    uses.receiverOf.some(isLent) ||
    uses.construct ||
    uses.instanceOf ||
    [...uses.members.values()].some((it) => needsWholeOwner(tracer, it));
  return isWhole ? SHIP_WHOLE : SHIP;
}

function isInstanceThis(site: ts.Node): boolean {
  const container = site.kind === ts.SyntaxKind.ThisKeyword ? thisContainerOf(site) : undefined;
  return !!container && ts.isClassElement(container) && !isStatic(container);
}

function shipUses(tracer: Tracer, uses: Uses): void {
  const demand = demandOf(tracer, uses);
  // An instance that is only looked into needs no mark of its own: its methods bring their class.
  const isLookedInto = demand === SHIP && !uses.call && uses.sites.length > 0 && isInstanceThis(uses.sites[0]);
  if (uses.read && !isLookedInto) for (const site of uses.sites) tracer.need(site, demand);
  for (const member of uses.members.values()) {
    for (const site of tracer.properties.mayBeAccessor(member.key) ? member.sites : []) {
      if (!isAccess(site) && !ts.isBindingElement(site)) continue;
      for (const definition of tracer.properties.definitionsOf(site)) shipAccessor(tracer, definition);
    }
    shipUses(tracer, member);
  }
}

/** An accessor travels as code, whatever it returns. */
function shipAccessor(tracer: Tracer, definition: PropertyDefinition): void {
  if (ts.isAccessor(definition) && definition.body) tracer.need(definition, SHIP);
  if (ts.isCallExpression(definition)) tracer.need(definition.arguments[2], deepen(SHIP));
  if (!ts.isPropertyAssignment(definition)) return;
  const call = wrapped(definition.parent).parent;
  const isDescriptor =
    ts.isCallExpression(call) && /^(?:defineProperties|create)$/.test(lastName(call.expression) ?? '');
  if (isDescriptor) tracer.need(definition.initializer, SHIP_WHOLE);
}

/** `list.includes(x)`: code that is not the project's may need anything of its receiver. */
function needsWholeOwner(tracer: Tracer, member: Uses): boolean {
  const [site] = member.sites;
  if (member.isOnlySought) return false;
  if (member.write && member.call) return true;
  if (!(member.call || isBuiltInMember(member.key)) || !(isAccess(site) || ts.isBindingElement(site))) return false;
  const { types, properties } = tracer;
  const { declarations } = types.member(types.objects(properties.ownerTypeOf(site)), member.key);
  return declarations.length === 0
    ? isBuiltInMember(member.key)
    : declarations.some((it) => types.provenanceOf(it).kind !== 'project');
}
