// What the surrounding code does with an expression.
import ts from 'typescript';
import { type FunctionNode, isAccess, isAssignment, isInvocation, unwrap, walk, wrapped } from './nodes';

const Kind = ts.SyntaxKind;

/** Whether an identifier names a value, and is not a key, a label or a declaration's name. */
export function isReference(node: ts.Identifier): boolean {
  const parent = node.parent;
  switch (parent.kind) {
    case Kind.ShorthandPropertyAssignment:
      return true;
    case Kind.BindingElement:
      return (parent as ts.BindingElement).initializer === node;
    case Kind.QualifiedName:
      return (parent as ts.QualifiedName).left === node;
    case Kind.JsxOpeningElement:
    case Kind.JsxClosingElement:
    case Kind.JsxSelfClosingElement:
      return !/^[a-z]|-/.test(node.text);
    case Kind.LabeledStatement:
    case Kind.BreakStatement:
    case Kind.ContinueStatement:
    case Kind.ImportSpecifier:
    case Kind.ExportSpecifier:
    case Kind.JsxNamespacedName:
      return false;
    default:
      return (parent as ts.NamedDeclaration).name !== node;
  }
}

/** Whether the expression is assigned: `only` by `=`, a pattern or a loop, and `also` if its old value is read first. */
export function writeOf(expression: ts.Node): 'only' | 'also' | undefined {
  const node = wrapped(expression);
  const parent = node.parent;
  if (isAssignment(parent)) {
    return parent.left !== node ? undefined : parent.operatorToken.kind === Kind.EqualsToken ? 'only' : 'also';
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === Kind.PlusPlusToken || parent.operator === Kind.MinusMinusToken ? 'also' : undefined;
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) {
    return parent.initializer === node ? 'only' : undefined;
  }
  if (ts.isArrayLiteralExpression(parent)) return writeOf(parent);
  const inPattern =
    ts.isSpreadAssignment(parent) ||
    (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent)) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node) ||
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node);
  return inPattern ? writeOf(parent.parent) : undefined;
}

/** The call, `new` or tagged template of which this is the callee. */
export function invocationOf(
  expression: ts.Node,
): ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression | undefined {
  const node = wrapped(expression);
  const parent = node.parent;
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag === node ? parent : undefined;
  return isInvocation(parent) && parent.expression === node ? parent : undefined;
}

/** The access of which this is the object. */
export function accessOn(expression: ts.Node): ts.PropertyAccessExpression | ts.ElementAccessExpression | undefined {
  const node = wrapped(expression);
  return isAccess(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

/** The operands that an expression may evaluate to: both sides of `a || b`, the branches of `c ? a : b`. */
export function alternativesOf(node: ts.Node): ts.Expression[] | undefined {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return undefined;
  switch (node.operatorToken.kind) {
    case Kind.BarBarToken:
    case Kind.QuestionQuestionToken:
    case Kind.BarBarEqualsToken:
    case Kind.QuestionQuestionEqualsToken:
      return [node.left, node.right];
    case Kind.AmpersandAmpersandToken:
    case Kind.AmpersandAmpersandEqualsToken:
    case Kind.CommaToken:
    case Kind.EqualsToken:
      return [node.right];
    default:
      return undefined;
  }
}

function isNullish(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return (
    node.kind === Kind.NullKeyword || ts.isVoidExpression(node) || (ts.isIdentifier(node) && node.text === 'undefined')
  );
}

/** Whether only the value's identity, truth or `typeof` matters here. */
export function isOnlyTested(node: ts.Node): boolean {
  const parent = node.parent;
  switch (parent.kind) {
    case Kind.TypeOfExpression:
    case Kind.VoidExpression:
    case Kind.ExpressionStatement:
    case Kind.IfStatement:
    case Kind.WhileStatement:
    case Kind.DoStatement:
    case Kind.ForStatement:
    case Kind.SwitchStatement:
    case Kind.CaseClause:
      return true;
    case Kind.PrefixUnaryExpression:
      return (parent as ts.PrefixUnaryExpression).operator === Kind.ExclamationToken;
    case Kind.ConditionalExpression:
      return (parent as ts.ConditionalExpression).condition === node;
  }
  if (!ts.isBinaryExpression(parent)) return false;
  switch (parent.operatorToken.kind) {
    case Kind.EqualsEqualsEqualsToken:
    case Kind.ExclamationEqualsEqualsToken:
      return true;
    case Kind.EqualsEqualsToken:
    case Kind.ExclamationEqualsToken:
      return isNullish(parent.left) || isNullish(parent.right);
    case Kind.AmpersandAmpersandToken:
    case Kind.CommaToken:
      return parent.left === node;
    default:
      return false;
  }
}

/** Whether a member's name or decorator holds `child`: those run outside the member. */
export const runsOutside = (child: ts.Node): boolean => ts.isComputedPropertyName(child) || ts.isDecorator(child);

/** The function, class member, namespace or file that gives `this`, `super`, `arguments` and `new.target` their meaning. */
export function thisContainerOf(node: ts.Node): ts.Node {
  for (let child = node, parent = node.parent; ; child = parent, parent = parent.parent) {
    if (ts.isSourceFile(parent) || ts.isModuleBlock(parent)) return parent;
    const binds = ts.isClassElement(parent) || (ts.isFunctionLike(parent) && !ts.isArrowFunction(parent));
    if (binds && !runsOutside(child)) return parent;
  }
}

/** The function, field initialiser or file in whose run a node is evaluated. */
export function activationOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, (it) => ts.isFunctionLike(it) || ts.isPropertyDeclaration(it) || ts.isSourceFile(it))!;
}

/** Whether every call of `unit` evaluates the node, as far as syntax shows. */
export function isAlwaysEvaluated(node: ts.Node, unit: ts.Node): boolean {
  for (let child = node, parent = node.parent; parent !== unit; child = parent, parent = parent.parent) {
    if (ts.isBlock(parent)) {
      const earlier = parent.statements.slice(0, parent.statements.indexOf(child as ts.Statement));
      if (!earlier.every((it) => ts.isVariableStatement(it) || ts.isExpressionStatement(it))) return false;
    } else if (ts.isStatement(parent)) {
      if (!ts.isVariableStatement(parent) && !ts.isExpressionStatement(parent) && !ts.isReturnStatement(parent)) {
        return false;
      }
    } else if (
      ts.isFunctionLike(parent) ||
      ts.isClassLike(parent) ||
      ts.isParameter(parent) ||
      ts.isBindingElement(parent)
    ) {
      return false;
    } else if (ts.isOptionalChain(parent) || alternativesOf(parent)) {
      return false;
    }
  }
  return true;
}

/** The expressions that a function returns or yields. */
export function resultsOf(node: FunctionNode): ts.Expression[] {
  if (!ts.isBlock(node.body!)) return [node.body!];
  const results: ts.Expression[] = [];
  walk(node.body, (child) => {
    if ((ts.isReturnStatement(child) || ts.isYieldExpression(child)) && child.expression) {
      results.push(child.expression);
    }
    return !ts.isFunctionLike(child);
  });
  return results;
}

/** Whether evaluating it may change anything, getters aside. */
export function hasEffects(expression: ts.Node): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||=
      (isInvocation(node) && node.expression.getText() !== 'Symbol.for') ||
      ts.isTaggedTemplateExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isDeleteExpression(node) ||
      ts.isSpreadElement(node) ||
      ((ts.isIdentifier(node) || isAccess(node)) && writeOf(node) !== undefined);
    return !found && !ts.isFunctionLike(node);
  });
  return found;
}

/** Whether other code may run in the middle of its evaluation, which then goes on. */
export function maySuspend(expression: ts.Node): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||=
      (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) && activationOf(node) === activationOf(expression);
  });
  return found;
}

/** Operators and templates give primitives, whatever their operands. */
export function isPrimitiveBySyntax(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const alternatives = alternativesOf(node);
  if (alternatives) return alternatives.every(isPrimitiveBySyntax);
  const isOperation =
    ts.isBinaryExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    ts.isTypeOfExpression(node);
  return isOperation || ts.isTemplateExpression(node) || ts.isStringLiteralLike(node) || ts.isNumericLiteral(node);
}
