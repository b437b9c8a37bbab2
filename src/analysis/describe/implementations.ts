// Which of the project's definitions a member of a captured value has.
import ts from 'typescript';
import type { Uses } from '../captures/uses';
import { valueOfDefinition } from '../origins/calls';
import { bindingOf, isConstant } from '../syntax/bindings';
import type { PropertyRead } from '../syntax/file-index';
import { type FunctionNode, isAccess, isErased, isFunctionNode, isStatic, keyOf, keyOfName } from '../syntax/nodes';
import type { Type } from '../types/checker';
import type { Reach, Value } from './reach/reach';

/** An interface with more implementations than this is left to `pack`. */
const MAX_IMPLEMENTATIONS = 12;

export interface Implementations {
  origins: ts.Node[];
  /** Whether there is no other: an accessor's two halves aside, `origins` is then a single place. */
  isCertain: boolean;
}

const NONE: Implementations = { origins: [], isCertain: false };

function definitionsOf(
  reach: Reach,
  owner: Value,
  owners: Type[],
  key: string,
  isSuper: boolean,
): [ts.Node[], isClosed: boolean] {
  const { types, properties, modules } = reach;
  const stores = (): ts.Node[] => properties.storesOn(owners, key);
  const { origin } = owner;
  const inLiteral =
    origin && ts.isObjectLiteralExpression(origin) ? origin.properties.filter((it) => keyOfName(it.name) === key) : [];
  if (inLiteral.length > 0) {
    return [
      [...inLiteral, ...stores()],
      !(origin as ts.ObjectLiteralExpression).properties.some(ts.isSpreadAssignment),
    ];
  }

  const declarations = types
    .member(owners, key)
    .declarations.filter((it) => modules.isOwn(it))
    .map((it) => (ts.isBinaryExpression(it) ? it.left : it));
  const classes = owners
    .flatMap((it) => types.lineageOf(it))
    .flatMap((it) => types.declarationsOf(it).filter(ts.isClassLike));
  const isExact = isSuper || (!!origin && ts.isNewExpression(origin));
  if (classes.length > 0) {
    const isOnClass = owners.some((it) => types.signaturesOf(it).length > 0);
    const overrides = isExact
      ? []
      : owners.flatMap((it) => types.declarationsOf(it)).flatMap((it) => properties.overridesOf(it, key));
    const assignments = isSuper ? [] : classes.flatMap((it) => properties.assignmentsOn(it, key)).filter(isAccess);
    return [
      [...declarations, ...overrides.filter((it) => isAccess(it) || isStatic(it) === isOnClass), ...assignments],
      true,
    ];
  }
  if (declarations.length > 0 && !declarations.some(ts.isTypeElement)) return [[...declarations, ...stores()], true];
  const isMethodLike = declarations.some(ts.isMethodSignature);
  return [isMethodLike ? properties.definitionsOn(owners, key) : [], false];
}

export function implementationsOf(
  reach: Reach,
  owner: Value,
  owners: Type[],
  member: Uses,
  isSuper: boolean,
): Implementations {
  const { modules, originOf } = reach;
  const [site] = member.sites;
  const target = site && ts.isExpression(site) ? modules.targetOfExpression(site) : undefined;
  if (target) return { origins: [originOf(site)], isCertain: true };
  const [found, isClosed] = definitionsOf(reach, owner, owners, member.key, isSuper);
  const definitions = [...new Set(found)].filter((it) => {
    if (isErased(it) || (ts.isPropertyDeclaration(it) && !it.initializer)) return false;
    return ts.isGetAccessor(it) ? member.read : !ts.isSetAccessor(it) || member.write;
  });
  if (definitions.length === 0 || definitions.length > MAX_IMPLEMENTATIONS) return NONE;
  const origins = definitions.map((it) => originOf(valueOfDefinition(it) ?? it));
  const isOnePlace =
    definitions.length === 1 || definitions.every((it) => ts.isAccessor(it) && it.parent === definitions[0].parent);
  return { origins, isCertain: isClosed && isOnePlace };
}

/** The read that gives a value: `a.m`, or the `m` of `const { m } = a`. */
export function propertyReadOf(node: ts.Node): PropertyRead | undefined {
  const binding = ts.isIdentifier(node) ? bindingOf(node) : undefined;
  const read =
    binding && isConstant(binding) ? binding.declarations.find(ts.isBindingElement) : isAccess(node) ? node : undefined;
  return read && keyOf(read) !== undefined ? read : undefined;
}

/** The function that `f` or `a.m` is declared as. */
export function functionNamedBy(reach: Reach, expression: ts.Expression): FunctionNode | undefined {
  const { modules, types, properties, originOf } = reach;
  const origin = originOf(expression);
  if (isFunctionNode(origin)) return origin;
  const read = propertyReadOf(origin);
  if (!read) return undefined;
  const { declarations } = types.member(types.objects(properties.ownerTypeOf(read)), keyOf(read)!);
  const values = declarations
    .filter((it) => modules.isOwn(it))
    .map((it) => valueOfDefinition(ts.isBinaryExpression(it) ? it.left : it));
  return values.map((it) => it && originOf(it)).find((it): it is FunctionNode => !!it && isFunctionNode(it));
}
