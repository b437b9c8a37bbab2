// What a mark can wrap. Within a call, the `a.b` of `a.b()` would lose its receiver, and the `a?.b` of `a?.b.c()` would
// no longer skip the rest of the chain.
import ts from 'typescript';
import { isAccess, keyOf, unwrap, wrapped } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import type { Start } from './start';

export interface Wrapping {
  node: ts.Expression;
  /** The keys that lead from the node to the start, if it is another. */
  through?: string[];
}

function skipsRest(node: ts.Node): boolean {
  const { parent } = wrapped(node);
  const isOwnQuestion = 'questionDotToken' in parent && !!parent.questionDotToken;
  return ts.isOptionalChain(node) && ts.isOptionalChain(parent) && !isOwnQuestion;
}

/** Nothing, if no mark can stand there. */
export function wrappingOf({ node: start, uncertain }: Start): Wrapping | undefined {
  const call = isAccess(start) && uncertain && invocationOf(start);
  // A private name is followed only within its class, where it holds the package's function.
  const needsReceiver = call && ts.isCallExpression(call) && !keyOf(start)?.startsWith('#');
  if (!needsReceiver && !skipsRest(start)) return { node: start };
  const through: string[] = [];
  let node = start;
  do {
    const key = isAccess(node) ? keyOf(node) : undefined;
    if (!isAccess(node) || key === undefined || key.startsWith('#')) return undefined;
    through.unshift(key);
    node = unwrap(node.expression);
  } while (skipsRest(node));
  return node.kind === ts.SyntaxKind.SuperKeyword ? undefined : { node, through };
}
