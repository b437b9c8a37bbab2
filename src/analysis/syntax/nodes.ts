// Questions about single nodes.
import ts from 'typescript';

const Kind = ts.SyntaxKind;

export type FunctionLiteral = ts.ArrowFunction | ts.FunctionExpression;
export type Method = ts.MethodDeclaration | ts.AccessorDeclaration;
export type FunctionNode = FunctionLiteral | ts.FunctionDeclaration | Method;
/** What is shipped as one piece of code. A class stands for its constructor and instance fields. */
export type Unit = FunctionNode | ts.ClassLikeDeclaration;
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Invocation = ts.CallExpression | ts.NewExpression;

export const isFunctionLiteral = (node: ts.Node): node is FunctionLiteral =>
  node.kind === Kind.ArrowFunction || node.kind === Kind.FunctionExpression;

export const isMethod = (node: ts.Node): node is Method =>
  (ts.isMethodDeclaration(node) || ts.isAccessor(node)) && node.body !== undefined;

export const isFunctionNode = (node: ts.Node): node is FunctionNode =>
  isFunctionLiteral(node) || isMethod(node) || (ts.isFunctionDeclaration(node) && node.body !== undefined);

export const isUnit = (node: ts.Node): node is Unit => isFunctionNode(node) || ts.isClassLike(node);

export const isAccess = (node: ts.Node): node is Access =>
  node.kind === Kind.PropertyAccessExpression || node.kind === Kind.ElementAccessExpression;

export const isInvocation = (node: ts.Node): node is Invocation =>
  node.kind === Kind.CallExpression || node.kind === Kind.NewExpression;

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  (node as ts.HasModifiers).modifiers?.some((modifier) => modifier.kind === kind) ?? false;

export const isStatic = (node: ts.Node): boolean =>
  hasModifier(node, Kind.StaticKeyword) || ts.isClassStaticBlockDeclaration(node);

export const decoratorsOf = (node: ts.Node): readonly ts.Decorator[] =>
  (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];

export const isParameterProperty = (node: ts.Node): node is ts.ParameterPropertyDeclaration =>
  ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent);

export const constructorOf = (node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined =>
  node.members.find(
    (member): member is ts.ConstructorDeclaration => ts.isConstructorDeclaration(member) && !!member.body,
  );

export const heritageOf = (node: ts.ClassLikeDeclaration): ts.Expression | undefined =>
  node.heritageClauses?.find((clause) => clause.token === Kind.ExtendsKeyword)?.types[0]?.expression;

/** Parentheses and type syntax, which leave the value as it is. */
export function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  switch (node.kind) {
    case Kind.ParenthesizedExpression:
    case Kind.AsExpression:
    case Kind.SatisfiesExpression:
    case Kind.NonNullExpression:
    case Kind.TypeAssertionExpression:
      return true;
    case Kind.ExpressionWithTypeArguments:
      return !ts.isHeritageClause(node.parent);
    default:
      return false;
  }
}

export function unwrap(expression: ts.Expression): ts.Expression {
  while (isWrapper(expression)) expression = expression.expression;
  return expression;
}

/** The expression with its wrappers, whose parent says what is done with it. */
export function wrapped(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

/** Syntax that leaves nothing behind at run time. */
export function isErased(node: ts.Node): boolean {
  switch (node.kind) {
    case Kind.NullKeyword:
    case Kind.ExpressionWithTypeArguments:
      return false;
    case Kind.InterfaceDeclaration:
    case Kind.TypeAliasDeclaration:
    case Kind.TypeParameter:
    case Kind.IndexSignature:
      return true;
    case Kind.HeritageClause:
      return (node as ts.HeritageClause).token === Kind.ImplementsKeyword;
    case Kind.FunctionDeclaration:
    case Kind.MethodDeclaration:
    case Kind.Constructor:
    case Kind.GetAccessor:
    case Kind.SetAccessor:
      return (node as ts.FunctionLikeDeclaration).body === undefined;
    case Kind.Parameter:
      return ((node as ts.ParameterDeclaration).name as ts.Identifier).text === 'this';
    case Kind.PropertyDeclaration:
      return hasModifier(node, Kind.DeclareKeyword) || hasModifier(node, Kind.AbstractKeyword);
    case Kind.VariableStatement:
    case Kind.ClassDeclaration:
    case Kind.EnumDeclaration:
    case Kind.ModuleDeclaration:
      return hasModifier(node, Kind.DeclareKeyword);
    default:
      return ts.isTypeNode(node);
  }
}

/** Visits a node and all that runs within it. `visit` returns `false` to skip a node's children. */
export function walk(node: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  const step = (child: ts.Node): void => {
    if (!isErased(child) && visit(child) !== false) ts.forEachChild(child, step);
  };
  step(node);
}

export function contains(ancestor: ts.Node, node: ts.Node): boolean {
  return ts.findAncestor(node, (candidate) => candidate === ancestor) !== undefined;
}

export function literalKey(expression: ts.Expression): string | undefined {
  const key = unwrap(expression);
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

/** The property that a name stands for, unless it is computed. */
export function keyOfName(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) return literalKey(name.expression);
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

/** Whether a member's key is computed, and so may turn out to be another member's. `Symbol.iterator` cannot. */
export const mayCollide = (name: ts.Node | undefined): boolean =>
  !!name &&
  ts.isComputedPropertyName(name) &&
  keyOfName(name) === undefined &&
  !/^Symbol\./.test(name.expression.getText());

/** The property that `a.b`, `a['b']` or `{ b } = a` reads. */
export function keyOf(node: Access | ts.BindingElement): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node)) return literalKey(node.argumentExpression);
  return ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken
    ? keyOfName(node.propertyName ?? node.name)
    : undefined;
}

/** The last name of `a` or `x.a`. */
export function lastName(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  return ts.isIdentifier(node) ? node.text : isAccess(node) ? keyOf(node) : undefined;
}

/** The `a` of `a.b[c]`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  let node = unwrap(expression);
  while (isAccess(node)) node = unwrap(node.expression);
  return node;
}

/** The `x` of `x.m()`. */
export function receiverOf(call: Invocation): ts.Expression | undefined {
  const callee = unwrap(call.expression);
  return isAccess(callee) ? callee.expression : undefined;
}

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= Kind.FirstAssignment &&
  node.operatorToken.kind <= Kind.LastAssignment;

export const isIdentifierName = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** `.key`, or `["odd key"]`. */
export const accessText = (key: string): string =>
  isIdentifierName(key.replace(/^#/, '')) ? `.${key}` : /^\d+$/.test(key) ? `[${key}]` : `[${JSON.stringify(key)}]`;

/** A name that the file does not use. */
export function freshName(file: ts.SourceFile, wanted: string): string {
  let name = wanted;
  for (let count = 2; file.text.includes(name); count++) name = `${wanted}${count}`;
  return name;
}
