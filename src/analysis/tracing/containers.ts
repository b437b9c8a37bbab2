import ts from 'typescript';
import { isAccess, keyOf, receiverOf, unwrap } from '../syntax/nodes';
import { deepen, type Watch } from './demands';
import type { Tracer } from './tracer';

/** The value is put in the array or collection that an expression names. */
export function contained(tracer: Tracer, container: ts.Expression, watch: Watch): void {
  const node = unwrap(container);
  if (ts.isIdentifier(node)) {
    const target = tracer.modules.targetOfExpression(node);
    if (target?.kind === 'binding') tracer.watch(target.binding, deepen(watch));
  } else if (isAccess(node) && keyOf(node) !== undefined) {
    for (const definition of tracer.properties.definitionsOf(node)) tracer.watch(definition, deepen(watch));
  } else if (isAccess(node) || ts.isCallExpression(node)) {
    const outer = isAccess(node) ? node.expression : receiverOf(node);
    if (outer) contained(tracer, outer, watch);
  }
}
