// Describes a captured value, following the paths that `pack` will follow.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { packageOf } from '../origins/calls';
import { pathText } from '../syntax/labels';
import { isFunctionNode, isMethod, isUnit } from '../syntax/nodes';
import { isAlwaysEvaluated } from '../syntax/roles';
import { SHIP } from '../tracing/demands';
import { describeArguments } from './arguments';
import { type Call, describeClass, describeUnit } from './code';
import { repairImport } from './fixes/obstacles';
import { functionNamedBy } from './implementations';
import { describeMembers, needsWhole } from './members';
import { travelOf } from './package-values';
import { importIntoPage } from './page-imports';
import { type Reach, type Route, type Value, weaken } from './reach';
import { describeSecret } from './secrets';
import { describeTraced, describeWhole } from './whole';

export function describeImport(reach: Reach, value: Value, module: string, route: Route): void {
  const { operator } = reach.site;
  // Code that nothing is known to call brings no package into a page.
  const obstacle = operator.imports === false && (route.certainty === 'idle' || importIntoPage(reach, value, module));
  const isUnavailable = !!obstacle;
  const isRejected = isUnavailable && route.certainty === 'certain';
  reach.capture(value, route, 'import', isRejected ? 'rejected' : isUnavailable ? 'unchecked' : 'serializable');
  if (obstacle && isRejected) {
    reach.report(
      {
        code: 'unavailable-import',
        path: value.path,
        module,
        operator: operator.name,
        ...(obstacle !== true && { obstacle }),
      },
      value.site,
      route,
      [reach.step(value)],
      () => repairImport(reach, value),
    );
  }
}

export function describeFunction(reach: Reach, value: Value, unit: ts.Node, route: Route, call: Call = {}): void {
  if (!isFunctionNode(unit)) return;
  // It is listed already, by the route that first led to it.
  if (route.units.indexOf(unit) > 0) return;
  const isShippable = describeUnit(reach, unit, reach.through({ ...value, declaration: unit }, route), call);
  const kind = isMethod(unit) || (call.receiver && !ts.isArrowFunction(unit)) ? 'method' : 'function';
  reach.capture(
    value,
    route,
    kind,
    isShippable ? 'serializable' : route.certainty === 'certain' ? 'rejected' : 'unchecked',
  );
}

/** Whether every call follows a member of the value, so that it fails locally too if the value is missing. */
const isDereferenced = (uses: Uses, route: Route): boolean =>
  [...uses.members.values()].some(({ sites }) =>
    sites.some((it) => !ts.isOptionalChain(it) && isAlwaysEvaluated(it, route.units.at(-1)!)),
  );

/** The types that the value can really have: where it is made may say more than its declaration does. */
function refine(reach: Reach, value: Value, uses: Uses, route: Route): Value {
  const { types, classifier } = reach.codebase;
  const { origin } = value;
  const alternatives = value.types.flatMap(types.alternatives);
  if (alternatives.every((it) => types.isPrimitive(it))) return value;
  const made = origin && (ts.isNewExpression(origin) || ts.isCallExpression(origin)) ? types.of(origin) : undefined;
  if (made && types.isConstructed(made) && classifier.sortOf(made).kind !== 'data') {
    const same = alternatives.filter((it) => types.declarationsOf(it)[0] === types.declarationsOf(made)[0]);
    if (same.length < alternatives.length) return { ...value, types: same.length > 0 ? same : [made] };
  }
  const present = alternatives.filter((it) => !types.isNullish(it));
  return present.length < alternatives.length && route.units.length > 0 && isDereferenced(uses, route)
    ? { ...value, types: present }
    : value;
}

/** A value that is made again on the worker travels whole, once code that is not the project's runs on it. */
function runsPackageCode(reach: Reach, value: Value, uses: Uses): boolean {
  const { types, modules } = reach.codebase;
  const owners = value.types.flatMap((it) => types.objects(it));
  const isForeignCall = ({ call, key }: Uses): boolean =>
    call && !types.member(owners, key).declarations.some((it) => modules.isOwn(it));
  return (uses.call || [...uses.members.values()].some(isForeignCall)) && !!travelOf(reach, value);
}

export function describeValue(reach: Reach, declared: Value, uses: Uses, route: Route, call: Call = {}): void {
  const { types, classifier } = reach.codebase;
  const value = refine(reach, declared, uses, route);
  const { origin } = value;
  const owners = value.types.flatMap((it) => types.objects(it));
  describeSecret(reach, value, route);
  if (!uses.read && !uses.whole) return reach.capture(value, route, value.kind, 'serializable');
  if (owners.length === 0 && value.types.length > 0) return void describeWhole(reach, value, route);
  const module = origin && ts.isExpression(origin) ? packageOf(reach.codebase, origin) : undefined;
  if (module && !value.types.every(classifier.isCodeFree)) return describeImport(reach, value, module, route);
  if (owners.length > 0 && owners.every((it) => classifier.sortOf(it).kind === 'per-worker')) {
    return reach.capture(value, route, 'per-worker', 'serializable');
  }

  const members = [...uses.members.values()].filter((it) => !it.isOnlySought);
  if (origin && isUnit(origin)) {
    if (!ts.isClassLike(origin)) describeFunction(reach, value, origin, route, call);
    else if (uses.whole || uses.construct || uses.instanceOf) {
      reach.capture(value, route, 'class', 'serializable');
      describeClass(reach, origin, reach.through(value, route), uses.construct);
    }
  } else if (runsPackageCode(reach, value, uses)) {
    return void describeWhole(reach, value, route);
  } else if (
    uses.whole ||
    uses.construct ||
    uses.instanceOf ||
    members.some((member) => owners.some((it) => needsWhole(reach, it, member)))
  ) {
    if (!describeWhole(reach, value, route)) return;
  } else if (uses.call) {
    reach.capture(value, route, value.kind, 'unchecked');
    describeTraced(reach, value, SHIP, route, call);
  } else if (uses.members.size === 0 && uses.passes.length === 0) {
    // Only its presence matters, but a handle has none on a worker.
    const isHandle = owners.some(classifier.isForeignInstance);
    return void (isHandle
      ? describeWhole(reach, value, route)
      : reach.capture(value, route, value.kind, 'serializable'));
  }
  describeMembers(reach, value, uses, route);
  if (!uses.whole) {
    describeArguments(reach, value, uses, route, (inner, via) => describeValue(reach, value, inner, via));
  }
  for (const { site } of uses.receiverOf) {
    const unit = functionNamedBy(reach, site);
    if (unit) {
      describeUnit(
        reach,
        unit,
        reach.through({ ...value, path: pathText(site), site, declaration: unit }, weaken(route, 'possible')),
        { receiver: value },
      );
    }
  }
}
