// The variable or field that holds a value, where its value is made, and all the places that read it.
import ts from 'typescript';
import { usesOf, valueOfDefinition } from '../../origins/calls';
import type { Properties } from '../../origins/properties';
import type { Modules } from '../../program/modules';
import { bindingDeclaredBy, isConstant } from '../../syntax/bindings';
import { isAccess, keyOfName, unwrap, wrapped } from '../../syntax/nodes';
import { activationOf, writeOf } from '../../syntax/roles';
import type { Types } from '../../types/checker';

export interface Holder {
  declaration: ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment | ts.PropertyAccessExpression;
  name: string;
  /** The one expression that gives it a value. */
  made: ts.Expression;
  /** `made` is assigned in the constructor, apart from the declaration. */
  isAssigned: boolean;
  reads: ts.Expression[];
}

function variableHolder(modules: Modules, declaration: ts.VariableDeclaration): Holder | undefined {
  const binding = bindingDeclaredBy(declaration);
  const isUsing = (declaration.parent.flags & ts.NodeFlags.Using) !== 0;
  if (!binding || !isConstant(binding) || !declaration.initializer || isUsing) return undefined;
  const reads = [...new Set(usesOf(modules, binding))].filter((it) => !ts.isExportSpecifier(it.parent));
  return { declaration, name: binding.name, made: declaration.initializer, isAssigned: false, reads };
}

function fieldHolder(types: Types, properties: Properties, declaration: Holder['declaration']): Holder | undefined {
  const name = keyOfName(declaration.name);
  if (name === undefined) return undefined;
  const declares = (it: ts.Node): boolean => it === declaration || it === declaration.parent;
  const isOfField = (read: Parameters<typeof properties.ownerTypeOf>[0]): boolean =>
    types.member(types.objects(properties.ownerTypeOf(read)), name).declarations.some(declares);
  const stores = properties.storesNamed(name).filter((it) => isAccess(it) && isOfField(it));
  const values = [...new Set([declaration, ...stores])].flatMap((it) => valueOfDefinition(it) ?? []);
  const isAssigned = stores.length > 0;
  if (values.length !== 1 || (isAssigned && !ts.isConstructorDeclaration(activationOf(values[0])))) return undefined;
  const reads = properties.readsOf(declaration as ts.PropertyDeclaration, name).filter((it) => !writeOf(it));
  // A read through another type, or in a pattern, has no place for `.get()`.
  if (!reads.every((it) => isAccess(it) && isOfField(it))) return undefined;
  return { declaration, name, made: values[0] as ts.Expression, isAssigned, reads: reads as ts.Expression[] };
}

/** Nothing, if it is given its value from elsewhere or more than once. */
export function holderOf(
  modules: Modules,
  types: Types,
  properties: Properties,
  declared: ts.Node | undefined,
): Holder | undefined {
  if (!declared || !modules.isOwn(declared)) return undefined;
  if (ts.isVariableDeclaration(declared)) return variableHolder(modules, declared);
  // In JavaScript, `this.db = connect()` is the declaration.
  const node = ts.isBinaryExpression(declared) ? declared.left : declared;
  const isField =
    ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyAccessExpression(node);
  return isField ? fieldHolder(types, properties, node) : undefined;
}

/** The declaration of the variable or field that an expression reads. */
export function declarationRead(modules: Modules, types: Types, expression: ts.Expression): ts.Node | undefined {
  const node = unwrap(expression);
  const target = modules.targetOfExpression(node);
  if (target) return target.kind === 'binding' ? target.binding.declarations[0] : undefined;
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  return types.member(types.objects(types.of(node.expression)), node.name.text).declarations[0];
}

/** The statement that does nothing but call or assign members of what `read` gives: `db.pragma('…');`. */
export function statementOn(read: ts.Node): ts.ExpressionStatement | undefined {
  let node = wrapped(read);
  const isHead = (parent: ts.Node): boolean =>
    ((isAccess(parent) || ts.isCallExpression(parent) || ts.isAwaitExpression(parent)) && parent.expression === node) ||
    (ts.isBinaryExpression(parent) && parent.left === node && !!writeOf(node));
  while (isHead(node.parent)) node = wrapped(node.parent);
  return ts.isExpressionStatement(node.parent) ? node.parent : undefined;
}
