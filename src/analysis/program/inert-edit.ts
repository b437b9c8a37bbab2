// Tells the edits that change what code computes or how it looks, but no name, no type and no value's way.
import ts from 'typescript';
import { bindingOf } from '../syntax/bindings';
import { isFunctionNode, isInvocation, rootOf } from '../syntax/nodes';
import { parseErrorsOf } from '../syntax/parse-errors';
import { parse } from './parse';

const Kind = ts.SyntaxKind;

/** The operators of one group give the same type for the same operands, and narrow nothing. */
const OPERATOR_GROUPS: ts.SyntaxKind[][] = [
  [Kind.PlusToken],
  [Kind.MinusToken, Kind.AsteriskToken, Kind.SlashToken, Kind.PercentToken],
  [Kind.LessThanToken, Kind.LessThanEqualsToken, Kind.GreaterThanToken, Kind.GreaterThanEqualsToken],
];

/** Pragmas, JSDoc's tags, and the words that the analysis looks for in a file's raw text, comments and strings included. */
const TELLING_WORDS =
  /@|\/\/\/|enclose|Shippable|Element|playwright|puppeteer|\b(?:declare|import|require|typeof|globalThis|document|window)\b/;

const MESSAGE_TAKERS = /^(?:console|(?:Type|Range|Syntax)?Error)$/;

const groupOf = ({ kind }: ts.Node): ts.SyntaxKind[] | undefined => OPERATOR_GROUPS.find((it) => it.includes(kind));

const isOperation = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && groupOf(node.operatorToken) !== undefined;

const isTransparent = (node: ts.Node): node is ts.ParenthesizedExpression | ts.PrefixUnaryExpression =>
  ts.isParenthesizedExpression(node) || (ts.isPrefixUnaryExpression(node) && node.operator === Kind.MinusToken);

/** The checker works out the value of an expression that holds only literals and constants. */
function mayBeConstant(node: ts.Expression): boolean {
  if (ts.isBinaryExpression(node)) return mayBeConstant(node.left) && mayBeConstant(node.right);
  const root = rootOf(node);
  if (ts.isIdentifier(root)) return !bindingOf(root)?.declarations.every(ts.isParameter);
  return root.kind !== Kind.ThisKeyword && !isInvocation(root);
}

/** Whether it stands in a function's code, and is no part of a key, a type or a module's name. */
function isPlainCode(node: ts.Node): boolean {
  const stop = ts.findAncestor(
    node.parent,
    (it) =>
      isFunctionNode(it) ||
      ts.isTypeNode(it) ||
      ts.isEnumMember(it) ||
      ts.isComputedPropertyName(it) ||
      (ts.isElementAccessExpression(it) && !ts.isNumericLiteral(node)) ||
      (ts.isCallExpression(it) && /\b(?:import|require)\b/.test(it.expression.getText())),
  );
  return stop !== undefined && isFunctionNode(stop);
}

function isMessage(node: ts.Node): boolean {
  const callee = isInvocation(node.parent) ? rootOf(node.parent.expression) : undefined;
  return !!callee && ts.isIdentifier(callee) && MESSAGE_TAKERS.test(callee.text) && !bindingOf(callee);
}

/** Whether no type depends on the value of this literal or operation. A literal on its own has a type of its own. */
function isOnlyComputed(start: ts.Node): boolean {
  let node = start;
  let isOperand = isOperation(node);
  while (isOperation(node.parent) || isTransparent(node.parent)) {
    node = node.parent;
    isOperand ||= isOperation(node);
  }
  if (!isOperand) return isMessage(node);
  const mayBeWorkedOut = ts.isVariableDeclaration(node.parent) || ts.isTemplateSpan(node.parent);
  return !mayBeWorkedOut || !mayBeConstant(node as ts.Expression);
}

function mayReplace(before: ts.Node, after: ts.Node): boolean {
  if (!isPlainCode(before)) return false;
  const { parent } = before;
  if (isOperation(parent) && parent.operatorToken === before) {
    return groupOf(before) === groupOf(after) && isOnlyComputed(parent);
  }
  if (before.kind !== after.kind || TELLING_WORDS.test(`${before.getText()} ${after.getText()}`)) return false;
  if (ts.isNumericLiteral(before) || ts.isStringLiteralLike(before)) return isOnlyComputed(before);
  return ts.isTemplateLiteralToken(before) && isOnlyComputed(ts.findAncestor(before, ts.isTemplateExpression)!);
}

/** A JSDoc comment is compared as the trivia that it is. */
const partsOf = (node: ts.Node, file: ts.SourceFile): ts.Node[] =>
  node.getChildren(file).filter((it) => !ts.isJSDoc(it));

export function isInertEdit(path: string, beforeText: string, afterText: string): boolean {
  const [beforeFile, afterFile] = [parse(path, beforeText), parse(path, afterText)];
  const isRead = (file: ts.SourceFile): boolean => file.statements.length > 0 && parseErrorsOf(file).length === 0;

  function areAlike(before: ts.Node, after: ts.Node): boolean {
    if (ts.isToken(before) && ts.isToken(after)) {
      const [start, newStart] = [before.getStart(beforeFile), after.getStart(afterFile)];
      const [trivia, newTrivia] = [beforeText.slice(before.pos, start), afterText.slice(after.pos, newStart)];
      if (trivia !== newTrivia && TELLING_WORDS.test(`${trivia} ${newTrivia}`)) return false;
      return beforeText.slice(start, before.end) === afterText.slice(newStart, after.end) || mayReplace(before, after);
    }
    if (before.kind !== after.kind) return false;
    const [parts, newParts] = [partsOf(before, beforeFile), partsOf(after, afterFile)];
    return parts.length === newParts.length && parts.every((part, index) => areAlike(part, newParts[index]));
  }

  return isRead(beforeFile) && isRead(afterFile) && areAlike(beforeFile, afterFile);
}
