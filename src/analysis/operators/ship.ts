// Starts tracing from the operator calls.
import ts from 'typescript';
import type { Codebase } from '../codebase';
import { dataArgumentsOf } from '../describe/data';
import { packageOf } from '../origins/calls';
import { isFunctionLiteral, unwrap } from '../syntax/nodes';
import { needDefinition } from '../tracing/backward-properties';
import { SHIP, SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';
import type { OperatorCall } from './find';

/** Engines also take strings and options where they take a closure. Those are none of our business. */
export function withoutOtherArguments({ types }: Codebase, site: OperatorCall): OperatorCall {
  const { takesData, methods } = site.operator;
  const isClosure = (argument: ts.Expression): boolean => {
    if (isFunctionLiteral(unwrap(argument))) return true;
    const type = types.of(argument);
    return (
      ts.isSpreadElement(argument) ||
      types.mayBeFunction(type) ||
      (!!(takesData || methods) && types.objects(type).length > 0)
    );
  };
  return { ...site, closures: site.closures.filter(isClosure) };
}

export function noteCodecs(codebase: Codebase, calls: OperatorCall[]): void {
  const { types } = codebase;
  for (const { call, operator, isDirect } of calls) {
    if (!isDirect || operator.name !== 'codec' || !call.arguments?.[0]) continue;
    const instances = types.signaturesOf(types.of(call.arguments[0])).map((it) => it.getReturnType());
    for (const declaration of instances.flatMap((it) => types.declarationsOf(it))) codebase.codecs.add(declaration);
  }
}

export function traceOperatorCall(tracer: Tracer, site: OperatorCall): void {
  const { codebase, properties } = tracer;
  const { types } = codebase;
  const { as, methods = [] } = site.operator;
  for (const closure of site.closures) {
    if (as === 'source' && packageOf(codebase, closure)) continue;
    if (methods.length === 0 || types.mayBeFunction(types.of(closure))) tracer.need(closure, SHIP_WHOLE);
    for (const name of methods) {
      for (const definition of properties.definitionsOn(types.objects(types.of(closure)), name)) {
        needDefinition(tracer, definition, SHIP);
      }
    }
  }
  // A worker encodes its results with it. It is not described, since it stays behind if it cannot travel.
  if (site.isDirect && site.operator.name === 'codec') tracer.need(site.call.arguments?.[1], SHIP);
  for (const argument of dataArgumentsOf(site)) tracer.need(argument, SHIP_WHOLE);
}
