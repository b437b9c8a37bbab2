// The analysis, pass by pass.
import type { Analyser, FilePlan, Plan } from '../plan/types';
import { Codebase } from './codebase';
import { ignoredAbove, planClosures } from './describe/plan-closures';
import { planRewrites } from './edits/plan-rewrites';
import { markReturnedFunctions } from './edits/returned-functions';
import { findOperatorCalls } from './operators/find';
import { Focus } from './operators/focus';
import { noteCodecs, traceOperatorCall, withoutOtherArguments } from './operators/ship';
import { areLarge, loadProgram, type ParsedFiles } from './program/load';
import { Recorder } from './recipes/find';
import { Sources } from './recipes/sources';
import { NotingTracer } from './recipes/tracer';
import { describeSetup } from './setup/describe';
import { setupEdits } from './setup/edits';
import { findSetup } from './setup/index';
import type { Site } from './setup/sites';
import { saturate } from './tracing/saturate';

export function createAnalyser(): Analyser {
  const parsed: ParsedFiles = new Map();
  let isFirst = true;
  return (input): Plan => {
    const codebase = new Codebase(input.root, loadProgram(input, parsed));
    // Most processes analyse once, and would carry the trees through the rest of their build for nothing.
    if (isFirst && input.focus === undefined && areLarge(parsed)) parsed.clear();
    isFirst = false;

    const focus = input.focus === undefined ? undefined : new Focus(codebase, input.focus);
    const { found, neighbourhood } = findOperatorCalls(codebase, input.operators, focus?.select);
    noteCodecs(codebase, found);
    const calls = found
      .filter(({ call }) => !focus || focus.holds(call))
      .map((it) => withoutOtherArguments(codebase, it));

    const tracer = new NotingTracer(codebase, neighbourhood);
    for (const site of calls) traceOperatorCall(tracer, site);
    tracer.solve();
    markReturnedFunctions(tracer, calls);
    saturate(tracer);
    const recorder = new Recorder(tracer, new Sources(input.packages));
    const { recordings } = recorder;
    recorder.run();

    // Set-up may send values that packages made, and those packages have set-up of their own.
    let setup = findSetup(tracer, input.packages);
    while (setup.sites.length > 0 && recorder.run()) setup = findSetup(tracer, input.packages);
    const isQuiet = ({ node }: Site): boolean =>
      input.rules['sender-only-setup'] === 'off' || ignoredAbove([node]).has('sender-only-setup');

    const closures = planClosures(tracer, calls, input, (reach) => describeSetup(reach, setup, isQuiet));
    const files: Record<string, FilePlan> = {};
    for (const [file, rewrite] of focus
      ? []
      : planRewrites(codebase, calls, tracer.findings, setupEdits(codebase, setup, isQuiet), recordings)) {
      files[codebase.pathOf(file)] = { rewrite, diagnostics: [] };
    }
    for (const { file, diagnostics } of closures) {
      if (diagnostics.length > 0) (files[file] ??= { diagnostics: [] }).diagnostics.push(...diagnostics);
    }
    const dependencies = [...codebase.loaded.dependencies].sort();
    return { files, closures, dependencies, ...(focus && { operatorNames: [...focus.operatorNames] }) };
  };
}
