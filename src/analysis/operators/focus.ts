// An editor asks about one file. Of the calls in the others, only those that can change its verdicts are examined.
import ts from 'typescript';
import { memoize, remember } from '../memo';
import { type OriginOf, parameterPassedBy } from '../origins/origin';
import { bindingOf } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { isFunctionLiteral, isInvocation, lastName, rootOf, unwrap, walk } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import type { CallSelector } from './find';

const ANYWHERE = -1;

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

/** By syntax alone: a function that calls only its own parameters and top-level names forwards nothing. */
function mayForward(argument: ts.Expression): boolean {
  const node = unwrap(argument);
  if (!isFunctionLiteral(node)) return !ts.isLiteralExpression(node);
  return namesCalledIn(node).some((name) => {
    const binding = bindingOf(name as ts.Identifier);
    return !!binding && !ts.isSourceFile(binding.scope) && binding.declarations[0].parent !== node;
  });
}

/** For each name, the positions at which a file's calls by that name may pass on a parameter. */
const forwardingIn = memoize<ts.SourceFile, Map<string, number[]>>(() => new Map());

function mayForwardAt(file: ts.SourceFile, name: string, positions: number[] | undefined): boolean {
  const { references, reads } = indexOf(file);
  if (!references.has(name) && !reads.has(name)) return false;
  const forwarding = remember(forwardingIn(file), name, () => {
    const calls = [...(references.get(name) ?? []), ...(reads.get(name) ?? [])].flatMap((it) => invocationOf(it) ?? []);
    // What a call gives may be an operator that takes its closure anywhere.
    if (calls.some(invocationOf)) return [ANYWHERE];
    return calls
      .filter(isInvocation)
      .flatMap((call) => (call.arguments ?? []).flatMap((it, at) => (mayForward(it) ? at : [])));
  });
  return forwarding.some((at) => at === ANYWHERE || (positions?.includes(at) ?? true));
}

/** Selects the calls that are in these files, may declare a codec, or may make an operator of their caller. */
export function focusOn(originOf: OriginOf, files: ReadonlySet<ts.SourceFile>): CallSelector {
  return (candidates, names, positionsOf) => {
    const codecs = new Set(candidates.callsNamed(['codec']));
    const codecNames = candidates.spread(['codec']);
    const mayHold = (file: ts.SourceFile, name: string): boolean =>
      files.has(file) || codecNames.has(name) || mayForwardAt(file, name, positionsOf(name));
    return candidates.callsNamed(names, mayHold).filter((call) => {
      if (files.has(call.getSourceFile()) || codecs.has(call)) return true;
      const positions = positionsOf(lastName(call.expression) ?? '');
      return call.arguments?.some((it, at) => (positions?.includes(at) ?? true) && forwardsParameter(originOf, it));
    });
  };
}
