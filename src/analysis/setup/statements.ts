// What the project does from a start, by syntax alone: it writes a member, calls, or decorates.
import ts from 'typescript';
import { isGlobal } from '../origins/calls';
import type { Modules } from '../program/modules';
import { keyOf, lastName, receiverOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { isDiscarded, isForEffect, isOnlyCalledForEffect } from './effects';
import type { Start } from './start';
import { writerOn } from './writers';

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
        /** The call's result is taken, and may be the stand-in. */
        givesTarget?: boolean;
        /** No stand-in can see what it writes. */
        isUnseen?: boolean;
      }
    /** `name = value`, of a global. */
    | { kind: 'assignment'; values: readonly ts.Expression[] }
    | { kind: 'calls'; calls: Call[]; isForEffect: boolean }
    | { kind: 'decorator'; moves: string; calls: Call[]; decorator: ts.Decorator }
  );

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

type IndirectCall = Pick<Call, 'node' | 'values'> & { isForEffect: boolean };

/** `set.call(…)`, `set.bind(…)` or `plugins.forEach(extend)`. The stand-in for the function records whoever calls it. */
function indirectCallOf(modules: Modules, callee: ts.Expression): IndirectCall | undefined {
  const access = accessOn(callee);
  const node = access ? invocationOf(access) : wrapped(callee).parent;
  if (!node || !ts.isCallExpression(node)) return undefined;
  const name = lastName(node.expression);
  if (access) {
    if (name === 'bind') return { node, values: node.arguments, isForEffect: isOnlyCalledForEffect(modules, node) };
    const isBorrowed = name === 'call' || name === 'apply';
    return isBorrowed ? { node, values: node.arguments, isForEffect: isForEffect(modules, node) } : undefined;
  }
  const owner = receiverOf(node) && unwrap(receiverOf(node)!);
  if (node.arguments[0] !== wrapped(callee)) return undefined;
  if (name === 'apply' && owner && isGlobal(owner) && owner.text === 'Reflect') {
    return { node, values: node.arguments.slice(1), isForEffect: isForEffect(modules, node) };
  }
  if (!isOnlyCalledForEffect(modules, callee)) return undefined;
  return { node, values: owner && /^(?:forEach|map)$/.test(name!) ? [owner] : [], isForEffect: true };
}

export function statementAt(modules: Modules, start: Start): Statement | undefined {
  const bare = writeAt(start.node);
  if (bare) return !start.from && bare.node !== start.node ? { kind: 'assignment', start, ...bare } : undefined;
  const calls: Call[] = [];
  let { node } = start;
  let path: (string | undefined)[] = start.keys;
  let moves = '';
  for (;;) {
    const indirect = start.from && calls.length === 0 && indirectCallOf(modules, node);
    if (indirect) {
      const { isForEffect, ...made } = indirect;
      const call = { ...made, callee: node, path: path.map((key) => key ?? '*'), moves: `${moves}(` };
      return { kind: 'calls', start, node: made.node, calls: [call], isForEffect };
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
  if (calls.length > 0) {
    return { kind: 'calls', start, node, calls, isForEffect: !!start.from && isForEffect(modules, node) };
  }
  const writer = writerOn(modules, node);
  if (!writer) return undefined;
  const { call, takesKey, givesTarget, isDeep } = writer;
  const [, second] = call.arguments;
  const key = takesKey && second && ts.isStringLiteralLike(second) ? second.text : undefined;
  return {
    kind: 'write',
    start,
    node: call,
    moves: `${moves}=`,
    path: [...path, key],
    values: call.arguments.slice(1),
    givesTarget: givesTarget && !isDiscarded(call),
    isUnseen: isDeep,
  };
}
