// What `pack` needs of a call that gives an instance of a package's class.
import { isForeignValue } from '../origins/foreign';
import type { Invocation } from '../syntax/nodes';
import { type Demand, SHIP } from './demands';
import { needImported } from './imports';
import type { Tracer } from './tracer';

/** winston's formats keep the functions that they are made from. */
const KEEPS_CALLBACKS = 'logform';

export function tracePackageValue(tracer: Tracer, call: Invocation, demand: Demand): void {
  const { modules, types, classifier } = tracer;
  const isFormat = types
    .callablesOf(types.of(call.expression))
    .some((it) => types.provenanceOf(it).module === KEEPS_CALLBACKS);
  const isShipped = demand.goal === 'ship' && demand.deep;
  const sorts = isShipped ? types.objects(types.awaited(types.of(call))).map(classifier.sortOf) : [];
  const made = sorts.find((sort) => sort.kind === 'package-class');
  // The exports of an ES module can be found only through an import of it.
  if (made && isForeignValue(modules, call.expression)) needImported(tracer, call.expression, demand);
  // An instance may keep a callback in a property, as a heap does with its comparison.
  if (isFormat || (made && made.way !== 'codec')) {
    for (const argument of call.arguments ?? []) tracer.need(argument, SHIP);
  }
}
