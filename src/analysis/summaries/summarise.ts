// Puts down to each file what was looked up and found for its calls.
import type ts from 'typescript';
import type { FileSummary, Summaries } from '../../plan/summaries';
import type { CallFinding } from '../edits/calls';
import { type Asker, lookupOf } from '../lookups';
import { append } from '../memo';
import type { Operators } from '../operators';
import { declaresGlobals } from '../program/globals';
import type { Shipment } from '../shipment/shipment';
import { fileOf } from '../tracing/subjects';
import type { Step, Task } from '../tracing/trails';
import { setupContext, shownIn, versionOf } from './context';
import type { SummariesInput } from './input';
import { type AnyFinding, toMarks } from './marks';
import { offersOf } from './offers';
import type { Scope } from './scope';

/** Where many files' closures share long trails, following each file's costs more than redoing all of them does. */
const MAX_STEPS = 2_000_000;

export interface Outcome {
  context: Omit<Summaries['context'], 'setup'>;
  operators: Operators;
  shipment: Shipment;
  atCalls: CallFinding[];
}

function needsOf(
  steps: Iterable<Step>,
  atCalls: CallFinding[],
  asker: Asker = {},
): Pick<FileSummary, 'lookups' | 'marks'> {
  const lookups = new Set(asker.lookups);
  const findings: AnyFinding[] = [...atCalls];
  const files = new Set<ts.SourceFile>();
  for (const step of steps) {
    if ('subject' in step) files.add(fileOf((step as Task).subject));
    if (step.lookups) for (const lookup of step.lookups) lookups.add(lookup);
    if (step.found) for (const finding of step.found) findings.push(finding);
  }
  const marks = toMarks(findings);
  for (const name of [...Object.keys(marks), ...Array.from(files, (it) => it.fileName)]) {
    lookups.add(lookupOf('file', name));
  }
  return { ...(lookups.size > 0 && { lookups: [...lookups] }), ...(findings.length > 0 && { marks }) };
}

/** With a scope, the files outside it keep their summaries. The lookups of the edits are still to be added. */
export function summarise(input: SummariesInput, outcome: Outcome, scope?: Scope): Summaries | undefined {
  const { graph, modules, lookups } = input;
  const { operators, shipment } = outcome;
  if (shipment.effort.gaveUp) return undefined;
  const callers = new Set(operators.calls.map(({ call }) => call.getSourceFile()));
  const atCalls = new Map<ts.SourceFile, CallFinding[]>();
  for (const finding of outcome.atCalls) append(atCalls, finding.node.getSourceFile(), finding);
  const shown = shownIn(shipment);

  const files: Summaries['files'] = {};
  let stepsTaken = 0;
  for (const file of modules.files) {
    const { fileName } = file;
    if (scope && !scope.redone.has(file)) {
      files[fileName] = scope.previous.files[fileName];
      continue;
    }
    const start = shipment.starts.get(file);
    const steps = start ? shipment.trails.stepsFrom(start) : new Set<Step>();
    if ((stepsTaken += steps.size) > MAX_STEPS) return undefined;
    files[fileName] = {
      version: versionOf(graph, file),
      offers: offersOf(input, file),
      isGlobal: declaresGlobals(file) || undefined,
      role: operators.teachers.has(file) ? 'teacher' : callers.has(file) ? 'caller' : undefined,
      ...needsOf(steps, atCalls.get(file) ?? [], lookups.byFile.get(file)),
      shown: shown.get(fileName),
    };
  }
  const context = { ...outcome.context, setup: setupContext(shipment.setup) };
  const isCrowded = scope?.previous.isCrowded || shipment.effort.isCrowded;
  return { files, context, isCrowded, lookups: scope?.previous.lookups ?? [], isJoint: shipment.isJoint };
}
