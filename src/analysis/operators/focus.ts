// An editor asks about one file, and a watcher about a few. Of the calls in the others, only those that can change their verdicts are examined.
import ts from 'typescript';
import { memoize } from '../memo';
import { type OriginOf, parameterPassedBy } from '../origins/origin';
import { toPosix } from '../program/load';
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

export class Focus {
  /** Every name under which the project may call or declare an operator. */
  readonly operatorNames = new Set<string>();
  private readonly fileNames: Set<string>;

  constructor(
    private readonly originOf: OriginOf,
    paths: string[],
  ) {
    this.fileNames = new Set(paths.map(toPosix));
  }

  holds(node: ts.Node): boolean {
    return this.fileNames.has(node.getSourceFile().fileName);
  }

  /** The calls by these names that are in those files, may declare a codec, or may make an operator of their caller. */
  readonly select: CallSelector = (candidates, names, positionsOf) => {
    for (const name of candidates.spread([...names, 'Shippable'])) this.operatorNames.add(name);
    const codecs = new Set(candidates.callsNamed(['codec']));
    return candidates.callsNamed(names).filter((call) => {
      if (this.holds(call) || codecs.has(call)) return true;
      const positions = positionsOf(lastName(call.expression) ?? '');
      return call.arguments?.some((it, index) => (positions?.includes(index) ?? true) && this.forwardsParameter(it));
    });
  };

  private forwardsParameter(argument: ts.Expression): boolean {
    if (parameterPassedBy(this.originOf, argument)) return true;
    const origin = this.originOf(argument);
    if (!isFunctionLiteral(origin)) return false;
    return namesCalledIn(origin).some((name) => {
      const parameter = parameterPassedBy(this.originOf, name);
      return parameter && parameter.parent !== origin;
    });
  }
}
