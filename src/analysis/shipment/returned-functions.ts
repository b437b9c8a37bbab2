// Finds the functions that shipped code makes and returns.
import ts from 'typescript';
import type { OperatorCall } from '../operators/calls';
import { isFunctionLiteral, isFunctionNode, isInvocation, type Unit, unwrap, walk } from '../syntax/nodes';
import { isPrimitiveBySyntax, resultsOf } from '../syntax/roles';
import { resultOf, SHIP_WHOLE } from '../tracing/demands';
import type { Solver } from '../tracing/solver';
import type { Type, Types } from '../types/checker';
import type { Classifier } from '../types/classify';

const MAX_DEPTH = 4;

/** An instance's methods travel with its class, and a type that says nothing is not searched. */
function showsFunction(types: Types, classifier: Classifier, type: Type, depth = 0): boolean {
  return types.objects(type).some((it) => {
    if (types.signaturesOf(it).length > 0) return true;
    const { kind } = classifier.sortOf(it);
    if (depth >= MAX_DEPTH || types.isUntyped(it) || (kind !== 'data' && kind !== 'structure')) return false;
    const fields = types.isConstructed(it)
      ? types.fieldsOf(it, (node) => !ts.isFunctionLike(node))
      : types.fieldsOf(it, () => true);
    const held =
      kind === 'data'
        ? classifier.elementsOf(it)
        : [...types.indexedTypesOf(it), ...fields.flatMap((name) => types.member([it], name).types)];
    return held.some((inner) => showsFunction(types, classifier, inner, depth + 1));
  });
}

/** Whether it writes a function for something other than passing it to a call. */
function keepsFunction(closure: ts.Node): boolean {
  let found = false;
  walk(closure, (node) => void (found ||= node !== closure && isFunctionNode(node) && !isInvocation(node.parent)));
  return found;
}

function mayReturnFunction(types: Types, classifier: Classifier, closure: ts.Expression): boolean {
  const node = unwrap(closure);
  if (isFunctionLiteral(node) && resultsOf(node).every(isPrimitiveBySyntax)) return false;
  const results = types.resultsOf(types.of(closure));
  if (results.some((it) => showsFunction(types, classifier, it))) return true;
  return isFunctionLiteral(node) && results.some((it) => types.isUntyped(it)) && keepsFunction(node);
}

export function traceReturnedFunctions(tracer: Solver, calls: OperatorCall[]): Set<ts.Node> {
  const { contain, types, classifier, capturesOf } = tracer;
  const demand = resultOf(SHIP_WHOLE);
  const closures: ts.Expression[] = [];
  for (const {
    operator,
    closures: [closure],
  } of calls) {
    if (!closure || !operator.sends?.includes('result') || operator.as === 'source') continue;
    contain(closure, () => mayReturnFunction(types, classifier, closure) && closures.push(closure));
  }
  for (const closure of closures) tracer.need(closure, demand);
  tracer.solve();
  const returned = new Set<ts.Node>(
    closures.flatMap((it) => tracer.trails.shippedFor(it, demand)).filter(isFunctionNode),
  );
  // What they call comes back with them.
  for (const unit of returned) {
    for (const { uses } of capturesOf(unit as Unit).variables.values()) {
      for (const site of uses.sites.slice(0, 1)) tracer.need(site, SHIP_WHOLE);
      tracer.solve();
      const reached = uses.sites.slice(0, 1).flatMap((site) => tracer.trails.shippedFor(site, SHIP_WHOLE));
      for (const other of reached.filter(isFunctionNode)) returned.add(other);
    }
  }
  return returned;
}
