// Starts tracing from the operator calls.
import { dataArgumentsOf, type OperatorCall } from '../operators/calls';
import { packageOf } from '../origins/calls';
import { needDefinition } from '../tracing/assignments';
import { SHIP, SHIP_WHOLE } from '../tracing/demands';
import type { Tracer } from '../tracing/tracer';

export function traceOperatorCall(tracer: Tracer, site: OperatorCall): void {
  const { modules, types, properties } = tracer;
  const { as, methods = [] } = site.operator;
  for (const closure of site.closures) {
    if (as === 'source' && packageOf(modules, closure)) continue;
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
