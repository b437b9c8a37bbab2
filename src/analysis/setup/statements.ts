// What the project does from a start, by syntax alone: it writes a member, calls, or decorates.
import ts from 'typescript';
import { isGlobal } from '../origins/calls';
import { keyOf, lastName, receiverOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import type { Start } from './start';

export interface Call {
  node: ts.CallExpression;
  /** The package's function, and the expressions that give it its arguments. */
  callee: ts.Expression;
  values: readonly ts.Expression[];
  /** The names since the start or the previous call: `tz.setDefault`. Empty if the start itself is called. */
  path: string[];
  /** The moves up to and with this call. */
  moves: string;
}

interface Common {
  start: Start;
  /** The whole expression. */
  node: ts.Expression;
}

export type Statement = Common &
  (
    | {
        kind: 'write';
        moves: string;
        /** From the start's export or the global object. A computed key is undefined. */
        path: (string | undefined)[];
        values: readonly ts.Expression[];
      }
    /** `name = value`, of a global. */
    | { kind: 'assignment'; values: readonly ts.Expression[] }
    | { kind: 'calls'; calls: Call[] }
    | { kind: 'decorator'; moves: string; calls: Call[]; decorator: ts.Decorator }
  );

const WRITERS = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/;

/** Whether nothing takes the expression's value. */
export function isDiscarded(expression: ts.Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isAwaitExpression(parent)) return isDiscarded(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDiscarded(parent);
  if (ts.isArrowFunction(parent)) {
    const call = wrapped(parent).parent;
    return ts.isCallExpression(call) && lastName(call.expression) === 'forEach';
  }
  if (!ts.isBinaryExpression(parent)) return false;
  const { CommaToken, AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const operator = parent.operatorToken.kind;
  if (operator === CommaToken && parent.left === node) return true;
  const isLast = [CommaToken, AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(operator);
  return isLast && parent.right === node && isDiscarded(parent);
}

/** `Object.assign(target, …)` and its like. The stand-in for the target is what they return, so nothing may take that. */
function writerCallOn(target: ts.Expression): ts.CallExpression | undefined {
  const call = wrapped(target).parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== wrapped(target)) return undefined;
  const owner = receiverOf(call) && unwrap(receiverOf(call)!);
  const isWriter = owner && isGlobal(owner) && WRITERS.test(`${owner.text}.${lastName(call.expression)}`);
  return isWriter && (owner.text === 'Reflect' || isDiscarded(call)) ? call : undefined;
}

function writeAt(target: ts.Expression): (Pick<Common, 'node'> & { values: ts.Expression[] }) | undefined {
  const { parent } = wrapped(target);
  if (ts.isDeleteExpression(parent)) return { node: parent, values: [] };
  if (!writeOf(target)) return undefined;
  if (ts.isBinaryExpression(parent)) return { node: parent, values: [parent.right] };
  return {
    node: ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent) ? parent : target,
    values: [],
  };
}

/** `set.call(…)`, `set.bind(…)` or `plugins.forEach(extend)`. The stand-in for the function records whoever calls it. */
function indirectCallOf(callee: ts.Expression): Pick<Call, 'node' | 'values'> | undefined {
  const access = accessOn(callee);
  const call = access ? invocationOf(access) : wrapped(callee).parent;
  if (!call || !ts.isCallExpression(call)) return undefined;
  if (access) {
    return /^(?:call|apply|bind)$/.test(keyOf(access) ?? '') ? { node: call, values: call.arguments } : undefined;
  }
  const list = receiverOf(call);
  const isForEach = list && call.arguments[0] === wrapped(callee) && lastName(call.expression) === 'forEach';
  return isForEach ? { node: call, values: [list] } : undefined;
}

export function statementAt(start: Start): Statement | undefined {
  const bare = writeAt(start.node);
  if (bare) return !start.from && bare.node !== start.node ? { kind: 'assignment', start, ...bare } : undefined;
  const calls: Call[] = [];
  let { node } = start;
  let path: (string | undefined)[] = start.keys;
  let moves = '';
  for (;;) {
    const indirect = start.from && calls.length === 0 && indirectCallOf(node);
    if (indirect) {
      const call = { ...indirect, callee: node, path: path.map((key) => key ?? '*'), moves: `${moves}(` };
      return { kind: 'calls', start, node: indirect.node, calls: [call] };
    }
    const access = accessOn(node);
    const call = invocationOf(node);
    if (access) {
      path = [...path, keyOf(access)];
      const write = calls.length === 0 && writeAt(access);
      if (write) return { kind: 'write', start, moves: `${moves}=`, path, ...write };
      [node, moves] = [access, `${moves}.`];
    } else if (call && ts.isCallExpression(call)) {
      [node, moves] = [call, `${moves}(`];
      calls.push({
        node: call,
        callee: call.expression,
        values: call.arguments,
        path: path.map((key) => key ?? '*'),
        moves,
      });
      path = [];
    } else break;
  }
  const { parent } = wrapped(node);
  if (ts.isDecorator(parent)) return { kind: 'decorator', start, node, moves, calls, decorator: parent };
  if (calls.length > 0) return { kind: 'calls', start, node, calls };
  const writer = writerCallOn(node);
  if (!writer) return undefined;
  const [, second] = writer.arguments;
  const key = second && ts.isStringLiteralLike(second) ? second.text : undefined;
  return {
    kind: 'write',
    start,
    node: writer,
    moves: `${moves}=`,
    path: [...path, key],
    values: writer.arguments.slice(1),
  };
}
