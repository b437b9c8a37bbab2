// Which class a property's definition or read belongs to, by its syntax alone.
import ts from 'typescript';
import { append, memoize } from '../memo';
import { indexOf, type PropertyDefinition, type PropertyRead } from '../syntax/file-index';
import { constructorOf, isAccess, isParameterProperty, isStatic, lastName, unwrap, wrapped } from '../syntax/nodes';
import { thisContainerOf } from '../syntax/roles';

export type Class = ts.ClassLikeDeclaration;

const isThis = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;

/** The class member in which an expression is `this` or `super`. */
function memberOfThis(expression: ts.Expression): ts.Node | undefined {
  const container = isThis(unwrap(expression)) ? thisContainerOf(expression) : undefined;
  return container?.parent && ts.isClassLike(container.parent) ? container : undefined;
}

/** The class member that reads a property of its own `this`. */
export const memberReading = (read: PropertyRead): ts.Node | undefined =>
  isAccess(read) ? memberOfThis(read.expression) : undefined;

/** By name, a file's reads that are not through a class's own `this`. */
export const foreignReadsIn = memoize((file: ts.SourceFile): Map<string, PropertyRead[]> => {
  const reads = new Map<string, PropertyRead[]>();
  for (const [key, named] of indexOf(file).reads) {
    for (const read of named) if (!memberReading(read)) append(reads, key, read);
  }
  return reads;
});

/** The class member that is, or that holds, a definition on its own class. */
export function memberDefining(definition: PropertyDefinition): ts.Node | undefined {
  if (isAccess(definition)) return memberOfThis(definition.expression);
  if (isParameterProperty(definition)) return definition.parent;
  return ts.isClassLike(definition.parent) ? definition : undefined;
}

/** No other class can pass for one that has a private or protected member. */
export const isNominal = memoize((node: Class): boolean =>
  [...node.members, ...(constructorOf(node)?.parameters ?? [])].some(
    (it) =>
      !isStatic(it) &&
      !ts.isConstructorDeclaration(it) &&
      ((!!it.name && ts.isPrivateIdentifier(it.name)) ||
        (ts.getCombinedModifierFlags(it) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0),
  ),
);

/** Whether a literal's members are given to another object: `Object.assign(target, { … })`, `F.prototype = { … }`. */
export function isCopiedFrom(literal: ts.ObjectLiteralExpression): boolean {
  const { parent } = wrapped(literal);
  if (ts.isBinaryExpression(parent)) return lastName(parent.left) === 'prototype';
  return (
    ts.isCallExpression(parent) &&
    /^(?:assign|defineProperties|create|setPrototypeOf|extend|mixin)$/.test(lastName(parent.expression) ?? '')
  );
}

export const mayDefineAccessor = (definition: PropertyDefinition): boolean =>
  ts.isAccessor(definition) ||
  ts.isCallExpression(definition) ||
  (ts.isPropertyAssignment(definition) && isCopiedFrom(definition.parent));
