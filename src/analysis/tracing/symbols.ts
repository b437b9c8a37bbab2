// A symbol travels only if `pack` knows that the project made it, so tracing follows symbols as it does code.
import ts from 'typescript';
import { isGlobal } from '../origins/calls';
import { keyOfName, unwrap } from '../syntax/nodes';
import type { Type, Types } from '../types/checker';
import type { Classifier } from '../types/classify';

const MAX_DEPTH = 6;

export function makesSymbol(call: ts.Node): boolean {
  const callee = ts.isCallExpression(call) ? unwrap(call.expression) : undefined;
  return !!callee && isGlobal(callee) && callee.text === 'Symbol';
}

export const mayBeSymbol = (types: Types, type: Type): boolean =>
  types.alternatives(type).some((it) => types.partsOf(it).some((part) => types.isSymbol(part)));

function mayHoldSymbol(types: Types, classifier: Classifier, type: Type, depth: number): boolean {
  if (mayBeSymbol(types, type)) return true;
  const elements = depth < MAX_DEPTH ? types.objects(type).flatMap((it) => classifier.elementsOf(it)) : [];
  return elements.some((it) => mayHoldSymbol(types, classifier, it, depth + 1));
}

/** Whether nothing within a value of this type can need a mark. */
export const needsNoMarks = (types: Types, classifier: Classifier, type: Type): boolean =>
  classifier.isCodeFree(type) && !mayHoldSymbol(types, classifier, type, 0);

/** The `key` of `{ [key]: … }`, and of such a member of a class. */
export const computedKeyOf = ({ name }: ts.NamedDeclaration): ts.Expression | undefined =>
  name && ts.isComputedPropertyName(name) && keyOfName(name) === undefined ? name.expression : undefined;
