// Names for functions and classes, as JavaScript gives them and as people would.
import ts from 'typescript';
import { accessText, isAccess, isAssignment, isUnit, keyOf, keyOfName, unwrap, wrapped } from './nodes';

/** The name that an anonymous function or class takes from where it stands. A computed key is given as its expression. */
export function inferredName(expression: ts.Node): string | ts.Expression | undefined {
  const node = wrapped(expression);
  const parent = node.parent;
  if (ts.isExportAssignment(parent)) return parent.isExportEquals ? undefined : 'default';
  if (isAssignment(parent)) return parent.right === node && ts.isIdentifier(parent.left) ? parent.left.text : undefined;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name.text;
  if ((parent as ts.HasExpressionInitializer).initializer !== node) return undefined;
  const name = (parent as ts.NamedDeclaration).name;
  return keyOfName(name) ?? (name && ts.isComputedPropertyName(name) ? name.expression : undefined);
}

/** `a.b[…]`: an expression as a path, with nothing of its values in it. */
export function pathText(expression: ts.Expression): string {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  if (node.kind === ts.SyntaxKind.SuperKeyword) return 'super';
  if (ts.isCallExpression(node)) return `${pathText(node.expression)}(${node.arguments.length ? '…' : ''})`;
  if (ts.isNewExpression(node)) return `new ${pathText(node.expression)}(${node.arguments?.length ? '…' : ''})`;
  if (!isAccess(node)) {
    return ts.isArrayLiteralExpression(node) ? '[…]' : ts.isObjectLiteralExpression(node) ? '{…}' : '(…)';
  }
  const key = keyOf(node);
  return pathText(node.expression) + (key === undefined ? '[…]' : accessText(key));
}

/** What a function, class or object literal is called where it is defined. */
export function ownName(node: ts.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const name = (node as ts.NamedDeclaration).name;
  if (name) return keyOfName(name) ?? (ts.isComputedPropertyName(name) ? `[${pathText(name.expression)}]` : undefined);
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return 'default';
  const inferred = inferredName(node);
  if (typeof inferred === 'string') return inferred;
  const parent = wrapped(node).parent;
  return isAssignment(parent) ? pathText(parent.left).replace(/^this\.|\.prototype\b/g, '') : undefined;
}

/** The names of the functions, classes, objects and namespaces around a node, and its own: `Job.run`. */
export function qualifiedName(start: ts.Node): string {
  const names: string[] = [];
  for (let node = start; !ts.isSourceFile(node); node = node.parent) {
    const named =
      isUnit(node) ||
      ts.isConstructorDeclaration(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isModuleDeclaration(node) ||
      (ts.isPropertyDeclaration(node) && !(node.initializer && isUnit(unwrap(node.initializer))));
    const name = named ? ownName(node) : undefined;
    if (name) names.unshift(name);
  }
  return names.join('.');
}

export const labelOf = (node: ts.Node): string => qualifiedName(node) || 'anonymous';
