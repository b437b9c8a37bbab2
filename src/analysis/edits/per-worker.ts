// The fix that `pack` offers when it refuses a value, written for the declaration that holds it.
import ts from 'typescript';
import type { Site } from '../../runtime/format/recipe-site';
import { type Call, calleeOf, isCall } from '../recipes/calls';
import { isAccess, walk, wrapped } from '../syntax/nodes';

/** The text is kept in the compiled file. */
const MAX_LENGTH = 160;

/** All of `a().b().c()`. */
function chainFrom(call: Call): ts.Node {
  let chain: ts.Node = wrapped(call);
  for (let { parent } = chain; ; { parent } = chain) {
    const goesOn = isAccess(parent) ? parent.expression === chain : isCall(parent) && calleeOf(parent) === chain;
    if (!goesOn) return chain;
    chain = wrapped(parent);
  }
}

function pauses(expression: ts.Node): boolean {
  let found = false;
  walk(expression, (node) => void (found ||= ts.isAwaitExpression(node) || ts.isYieldExpression(node)));
  return found;
}

export function perWorkerFor(call: Call): Site['perWorker'] {
  const chain = chainFrom(call);
  const { parent } = chain;
  if (!ts.isVariableDeclaration(parent) && !ts.isPropertyDeclaration(parent)) return undefined;
  const isNamed = ts.isIdentifier(parent.name) || ts.isPrivateIdentifier(parent.name);
  const code = chain.getText();
  if (!isNamed || parent.initializer !== chain || code.length > MAX_LENGTH || pauses(chain)) return undefined;
  const name = parent.name.getText();
  return [`${name} = perWorker(() => ${code})`, `${name}.get()`];
}
