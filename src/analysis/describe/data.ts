// Describes the data that an operator sends beside its closure.
import ts from 'typescript';
import { dataArgumentsOf } from '../operators/calls';
import { passedThrough } from '../origins/calls';
import { pathText } from '../syntax/labels';
import { isFunctionLiteral, isFunctionNode, isInvocation, receiverOf, unwrap, wrapped } from '../syntax/nodes';
import { isPrimitiveBySyntax, resultsOf } from '../syntax/roles';
import type { Type } from '../types/checker';
import { declareCodec } from './fixes/obstacles';
import { DIRECT, idOf, type Reach, type Value } from './reach/reach';
import { stepsTo, verdictOn } from './whole';

export function valueAt(reach: Reach, expression: ts.Expression): Value {
  const { types, originOf } = reach;
  const site = ts.isSpreadElement(expression) ? expression.expression : unwrap(expression);
  const path = pathText(site);
  const kind = /^this\b/.test(path) ? 'field' : 'variable';
  // A cast to `any` leaves the verdict to `pack`.
  const type = types.of(ts.isSpreadElement(expression) ? site : expression);
  const origin = originOf(site);
  return {
    path,
    id: idOf(site, path),
    kind,
    types: [type],
    site,
    origin: types.isUntyped(type) && !isFunctionNode(origin) ? undefined : origin,
  };
}

export function describeData(
  reach: Reach,
  value: Pick<Value, 'path' | 'types' | 'site' | 'origin'>,
  sent: 'argument' | 'result' | 'elements',
): void {
  const verdict = verdictOn(reach, value);
  if (verdict.status !== 'rejected') return;
  const finding = {
    code: 'unserializable-data',
    operator: reach.site.operator.name,
    sent,
    obstacle: verdict.obstacle,
  } as const;
  reach.report(finding, value.site, DIRECT, stepsTo(reach, value, verdict)[0], () =>
    declareCodec(reach, verdict.obstacle),
  );
}

/** What holds the elements: the receiver, or for `rows.apply(shuffle())` the receiver of the call around it. */
function elementHolderOf(reach: Reach, call: ts.CallExpression | ts.NewExpression): ts.Expression | undefined {
  const receiver = ts.isCallExpression(call) ? receiverOf(call) : undefined;
  const module = receiver && reach.modules.targetOfExpression(receiver);
  if (receiver && (!module || module.kind === 'binding' || module.kind === 'node')) return receiver;
  let node = wrapped(call);
  while (passedThrough(reach.modules, reach.types, node.parent) === node) node = wrapped(node.parent);
  return isInvocation(node.parent) && node.parent.expression !== node ? receiverOf(node.parent) : undefined;
}

/** Asking for a closure's type makes the checker infer the whole call, so that is spared where syntax has the answer. */
function givesPrimitives(closure: ts.Expression): boolean {
  const node = unwrap(closure);
  return isFunctionLiteral(node) && !node.asteriskToken && resultsOf(node).every(isPrimitiveBySyntax);
}

export function describeSent(reach: Reach): void {
  const { types } = reach;
  const { call, operator, closures } = reach.site;
  const itemsOf = (iterable: Type): Type[] => types.objects(iterable).flatMap((it) => types.iteratedOf(it));
  for (const argument of dataArgumentsOf(reach.site)) {
    const value = valueAt(reach, argument);
    // An operator that takes any iterable reads it first, and sends its items.
    const items = operator.iterates === 'argument' ? itemsOf(value.types[0]) : undefined;
    describeData(
      reach,
      items ? { ...value, path: `${value.path}[…]`, types: items, origin: undefined } : value,
      'argument',
    );
  }
  const send = (sent: 'result' | 'elements', site: ts.Node, candidates: Type[]): void =>
    describeData(reach, { path: sent, types: candidates, site }, sent);
  if (operator.sends?.includes('result') && closures[0] && !givesPrimitives(closures[0])) {
    const results = types.resultsOf(types.of(closures[0]));
    const sent = operator.iterates === 'result' ? results.flatMap(itemsOf).map((it) => types.awaited(it)) : results;
    send('result', closures[0], sent);
  }
  const holder = operator.sends?.includes('elements') ? elementHolderOf(reach, call) : undefined;
  if (!holder) return;
  const elements = types.objects(types.of(holder)).flatMap((it) =>
    types
      .lineageOf(it)
      .flatMap((type) => types.typeArguments(type).slice(0, 1))
      .slice(0, 1),
  );
  const callee = unwrap(call.expression);
  send('elements', ts.isPropertyAccessExpression(callee) ? callee.name : callee, elements);
}
