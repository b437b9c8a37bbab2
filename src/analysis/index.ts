// Runs the phases on one file for an editor, on the files that edits have touched, or on the whole project.
import type ts from 'typescript';
import { compareText } from '../manifest/build';
import type { Analyser, ClosurePlan, FilePlan, Plan, Rewrite } from '../plan/types';
import { findingsAtCalls } from './edits/calls';
import { type Loaded, Loader } from './loader';
import type { Asker } from './lookups';
import { type Phases, preparePhases, type Traced } from './phases';
import { toPosix } from './program/load';
import { operatorsContext, programContext } from './summaries/context';
import { isAtCall } from './summaries/marks';
import { keptFindings, ofTracing, partOf, type Scope, scopeOfEdits, widen } from './summaries/scope';
import { summarise } from './summaries/summarise';
import { filesToRewrite, keptClosures, keptRewrites } from './summaries/update';

export function createAnalyser(): Analyser {
  const loader = new Loader();
  return (input): Plan => {
    const loaded = loader.load(input);
    const phases = preparePhases(input, loaded, () => loader.dropChecker());
    const plan = input.focus ? planFocus(phases, input.focus.files) : planProject(phases, loaded, input.previous);
    return { ...plan, dependencies: [...new Set([...plan.dependencies, ...loaded.dependencies])].sort() };
  };
}

function planFocus({ files: { modules }, trace }: Phases, paths: string[]): Plan {
  const { operators, describe } = trace({ files: new Set(paths.flatMap((it) => modules.fileAt(toPosix(it)) ?? [])) });
  return { ...assemble(describe().closures, []), dependencies: [], operatorNames: [...operators.names] };
}

/** Traces the scope, and again for as long as what it finds widens the scope. */
function traceScope({ files, trace }: Phases, first: Scope | undefined): Traced & { scope?: Scope } {
  for (let scope = first; scope;) {
    const traced = trace(partOf(files, scope), scope.isJoint ? ofTracing(keptFindings(files, scope)) : []);
    const wider: Scope | undefined = widen(files, scope, traced.operators, traced.shipment);
    if (wider === scope) return { ...traced, scope };
    scope = wider;
  }
  return trace();
}

function planProject(phases: Phases, loaded: Loaded, previous: Plan | undefined): Plan {
  const { files } = phases;
  const program = programContext(loaded.program, files.modules);
  const earlier = previous?.summaries?.context.program === program ? previous.summaries : undefined;
  const { scope, operators, shipment, describe, rewrite } = traceScope(phases, earlier && scopeOfEdits(files, earlier));
  const { closures, pageImports } = describe();
  const atCalls = findingsAtCalls(operators.calls, pageImports);
  const context = { program, operators: operatorsContext(files.modules, operators) };
  const summaries = summarise(files, { context, operators, shipment, atCalls }, scope);

  const rewritten = scope && summaries && !scope.isJoint ? filesToRewrite(scope, summaries) : undefined;
  const kept = scope ? keptFindings(files, scope, rewritten) : [];
  if (!scope?.isJoint) for (const finding of ofTracing(kept)) shipment.findings.add(finding);
  const asker: Asker = {};
  const rewrites = files.lookups.askAs(asker, () => rewrite([...atCalls, ...kept.filter(isAtCall)]));
  if (summaries) summaries.lookups = [...new Set([...summaries.lookups, ...(asker.lookups ?? [])])];

  const allClosures = scope ? [...keptClosures(files, scope, previous!), ...closures] : closures;
  const allRewrites = [...rewrites, ...(rewritten ? keptRewrites(files, rewritten, previous!) : [])];
  const byPath = allRewrites.map(([file, it]: [ts.SourceFile, Rewrite]) => [files.locations.pathOf(file), it] as const);
  return { ...assemble(allClosures, byPath), dependencies: scope ? previous!.dependencies : [], summaries };
}

function assemble(closures: ClosurePlan[], rewrites: (readonly [string, Rewrite])[]): Pick<Plan, 'files' | 'closures'> {
  // The sort is stable, and keeps each file's closures in their order.
  closures.sort((a, b) => compareText(a.file, b.file));
  const files = new Map<string, FilePlan>(rewrites.map(([path, rewrite]) => [path, { rewrite, diagnostics: [] }]));
  for (const { file, diagnostics } of closures) {
    if (diagnostics.length === 0) continue;
    if (!files.has(file)) files.set(file, { diagnostics: [] });
    files.get(file)!.diagnostics.push(...diagnostics);
  }
  return { files: Object.fromEntries([...files].sort(([a], [b]) => compareText(a, b))), closures };
}
