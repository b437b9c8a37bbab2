// Follows a captured value into the parameters of the functions that it is passed to, as `pack` will.
import ts from 'typescript';
import { aliasDeclaredBy, type Declaration, namedParametersOf, type Pass, Uses } from '../captures/uses';
import { memoize, remember } from '../memo';
import { isForeignValue } from '../origins/foreign';
import { referencesTo } from '../syntax/bindings';
import { pathText } from '../syntax/labels';
import { accessText, isAccess, isUnit, keyOf, type Unit, unwrap } from '../syntax/nodes';
import { passOnlyFields } from './fixes/receivers';
import { implementationsOf } from './implementations';
import { type Reach, type Route, type Value, weaken } from './reach/reach';
import { describeWrites } from './writes';

/** A parameter that is given more values than this, as in a walk of a tree, is left to `pack`. */
const MAX_VALUES = 16;

interface Callees {
  units: Unit[];
  /** Whether the call runs that one function, or with none, code that is not the project's. */
  isCertain: boolean;
}

/** By parameter: the values that have been followed into it, and whether one is being followed now. */
const visitsOf = memoize<Reach, Map<Uses, { values: Set<string>; isOpen: boolean }>>(() => new Map());

function calleesOf(reach: Reach, { callee }: Pass): Callees {
  const { modules, types, originOf } = reach;
  const origin = originOf(callee);
  if (isUnit(origin)) return { units: [origin], isCertain: true };
  const declarations = types.callablesOf(types.of(callee));
  const isForeign = (it: ts.Node): boolean => types.provenanceOf(it).kind !== 'project' && !ts.isFunctionTypeNode(it);
  if (ts.isExpression(origin) && isForeignValue(modules, origin)) return { units: [], isCertain: true };
  if (!isAccess(callee)) return { units: [], isCertain: false };

  const site = unwrap(callee.expression);
  const owner: Value = {
    ...{ path: '', id: '', kind: 'variable', site },
    ...{ types: [types.of(site)], origin: originOf(site) },
  };
  const member = Object.assign(new Uses(keyOf(callee)), { read: true });
  member.sites.push(callee);
  const isSuper = site.kind === ts.SyntaxKind.SuperKeyword;
  const { origins, isCertain } = implementationsOf(reach, owner, types.objects(owner.types[0]), member, isSuper);
  const units = origins.filter(isUnit).filter((it) => !ts.isAccessor(it));
  if (units.length > 0 && units.length === origins.length) return { units, isCertain };
  return { units: [], isCertain: declarations.length > 0 && declarations.every(isForeign) };
}

/** `secrets.get(this)` needs the key's identity, and nothing in it. */
function isWeakKey({ types }: Reach, { callee, index }: Pass): boolean {
  const owners = index === 0 && isAccess(callee) ? types.objects(types.of(callee.expression)) : [];
  return owners.length > 0 && owners.every((it) => /^Weak(?:Map|Set)$/.test(types.nameOf(it) ?? ''));
}

function describeWritesTo(reach: Reach, path: string, declaration: Declaration, route: Route): void {
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    for (const element of name.elements) {
      const key = keyOf(element);
      if (key !== undefined) describeWritesTo(reach, path + accessText(key), element, route);
    }
  }
  const binding = aliasDeclaredBy(declaration);
  if (binding) {
    describeWrites(reach, path, Object.assign(new Uses(), { sites: referencesTo(binding) }), route, 'helper');
  }
}

/** `describe` is given the uses that each callee makes of the value, with the route into that callee. */
export function describeArguments(
  reach: Reach,
  value: Value,
  { passes }: Uses,
  route: Route,
  describe: (uses: Uses, route: Route) => void,
): void {
  const { classifier, parameterUsesOf } = reach;
  const isReceiver = value.path === 'this' ? !value.origin || !ts.isClassLike(value.origin) : isThis(value.origin);

  function follow(uses: Uses, inner: Route, pass: Pass): void {
    if (uses.whole && isReceiver && inner.certainty === route.certainty) {
      const [path, type] = [value.path, reach.typeText(value)];
      reach.report({ code: 'whole-object-capture', path, type }, pass.argument, inner, [{ step: path, type }], () =>
        passOnlyFields(reach, pass.argument),
      );
    }
    describe(uses, inner);
  }

  for (const pass of passes) {
    const whole = Object.assign(new Uses(), { read: true, whole: pass.argument });
    if (isWeakKey(reach, pass)) {
      if (!isReceiver) reach.capture(value, route, value.kind, 'serializable');
      continue;
    }
    const { units, isCertain } = calleesOf(reach, pass);
    const here = weaken(route, isCertain ? 'certain' : 'possible');
    if (units.length === 0) follow(whole, here, pass);
    for (const unit of units) {
      const uses = parameterUsesOf(unit)[pass.index] ?? whole;
      const visits = remember(visitsOf(reach), uses, () => ({ values: new Set<string>(), isOpen: false }));
      const visit = `${here.certainty} ${value.id}`;
      if (visits.values.has(visit) || visits.values.has(`certain ${value.id}`)) continue;
      if (visits.isOpen || visits.values.size >= MAX_VALUES) {
        describe(whole, weaken(here, 'possible'));
        continue;
      }
      const callee = { ...value, path: pathText(pass.callee), site: pass.argument, declaration: unit };
      const inner = { ...reach.through(callee, here), units: [...here.units, unit] };
      // What travels as it was passed is the caller's own capture.
      if (uses.whole || value.types.every(classifier.isCodeFree)) inner.via = here.via;
      visits.values.add(visit);
      visits.isOpen = true;
      follow(uses, inner, pass);
      visits.isOpen = false;
      const parameter = namedParametersOf(unit)[pass.index];
      if (parameter) describeWritesTo(reach, value.path, parameter, inner);
    }
  }
}

const isThis = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.ThisKeyword;
