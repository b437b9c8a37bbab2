// Describes a captured value, following the paths that `pack` will follow.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { packageOf } from '../origins/calls';
import { pathText } from '../syntax/labels';
import { isUnit } from '../syntax/nodes';
import { isAlwaysEvaluated } from '../syntax/roles';
import { SHIP } from '../tracing/demands';
import { describeArguments } from './arguments';
import { functionNamedBy } from './implementations';
import { describeImport } from './imports';
import { needsWhole } from './members';
import { travelOf } from './package-values';
import { type Reach, type Route, type Value, weaken } from './reach/reach';
import { describeSecret } from './secrets';
import type { Call, Walk } from './walk';
import { describeTraced, describeWhole } from './whole';

/** Whether every call follows a member of the value, so that it fails locally too if the value is missing. */
const isDereferenced = (uses: Uses, route: Route): boolean =>
  [...uses.members.values()].some(({ sites }) =>
    sites.some((it) => !ts.isOptionalChain(it) && isAlwaysEvaluated(it, route.units.at(-1)!)),
  );

/** The types that the value can really have: where it is made may say more than its declaration does. */
function refine(reach: Reach, value: Value, uses: Uses, route: Route): Value {
  const { types, classifier } = reach;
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
  const { types, modules } = reach;
  const owners = value.types.flatMap((it) => types.objects(it));
  const isForeignCall = ({ call, key }: Uses): boolean =>
    call && !types.member(owners, key).declarations.some((it) => modules.isOwn(it));
  return (uses.call || [...uses.members.values()].some(isForeignCall)) && !!travelOf(reach, value);
}

export function describeValue(walk: Walk, declared: Value, uses: Uses, route: Route, call: Call = {}): void {
  const { types, classifier } = walk;
  const value = refine(walk, declared, uses, route);
  const { origin } = value;
  const owners = value.types.flatMap((it) => types.objects(it));
  describeSecret(walk, value, route);
  if (!uses.read && !uses.whole) return walk.capture(value, route, value.kind, 'serializable');
  if (owners.length === 0 && value.types.length > 0) return void describeWhole(walk, value, route);
  const module = origin && ts.isExpression(origin) ? packageOf(walk.modules, origin) : undefined;
  if (module && !value.types.every(classifier.isCodeFree)) return describeImport(walk, value, module, route);
  if (owners.length > 0 && owners.every((it) => classifier.sortOf(it).kind === 'per-worker')) {
    return walk.capture(value, route, 'per-worker', 'serializable');
  }

  const members = [...uses.members.values()].filter((it) => !it.isOnlySought);
  if (origin && isUnit(origin)) {
    if (!ts.isClassLike(origin)) walk.function(value, origin, route, call);
    else if (uses.whole || uses.construct || uses.instanceOf) {
      walk.capture(value, route, 'class', 'serializable');
      walk.class(origin, walk.through(value, route), uses.construct);
    }
  } else if (runsPackageCode(walk, value, uses)) {
    return void describeWhole(walk, value, route);
  } else if (
    uses.whole ||
    uses.construct ||
    uses.instanceOf ||
    members.some((member) => owners.some((it) => needsWhole(walk, it, member)))
  ) {
    if (!describeWhole(walk, value, route)) return;
  } else if (uses.call) {
    walk.capture(value, route, value.kind, 'unchecked');
    describeTraced(walk, value, SHIP, route, call);
  } else if (uses.members.size === 0 && uses.passes.length === 0) {
    // Only its presence matters, but a handle has none on a worker.
    const isHandle = owners.some(classifier.isForeignInstance);
    return void (isHandle ? describeWhole(walk, value, route) : walk.capture(value, route, value.kind, 'serializable'));
  }
  walk.members(value, uses, route);
  if (!uses.whole) {
    describeArguments(walk, value, uses, route, (inner, via) => describeValue(walk, value, inner, via));
  }
  for (const { site } of uses.receiverOf) {
    const unit = functionNamedBy(walk, site);
    if (unit) {
      walk.unit(
        unit,
        walk.through({ ...value, path: pathText(site), site, declaration: unit }, weaken(route, 'possible')),
        { receiver: value },
      );
    }
  }
}
