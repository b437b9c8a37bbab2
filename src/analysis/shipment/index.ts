// Traces from the operator calls, and takes in recipes and set-up until none of them leads to more.
import type ts from 'typescript';
import type { AnalysisInput } from '../../plan/types';
import { remember } from '../memo';
import type { Operators } from '../operators';
import { Recorder } from '../recipes/recorder';
import { Sources } from '../recipes/sources';
import { NotingTracer } from '../recipes/tracer';
import { findSetup } from '../setup';
import type { SetupInput } from '../setup/input';
import type { Setup } from '../setup/sites';
import type { Finding, Findings } from '../tracing/findings';
import type { TracingInput } from '../tracing/tracer';
import type { Step } from '../tracing/trails';
import { traceOperatorCall } from './operator-calls';
import { traceReturnedFunctions } from './returned-functions';
import { saturate } from './saturate';
import type { Shipment } from './shipment';

export interface ShipmentInput extends TracingInput, SetupInput {
  program: ts.Program;
}

/** Whether a finding for one closure may change the code of another, or the marks of a file that it does not reach. */
const reachAcrossFiles = ({ returned, announced, carried, imports }: Findings): boolean =>
  returned.size + announced.size + carried.size > 0 || [...imports.values()].some(({ fallback }) => fallback);

/** `kept` is given where the calls are only some of the project's. It holds what the others are known to need. */
export function traceShipment(
  input: ShipmentInput,
  { calls, neighbourhood }: Pick<Operators, 'calls' | 'neighbourhood'>,
  options: Pick<AnalysisInput, 'packages' | 'rules'>,
  kept?: Finding[],
): Shipment {
  const tracer = new NotingTracer(input, neighbourhood);
  const { findings, trails } = tracer;
  const starts = new Map<ts.SourceFile, Step>();
  const startOf = (node: ts.Node): Step => remember(starts, node.getSourceFile(), () => ({ next: [] }));
  for (const site of calls) tracer.startFrom(startOf(site.call), () => traceOperatorCall(tracer, site));
  tracer.solve();
  traceReturnedFunctions(tracer, calls, startOf);
  saturate(tracer, input.program);
  for (const finding of kept ?? []) findings.add(finding);
  const sources = new Sources(options.packages);
  const recorder = new Recorder(tracer, sources);
  recorder.run();

  const traceSetup = (): Setup =>
    findSetup(input, { findings, trails, isPartial: kept !== undefined }, options, ({ demands, imports }) => {
      for (const [subject, demand] of demands) tracer.need(subject, demand);
      for (const [node, imported] of imports) findings.imports.set(node, imported);
      tracer.solve();
    });
  // Set-up may send values that packages made, and those packages have set-up of their own.
  let setup = traceSetup();
  while (setup.sites.length > 0 && recorder.run()) setup = traceSetup();
  const isJoint = sources.areInUse || setup.hasCandidates || reachAcrossFiles(findings);
  return { findings, trails, starts, effort: tracer.effort, isJoint, recordings: recorder.recordings, setup };
}
