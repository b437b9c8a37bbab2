// Describes a value that travels with everything in it.
import ts from 'typescript';
import type { ChainStep, Repair } from '../../diagnostics/types';
import { isGlobal, valueOfDefinition } from '../origins/calls';
import { labelOf, pathText } from '../syntax/labels';
import { accessText, isAccess, isFunctionNode, keyOfName, rootOf, type Unit } from '../syntax/nodes';
import { type Demand, SHIP_WHOLE } from '../tracing/demands';
import { eitherOf, SERIALIZABLE, UNCHECKED, type Verdict } from '../types/verdicts';
import { mayTravelBeside } from './beside';
import { repairCapture } from './fixes/obstacles';
import { packageValuesOf } from './package-values';
import { idOf, type Reach, type Route, type Value, weaken } from './reach/reach';
import { describeSecretsWithin } from './secrets';
import type { Call, Walk } from './walk';

const RUNNING_GENERATOR: Verdict = { status: 'rejected', steps: [], obstacle: { type: 'Generator', kind: 'iterator' } };

/** Where a value is made may say more than its type: whose symbol it is, or which member of a union it is. */
export function verdictOn(reach: Reach, { types: declared, origin }: Pick<Value, 'types' | 'origin'>): Verdict {
  const { types, verdicts } = reach;
  const made =
    origin && ts.isExpression(origin) && isGlobal(rootOf(ts.isCallExpression(origin) ? origin.expression : origin))
      ? pathText(origin)
      : '';
  if (/^Symbol(?:\.\w+)?(?:\(…\))?$/.test(made)) return SERIALIZABLE;
  const maker = origin && ts.isCallExpression(origin) ? reach.originOf(origin.expression) : undefined;
  const isDeclaredLoosely = declared.every(
    (it) => verdicts.judge(it).verdict.status === 'unchecked' && !types.isUntyped(it),
  );
  if (maker && isFunctionNode(maker) && maker.asteriskToken && isDeclaredLoosely) return RUNNING_GENERATOR;
  const verdict = declared.length === 0 ? UNCHECKED : eitherOf(declared.map((it) => verdicts.judge(it).verdict));
  const isShared = (it: Verdict): boolean =>
    it.status === 'rejected' && mayTravelBeside(it.obstacle, reach.site.operator);
  if (isShared(verdict)) return UNCHECKED;
  if (!origin || !ts.isObjectLiteralExpression(origin) || declared.some((it) => types.isUntyped(it))) return verdict;
  const literal = verdicts.judge(types.of(origin)).verdict;
  // A literal is no handle, whatever it was cast to.
  if (verdict.status === 'rejected') {
    return verdict.steps.length === 0 && literal.status !== 'rejected' ? UNCHECKED : verdict;
  }
  return literal.status === 'rejected' && !isShared(literal) && !isReassigned(reach, origin) ? literal : verdict;
}

const isReassigned = ({ types, properties }: Reach, literal: ts.ObjectLiteralExpression): boolean =>
  literal.properties.some((it) =>
    properties.definitionsOn([types.of(literal)], keyOfName(it.name) ?? '').some(isAccess),
  );

/** The steps from a value to what is wrong within it, and the path that they spell. */
export function stepsTo(
  reach: Reach,
  value: Pick<Value, 'path' | 'declaration'>,
  verdict: Extract<Verdict, { status: 'rejected' }>,
): [ChainStep[], string] {
  const steps = [
    reach.step(value),
    ...verdict.steps.map(({ text, declaration }) => reach.step({ path: text, declaration })),
  ];
  steps.at(-1)!.type = verdict.obstacle.type;
  return [steps, steps.map((it) => it.step).join('')];
}

/** Says whether it can travel. */
export function describeWhole(walk: Walk, value: Value, route: Route): boolean {
  const verdict = verdictOn(walk, value);
  walk.noteWhole(value);
  if (verdict.status !== 'rejected') {
    const packageValues = packageValuesOf(walk, value);
    // Only `pack` can tell whether a recipe gives the value as it is then.
    const hasRecipe = packageValues.some(({ way }) => way === 'recipe');
    walk.capture(value, route, value.kind, hasRecipe ? 'unchecked' : verdict.status);
    if (packageValues.length > 0) walk.notePackageValues(value, packageValues);
    describeSecretsWithin(walk, value, route);
    describeContents(walk, value, route);
    return true;
  }
  walk.capture(value, route, value.kind, route.certainty === 'certain' ? 'rejected' : 'unchecked');
  if (route.certainty !== 'certain') return false;
  const [steps, path] = stepsTo(walk, value, verdict);
  const isForPool = verdict.obstacle.kind === 'browser' && walk.site.operator.sharesMemory;
  const obstacle = isForPool ? { ...verdict.obstacle, isForPool } : verdict.obstacle;
  const repair = (): Repair | undefined => repairCapture(walk, value, verdict.steps, obstacle);
  walk.report({ code: 'unserializable-capture', path, obstacle }, value.site, route, steps, repair);
  return false;
}

/** The code within a value: for certain what its literal spells out, and possibly what its type and tracing show. */
export function describeContents(walk: Walk, value: Value, route: Route): void {
  const { verdicts, classifier } = walk;
  if (value.types.length > 0 && value.types.every(classifier.isCodeFree)) return;
  const inner = walk.through(value, route);
  const spelled = new Set<ts.Node>();
  const spell = (node: ts.Node, path: string): void => {
    if (spelled.has(node)) return;
    spelled.add(node);
    const chain = [...inner.chain, walk.step({ path, declaration: node })];
    if (isFunctionNode(node)) return void walk.unit(node, { ...inner, chain });
    const items = ts.isObjectLiteralExpression(node)
      ? node.properties
      : ts.isArrayLiteralExpression(node)
        ? node.elements
        : [];
    for (const item of items) {
      const key = ts.isObjectLiteralElement(item) ? keyOfName(item.name) : undefined;
      spell(walk.originOf(valueOfDefinition(item) ?? item), path + (key === undefined ? '[…]' : accessText(key)));
    }
  };
  if (value.origin) spell(value.origin, '');
  const typed = value.types.flatMap((it) => verdicts.judge(it).code);
  describePossible(walk, [...typed, ...walk.trails.shippedFor(value.site, SHIP_WHOLE)], inner, {});
}

export function describeTraced(walk: Walk, value: Value, demand: Demand, route: Route, call: Call): void {
  describePossible(walk, walk.trails.shippedFor(value.site, demand), walk.through(value, route), call);
}

function describePossible(walk: Walk, units: Unit[], route: Route, call: Call): void {
  const possible = weaken(route, 'possible');
  for (const unit of new Set(units)) {
    if (ts.isClassLike(unit)) {
      const types = [walk.types.constructorTypeOf(unit)];
      const value: Value = {
        path: labelOf(unit),
        id: idOf(unit, labelOf(unit)),
        kind: 'variable',
        types,
        site: route.start!,
        declaration: unit,
      };
      walk.capture(value, possible, 'class', 'serializable');
      walk.class(unit, walk.through(value, possible), false);
    } else if (!ts.isClassLike(unit.parent) || call.receiver) {
      walk.unit(unit, possible, { receiver: ts.isArrowFunction(unit) ? undefined : call.receiver });
    }
  }
}
