// An editor asks about one file. Of the calls in the others, only those that can change its verdicts are examined.
import ts from 'typescript';
import { memoize } from '../memo';
import { type OriginOf, parameterPassedBy } from '../origins/origin';
import { isFunctionLiteral, isInvocation, lastName, rootOf, walk } from '../syntax/nodes';
import type { CallSelector } from './find';

const namesCalledIn = memoize((literal: ts.Node): ts.Node[] => {
  const names: ts.Node[] = [];
  walk(literal, (node) => {
    const callee = isInvocation(node) ? node.expression : ts.isTaggedTemplateExpression(node) ? node.tag : undefined;
    if (callee && ts.isIdentifier(rootOf(callee))) names.push(rootOf(callee));
  });
  return names;
});

function forwardsParameter(originOf: OriginOf, argument: ts.Expression): boolean {
  if (parameterPassedBy(originOf, argument)) return true;
  const origin = originOf(argument);
  if (!isFunctionLiteral(origin)) return false;
  return namesCalledIn(origin).some((name) => {
    const parameter = parameterPassedBy(originOf, name);
    return parameter && parameter.parent !== origin;
  });
}

/** Selects the calls that are in these files, may declare a codec, or may make an operator of their caller. */
export function focusOn(originOf: OriginOf, files: ReadonlySet<ts.SourceFile>): CallSelector {
  return (candidates, names, positionsOf) => {
    const codecs = new Set(candidates.callsNamed(['codec']));
    return candidates.callsNamed(names).filter((call) => {
      if (files.has(call.getSourceFile()) || codecs.has(call)) return true;
      const positions = positionsOf(lastName(call.expression) ?? '');
      return call.arguments?.some((it, at) => (positions?.includes(at) ?? true) && forwardsParameter(originOf, it));
    });
  };
}
