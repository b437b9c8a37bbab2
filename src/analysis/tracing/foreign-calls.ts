// What tracing assumes of code that it cannot see: the platform's and the packages'.
import ts from 'typescript';
import { isBuiltInMember, isForeignValue } from '../origins/foreign';
import { OWN_PACKAGE } from '../program/resolver';
import { type Invocation, isAccess, keyOf, isFunctionLiteral, lastName, unwrap, wrapped } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Tracer } from './tracer';

const TAKES_CALLBACK =
  /^(?:map|flatMap|filter|find\w*|some|every|forEach|reduce\w*|(?:toS|s)ort(?:ed)?|from|replace\w*|then|catch|finally)$/;

/** The result holds what the callback gave, and nothing of the receiver. */
export const TRANSFORMS = new Set(['map', 'flatMap', 'then']);
export const STORES_IN_RECEIVER = new Set(['push', 'unshift', 'splice', 'fill', 'set', 'add']);
export const STORES_IN_FIRST_ARGUMENT = new Set([
  'assign',
  'defineProperty',
  'defineProperties',
  'setPrototypeOf',
  'inherits',
  'set',
  'merge',
  'defaults',
  'extend',
]);

/** Whether it is the target of something like `Object.assign`. */
export function isStoredInto(use: ts.Node): boolean {
  const call = wrapped(use).parent;
  return (
    ts.isCallExpression(call) &&
    call.arguments[0] === wrapped(use) &&
    STORES_IN_FIRST_ARGUMENT.has(lastName(call.expression) ?? '')
  );
}

/** Whose code a call may run. Where types cannot tell, it is both. */
export function calleesOf(
  { modules, types, properties }: Tracer,
  call: Invocation,
): { own: boolean; foreign: boolean } {
  if (isForeignValue(modules, call.expression)) return { own: false, foreign: true };
  const declarations = types.callablesOf(types.of(call.expression));
  const callee = unwrap(call.expression);
  if (declarations.length === 0) {
    const key = isAccess(callee) ? lastName(callee) : undefined;
    const isDefinedHere =
      key !== undefined &&
      !isBuiltInMember(key) &&
      properties.definitionsOf(callee as ts.PropertyAccessExpression).length > 0;
    return { own: true, foreign: !isDefinedHere };
  }
  // A stand-in for a pool spells out its methods, so the pool itself need not be searched for one under a computed key.
  if (isAccess(callee) && declarations.every((it) => types.provenanceOf(it).module === OWN_PACKAGE)) {
    return { own: keyOf(callee) === undefined || properties.definitionsOf(callee).length > 0, foreign: true };
  }
  const kinds = declarations.map((it) => types.provenanceOf(it).kind);
  // A package's function type or interface may well be implemented by the project.
  const isBuiltIn = (it: ts.Node, index: number): boolean => kinds[index] === 'platform' && !ts.isFunctionTypeNode(it);
  return { own: !declarations.every(isBuiltIn), foreign: kinds.some((kind) => kind !== 'project') };
}

/** Whether foreign code only calls this argument, as opposed to keeping it. */
export function isCallback(types: Types, call: Invocation, index: number): boolean {
  const argument = call.arguments![index];
  if (!isFunctionLiteral(unwrap(argument)) && !types.mayBeFunction(types.of(argument))) return false;
  const name = lastName(call.expression) ?? '';
  if (TAKES_CALLBACK.test(name)) return index === (name === 'from' || name.startsWith('replace') ? 1 : 0);
  return types.callablesOf(types.of(call.expression)).some(({ parameters }) => {
    const parameter = parameters[index];
    return parameter && types.signaturesOf(types.of(parameter)).length > 0;
  });
}
