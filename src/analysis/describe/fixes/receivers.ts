// Fixes that concern `this`: a method without its object, and an object that is passed whole.
import ts from 'typescript';
import type { Repair } from '../../../diagnostics/types';
import { isStable } from '../../syntax/bindings';
import { isAccess, isIdentifierName, isInvocation, rootOf } from '../../syntax/nodes';
import { hasEffects } from '../../syntax/roles';
import type { Reach } from '../reach/reach';
import { Patch } from './patch';

export function bindToOwner({ locations }: Reach, method: ts.Node): Repair | undefined {
  if (!isAccess(method) || hasEffects(method.expression)) return undefined;
  const owner = method.expression;
  const isOnThis = rootOf(owner).kind === ts.SyntaxKind.ThisKeyword;
  if (!isOnThis && (owner.kind === ts.SyntaxKind.SuperKeyword || !isStable(owner))) return undefined;
  const edits = new Patch(locations).after(method, `.bind(${owner.getText()})`).finish();
  return edits && { text: `pass ${method.getText()}.bind(${owner.getText()})`, edits };
}

/** For `greet(this)`, where the parameter's type lists the few fields that it takes. */
export function passOnlyFields({ modules, locations, types }: Reach, argument: ts.Node): Repair | undefined {
  const call = argument.parent;
  if (argument.kind !== ts.SyntaxKind.ThisKeyword || !isInvocation(call)) return undefined;
  const [callee, ...overloads] = types.callablesOf(types.of(call.expression));
  const parameter = callee?.parameters[call.arguments?.indexOf(argument as ts.Expression) ?? -1];
  if (!parameter?.type || parameter.dotDotDotToken || overloads.length > 0 || !modules.isOwn(callee)) return undefined;
  const type = types.of(parameter);
  if (types.isConstructed(type) || types.isTypeParameter(type) || types.alternatives(type).length > 1) return undefined;
  const names = [...types.propertiesOf(type).keys()];
  const isField = (name: string): boolean => {
    const { types: held } = types.member(types.objects(types.of(argument)), name);
    return isIdentifierName(name) && held.length > 0 && !held.some((it) => types.mayBeFunction(it));
  };
  if (names.length === 0 || !names.every(isField)) return undefined;
  const literal = `{ ${names.map((name) => `${name}: this.${name}`).join(', ')} }`;
  const edits = new Patch(locations).replace(argument, literal).finish();
  return edits && { text: literal, edits };
}
