// Finds the functions that shipped code makes and returns.
import ts from 'typescript';
import { append } from '../memo';
import type { OperatorCall } from '../operators/calls';
import { isFunctionLiteral, isFunctionNode, isInvocation, type Unit, unwrap, walk } from '../syntax/nodes';
import { isPrimitiveBySyntax, resultsOf } from '../syntax/roles';
import { resultOf, SHIP_WHOLE } from '../tracing/demands';
import type { Solver } from '../tracing/solver';
import type { Step } from '../tracing/trails';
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

const RESULT = resultOf(SHIP_WHOLE);

/** Of one file's closures. What the returned functions call comes back with them. */
function findReturned(tracer: Solver, start: Step, closures: ts.Expression[]): void {
  const returned = new Set<Unit>(closures.flatMap((it) => tracer.trails.shippedFor(it, RESULT)).filter(isFunctionNode));
  for (const node of returned) {
    tracer.startFrom(start, () => tracer.find({ kind: 'returned', node }));
    for (const { uses } of tracer.capturesOf(node).variables.values()) {
      const [site] = uses.sites;
      if (!site) continue;
      tracer.startFrom(start, () => tracer.need(site, SHIP_WHOLE));
      tracer.solve();
      for (const other of tracer.trails.shippedFor(site, SHIP_WHOLE).filter(isFunctionNode)) returned.add(other);
    }
  }
}

export function traceReturnedFunctions(tracer: Solver, calls: OperatorCall[], startOf: (node: ts.Node) => Step): void {
  const { contain, types, classifier } = tracer;
  const closures = new Map<Step, ts.Expression[]>();
  for (const { operator, closures: shipped } of calls) {
    const [closure] = shipped;
    if (!closure || !operator.sends?.includes('result') || operator.as === 'source') continue;
    contain(
      closure,
      () => mayReturnFunction(types, classifier, closure) && append(closures, startOf(closure), closure),
    );
  }
  for (const [start, ofFile] of closures) {
    tracer.startFrom(start, () => ofFile.forEach((it) => tracer.need(it, RESULT)));
  }
  tracer.solve();
  for (const [start, ofFile] of closures) findReturned(tracer, start, ofFile);
}
