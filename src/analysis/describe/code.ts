// Describes the functions and classes that a closure reaches.
import ts from 'typescript';
import { INITIALISERS } from '../../runtime/format/definition';
import type { CapturedVariable, Captures } from '../captures/captures';
import type { Uses } from '../captures/uses';
import { remember } from '../memo';
import { originOf, packageOf } from '../origins/calls';
import { labelOf, ownName, pathText } from '../syntax/labels';
import { heritageOf, isMethod, isStatic, keyOfName, type Unit } from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';
import { describeMembers } from './members';
import { idOf, type Reach, type Route, type Value, weaken } from './reach';
import { describeImport, describeValue } from './values';
import { describeWrites, type Writer } from './writes';

/** A method that is reached on more receivers than this, as in a walk of a tree, shows nothing new. */
const MAX_RECEIVERS = 8;

export interface Call {
  /** What `this` is, where that is a captured value. */
  receiver?: Value;
  writer?: Writer;
}

/** Says whether the code can be shipped. */
export function describeUnit(
  reach: Reach,
  unit: Unit,
  outer: Route,
  { receiver, writer = 'helper' }: Call = {},
): boolean {
  const captures = reach.codebase.capturesOf(unit);
  const visits = remember(reach.visited, unit, () => new Set<string>());
  const visit = `${outer.certainty} ${receiver?.id}`;
  const isRepeat = visits.has(visit) || visits.has(`certain ${receiver?.id}`) || visits.size > MAX_RECEIVERS;
  if (isRepeat || outer.units.includes(unit)) return !captures.unshippable;
  visits.add(visit);
  if (!reach.code.has(unit)) reach.code.set(unit, outer.via.at(-1));
  const route = { ...outer, units: [...outer.units, unit] };
  if (captures.unshippable && route.certainty === 'certain') {
    const { syntax, site } = captures.unshippable;
    reach.report({ code: 'unshippable-function', label: labelOf(unit), syntax }, site, route);
  }

  for (const variable of captures.variables.values()) describeVariable(reach, variable, unit, route, writer);
  const self = captures.this && (receiver ?? lexicalReceiver(reach, captures));
  if (self) {
    const value = { ...self, site: captures.this!.sites[0] ?? captures.super!.sites[0] };
    if (!(self.origin && ts.isClassLike(self.origin))) describeEscape(reach, self, captures.this!, route);
    if (captures.this!.sites.length > 0) describeValue(reach, value, captures.this!, route);
    if (captures.super) describeMembers(reach, value, captures.super, route, { isSuper: true });
    if (writer !== 'object') describeWrites(reach, value.path, captures.this!, route, writer);
  }
  return !captures.unshippable;
}

function describeEscape(reach: Reach, self: Value, { whole }: Uses, route: Route): void {
  if (!whole) return;
  const type = reach.typeText(self);
  reach.report({ code: 'whole-object-capture', path: self.path, type }, whole, route, [{ step: self.path, type }]);
}

function lexicalReceiver(reach: Reach, captures: Captures): Value | undefined {
  if (!ts.isArrowFunction(captures.unit)) return undefined;
  const container = thisContainerOf(captures.unit);
  const holder =
    container.parent && (ts.isClassLike(container.parent) || ts.isObjectLiteralExpression(container.parent))
      ? container.parent
      : container;
  const [site] = captures.this!.sites;
  const { types } = reach.codebase;
  const type = site ? types.of(site) : types.instanceOf(holder as ts.ClassLikeDeclaration);
  const origin = isStatic(container) ? holder : undefined;
  return {
    path: 'this',
    id: idOf(holder, origin ? 'static' : 'this'),
    kind: 'field',
    types: [type],
    site: site ?? container,
    origin,
  };
}

function describeVariable(reach: Reach, variable: CapturedVariable, unit: Unit, route: Route, writer: Writer): void {
  const { codebase } = reach;
  const { kind, path, uses, target } = variable;
  if (variable.name === INITIALISERS) return;
  if (kind === 'require' || kind === 'dynamic-import') return;
  // A file that the sender has not loaded brings none of the sender's values.
  if (kind === 'module') route = weaken(route, 'possible');
  const site = uses.sites[0] ?? variable.specifier ?? unit;
  const declaration =
    target?.kind === 'binding' ? target.binding.declarations[0] : target?.kind === 'node' ? target.node : undefined;
  const id = declaration
    ? idOf(declaration, path)
    : `${variable.package?.module ?? unit.getSourceFile().fileName}:${path}`;
  // The checker gives no type to a use that it takes for unreachable.
  const typed = [...uses.sites, declaration].find((it) => it && !codebase.types.isNever(codebase.types.of(it)));
  const types = uses.sites[0] ? [codebase.types.of(typed ?? site)] : [];
  const value: Value = { path, id, kind: 'variable', types, site, declaration };
  if (variable.package) return describeImport(reach, value, variable.package.module, route);
  const origin = uses.sites[0] && originOf(codebase, site);
  if (origin?.kind === ts.SyntaxKind.ThisKeyword) describeEscape(reach, value, uses, route);
  describeValue(reach, { ...value, origin }, uses, route);
  describeWrites(reach, path, uses, route, writer === 'object' ? 'closure' : writer);
}

/** A class travels with all its methods. `pack` insists only on those that shipped code mentions, and so do we. */
export function describeClass(reach: Reach, node: ts.ClassLikeDeclaration, route: Route, isConstructed: boolean): void {
  if (route.units.includes(node)) return;
  const mentions = route.units.at(-1)?.getText() ?? '';
  describeUnit(reach, node, weaken(route, isConstructed ? 'certain' : 'idle'));
  const inner = { ...route, units: [...route.units, node] };
  for (const member of node.members.filter(isMethod)) {
    const key = keyOfName(member.name);
    const isMentioned =
      key !== undefined &&
      mentions
        .split(`.${key}`)
        .slice(1)
        .some((after) => !/^[\w$]/.test(after));
    const chain = [...inner.chain, reach.step({ path: `.${ownName(member)}`, declaration: member })];
    describeUnit(reach, member, weaken({ ...inner, chain }, isMentioned ? 'certain' : 'idle'));
  }
  const heritage = heritageOf(node);
  if (!heritage) return;
  const parent = originOf(reach.codebase, heritage);
  const module = ts.isExpression(parent) ? packageOf(reach.codebase, parent) : undefined;
  const value: Value = {
    path: pathText(heritage),
    id: idOf(parent),
    kind: 'variable',
    types: [reach.codebase.types.of(heritage)],
    site: heritage,
    declaration: parent,
  };
  if (module) describeImport(reach, value, module, route);
  if (!ts.isClassLike(parent)) return;
  reach.capture(value, route, 'class', 'serializable');
  describeClass(reach, parent, reach.through(value, { ...inner, units: [node, ...route.units] }), isConstructed);
}
