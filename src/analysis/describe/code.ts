// Describes the functions and classes that a closure reaches.
import ts from 'typescript';
import { INITIALISERS } from '../../runtime/format/definition';
import type { CapturedVariable, Captures } from '../captures/captures';
import type { Uses } from '../captures/uses';
import { remember } from '../memo';
import { packageOf } from '../origins/calls';
import { labelOf, ownName, pathText } from '../syntax/labels';
import { heritageOf, isFunctionNode, isMethod, isStatic, keyOfName, type Unit } from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';
import { describeImport } from './imports';
import { idOf, type Reach, type Route, type Value, weaken } from './reach/reach';
import type { Call, Walk } from './walk';
import { describeWrites, type Writer } from './writes';

/** A method that is reached on more receivers than this, as in a walk of a tree, shows nothing new. */
const MAX_RECEIVERS = 8;

/** Says whether the code can be shipped. */
export function describeUnit(
  walk: Walk,
  unit: Unit,
  outer: Route,
  { receiver, writer = 'helper' }: Call = {},
): boolean {
  const captures = walk.capturesOf(unit);
  const visits = remember(walk.visited, unit, () => new Set<string>());
  const visit = `${outer.certainty} ${receiver?.id}`;
  const isRepeat = visits.has(visit) || visits.has(`certain ${receiver?.id}`) || visits.size > MAX_RECEIVERS;
  if (isRepeat || outer.units.includes(unit)) return !captures.unshippable;
  visits.add(visit);
  if (!walk.code.has(unit)) walk.code.set(unit, outer.via.at(-1));
  const route = { ...outer, units: [...outer.units, unit] };
  if (captures.unshippable && route.certainty === 'certain') {
    const { syntax, site } = captures.unshippable;
    walk.report({ code: 'unshippable-function', label: labelOf(unit), syntax }, site, route);
  }

  for (const variable of captures.variables.values()) describeVariable(walk, variable, unit, route, writer);
  const self = captures.this && (receiver ?? lexicalReceiver(walk, captures));
  if (self) {
    const value = { ...self, site: captures.this!.sites[0] ?? captures.super!.sites[0] };
    if (!(self.origin && ts.isClassLike(self.origin))) describeEscape(walk, self, captures.this!, route);
    if (captures.this!.sites.length > 0) walk.value(value, captures.this!, route);
    if (captures.super) walk.members(value, captures.super, route, { isSuper: true });
    if (writer !== 'object') describeWrites(walk, value.path, captures.this!, route, writer);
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
  const { types } = reach;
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

function describeVariable(walk: Walk, variable: CapturedVariable, unit: Unit, route: Route, writer: Writer): void {
  const { types, originOf } = walk;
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
  const typed = [...uses.sites, declaration].find((it) => it && !types.isNever(types.of(it)));
  const known = uses.sites[0] ? [types.of(typed ?? site)] : [];
  const value: Value = { path, id, kind: 'variable', types: known, site, declaration };
  if (variable.package) return describeImport(walk, value, variable.package.module, route);
  const origin = uses.sites[0] && originOf(site);
  if (origin?.kind === ts.SyntaxKind.ThisKeyword) describeEscape(walk, value, uses, route);
  walk.value({ ...value, origin }, uses, route);
  describeWrites(walk, path, uses, route, writer === 'object' ? 'closure' : writer);
}

/** A class travels with all its methods. `pack` insists only on those that shipped code mentions, and so do we. */
export function describeClass(walk: Walk, node: ts.ClassLikeDeclaration, route: Route, isConstructed: boolean): void {
  if (route.units.includes(node)) return;
  const mentions = route.units.at(-1)?.getText() ?? '';
  describeUnit(walk, node, weaken(route, isConstructed ? 'certain' : 'idle'));
  const inner = { ...route, units: [...route.units, node] };
  for (const member of node.members.filter(isMethod)) {
    const key = keyOfName(member.name);
    const isMentioned =
      key !== undefined &&
      mentions
        .split(`.${key}`)
        .slice(1)
        .some((after) => !/^[\w$]/.test(after));
    const chain = [...inner.chain, walk.step({ path: `.${ownName(member)}`, declaration: member })];
    describeUnit(walk, member, weaken({ ...inner, chain }, isMentioned ? 'certain' : 'idle'));
  }
  const heritage = heritageOf(node);
  if (!heritage) return;
  const parent = walk.originOf(heritage);
  const module = ts.isExpression(parent) ? packageOf(walk.modules, parent) : undefined;
  const value: Value = {
    path: pathText(heritage),
    id: idOf(parent),
    kind: 'variable',
    types: [walk.types.of(heritage)],
    site: heritage,
    declaration: parent,
  };
  if (module) describeImport(walk, value, module, route);
  if (!ts.isClassLike(parent)) return;
  walk.capture(value, route, 'class', 'serializable');
  describeClass(walk, parent, walk.through(value, { ...inner, units: [node, ...route.units] }), isConstructed);
}

export function describeFunction(walk: Walk, value: Value, unit: ts.Node, route: Route, call: Call = {}): void {
  if (!isFunctionNode(unit)) return;
  // It is listed already, by the route that first led to it.
  if (route.units.indexOf(unit) > 0) return;
  const isShippable = describeUnit(walk, unit, walk.through({ ...value, declaration: unit }, route), call);
  const kind = isMethod(unit) || (call.receiver && !ts.isArrowFunction(unit)) ? 'method' : 'function';
  walk.capture(
    value,
    route,
    kind,
    isShippable ? 'serializable' : route.certainty === 'certain' ? 'rejected' : 'unchecked',
  );
}
