// Traces from the operator calls, and takes in recipes and set-up until none of them leads to more.
import type ts from 'typescript';
import type { AnalysisInput } from '../../plan/types';
import type { Operators } from '../operators';
import { Recorder } from '../recipes/recorder';
import { Sources } from '../recipes/sources';
import { NotingTracer } from '../recipes/tracer';
import { findSetup } from '../setup';
import type { SetupInput } from '../setup/input';
import type { Setup } from '../setup/sites';
import type { TracingInput } from '../tracing/tracer';
import { traceOperatorCall } from './operator-calls';
import { traceReturnedFunctions } from './returned-functions';
import { saturate } from './saturate';
import type { Shipment } from './shipment';

export interface ShipmentInput extends TracingInput, SetupInput {
  program: ts.Program;
}

export function traceShipment(
  input: ShipmentInput,
  { calls, neighbourhood }: Pick<Operators, 'calls' | 'neighbourhood'>,
  options: Pick<AnalysisInput, 'packages' | 'rules'>,
): Shipment {
  const tracer = new NotingTracer(input, neighbourhood);
  const { findings, trails } = tracer;
  for (const site of calls) traceOperatorCall(tracer, site);
  tracer.solve();
  const returned = traceReturnedFunctions(tracer, calls);
  saturate(tracer, input.program);
  const recorder = new Recorder(tracer, new Sources(options.packages));
  recorder.run();

  const traceSetup = (): Setup =>
    findSetup(input, { findings, trails }, options, ({ demands, imports }) => {
      for (const [subject, demand] of demands) tracer.need(subject, demand);
      for (const [node, imported] of imports) findings.imports.set(node, imported);
      tracer.solve();
    });
  // Set-up may send values that packages made, and those packages have set-up of their own.
  let setup = traceSetup();
  while (setup.sites.length > 0 && recorder.run()) setup = traceSetup();
  return { findings, trails, returned, recordings: recorder.recordings, setup };
}
