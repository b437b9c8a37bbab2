// Whether code is run for what it does, and not for what it gives.
import ts from 'typescript';
import { usesOf } from '../origins/calls';
import type { Modules } from '../program/modules';
import { bindingDeclaredBy } from '../syntax/bindings';
import { keyOf, lastName, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf } from '../syntax/roles';

const DROPS_RESULTS = /^(?:forEach|finally|set(?:Timeout|Interval|Immediate)|queueMicrotask|nextTick)$/;
const PASSES_RESULTS_ON = /^(?:map|then|catch)$/;
/** How many functions a result is followed out of. This also ends a recursion. */
const MAX_RETURNS = 4;

/** The outermost expression that only passes the value on, or nothing if the value is dropped on the way. */
function passedOn(expression: ts.Node): ts.Node | undefined {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return undefined;
  if (ts.isForStatement(parent) && parent.condition !== node) return undefined;
  if (ts.isAwaitExpression(parent)) return passedOn(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? node : passedOn(parent);
  if (!ts.isBinaryExpression(parent)) return node;
  const { CommaToken, AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const operator = parent.operatorToken.kind;
  if (operator === CommaToken && parent.left === node) return undefined;
  const isLast = [CommaToken, AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(operator);
  return isLast && parent.right === node ? passedOn(parent) : node;
}

function functionReturning(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  const isReturned = ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  return isReturned ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
}

function dropsResultsOf(call: ts.Node, callback: ts.Node): boolean {
  return (
    ts.isCallExpression(call) && call.expression !== callback && DROPS_RESULTS.test(lastName(call.expression) ?? '')
  );
}

/** Whether nothing takes the expression's value, as far as its own statement shows. */
export function isDiscarded(expression: ts.Node): boolean {
  const node = passedOn(expression);
  if (!node) return true;
  const fn = functionReturning(node);
  return !!fn && dropsResultsOf(wrapped(fn).parent, wrapped(fn));
}

/** The same, also where it is the result of a function that is only called for its effects. */
export function isForEffect(modules: Modules, expression: ts.Node, returns = 0): boolean {
  const node = passedOn(expression);
  if (!node) return true;
  const fn = functionReturning(node);
  if (fn) return returns < MAX_RETURNS && isOnlyCalledForEffect(modules, fn, returns + 1);
  const access = accessOn(node);
  const handling = access && /^(?:catch|finally)$/.test(keyOf(access) ?? '') && invocationOf(access);
  return returns > 0 && !!handling && isForEffect(modules, handling, returns);
}

function isUsedForEffect(modules: Modules, use: ts.Node, returns: number): boolean {
  const call = wrapped(use).parent;
  if (!ts.isCallExpression(call)) return false;
  if (dropsResultsOf(call, wrapped(use))) return true;
  const givesResult = call.expression === wrapped(use) || PASSES_RESULTS_ON.test(lastName(call.expression) ?? '');
  return givesResult && isForEffect(modules, call, returns);
}

export function isOnlyCalledForEffect(modules: Modules, fn: ts.Node, returns = 1): boolean {
  const { parent } = wrapped(fn);
  const declaration = ts.isFunctionDeclaration(fn) ? fn : ts.isVariableDeclaration(parent) ? parent : undefined;
  const binding = declaration && bindingDeclaredBy(declaration);
  const uses = binding ? usesOf(modules, binding) : [fn];
  return uses.length > 0 && uses.every((use) => isUsedForEffect(modules, use, returns));
}
