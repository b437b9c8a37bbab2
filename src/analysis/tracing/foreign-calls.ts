// What tracing assumes of code that it cannot see: the platform's and the packages'.
import ts from 'typescript';
import type { Codebase } from '../codebase';
import { isGlobal, packageOf } from '../origins/calls';
import { type Invocation, isAccess, isFunctionLiteral, lastName, rootOf, unwrap, wrapped } from '../syntax/nodes';
import type { Tracer } from './tracer';

const BUILT_IN_MEMBERS = new Set(
  [Object, Function, Array, Map, Set, WeakMap, Promise].flatMap((type) => Object.getOwnPropertyNames(type.prototype)),
);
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

export const isBuiltInMember = (key: string): boolean =>
  BUILT_IN_MEMBERS.has(key) && key !== 'length' && key !== 'name';

/** Whether it is a global or a package's export, or a member of one. */
export function isForeignValue(codebase: Codebase, expression: ts.Expression): boolean {
  const root = rootOf(expression);
  return (
    (isGlobal(root) && !/^(?:module|exports|arguments)$/.test(root.text)) ||
    packageOf(codebase, expression) !== undefined
  );
}

/** Whose code a call may run. Where types cannot tell, it is both. */
export function calleesOf({ codebase, properties }: Tracer, call: Invocation): { own: boolean; foreign: boolean } {
  if (isForeignValue(codebase, call.expression)) return { own: false, foreign: true };
  const { types } = codebase;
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
  const kinds = declarations.map((it) => types.provenanceOf(it).kind);
  // A package's function type or interface may well be implemented by the project.
  const isBuiltIn = (it: ts.Node, index: number): boolean => kinds[index] === 'platform' && !ts.isFunctionTypeNode(it);
  return { own: !declarations.every(isBuiltIn), foreign: kinds.some((kind) => kind !== 'project') };
}

/** Whether foreign code only calls this argument, as opposed to keeping it. */
export function isCallback(codebase: Codebase, call: Invocation, index: number): boolean {
  const { types } = codebase;
  const argument = call.arguments![index];
  if (!isFunctionLiteral(unwrap(argument)) && !types.mayBeFunction(types.of(argument))) return false;
  const name = lastName(call.expression) ?? '';
  if (TAKES_CALLBACK.test(name)) return index === (name === 'from' || name.startsWith('replace') ? 1 : 0);
  return types.callablesOf(types.of(call.expression)).some(({ parameters }) => {
    const parameter = parameters[index];
    return parameter && types.signaturesOf(types.of(parameter)).length > 0;
  });
}
