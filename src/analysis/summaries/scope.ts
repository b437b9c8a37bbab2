// Which files an analysis must redo, going by the summaries of the last one.
import type ts from 'typescript';
import type { Summaries } from '../../plan/summaries';
import { lookupOf } from '../lookups';
import type { Operators, Part } from '../operators';
import { declaresGlobals } from '../program/globals';
import type { Shipment } from '../shipment/shipment';
import type { Finding } from '../tracing/findings';
import { operatorsContext, setupContext, shownIn, versionOf } from './context';
import type { SummariesInput } from './input';
import { type AnyFinding, fromMarks, isAtCall } from './marks';
import { inheritedOffers, offersOf } from './offers';

export interface Scope {
  previous: Summaries;
  /** The files that were edited, added or removed, and their importers, whose types may have changed with them. */
  changed: ReadonlySet<string>;
  /** Those of them that exist, and the files for which a search was made that finds something in one of them. */
  redone: ReadonlySet<ts.SourceFile>;
  /** What the other files' closures need has a say, so it is put back before recipes and set-up are looked for. */
  isJoint: boolean;
}

/** Nothing, if every file must be redone. */
function scopeAround(input: SummariesInput, previous: Summaries, starts: Iterable<string>): Scope | undefined {
  const { graph, modules } = input;
  const changed = graph.withImporters(starts);
  const offersBefore = (name: string): string[] => previous.files[name]?.offers ?? [];
  const touched = new Set<string>();
  for (const name of changed) {
    const [file, summary] = [modules.fileAt(name), previous.files[name]];
    if (!(file || summary) || summary?.isGlobal || (file && declaresGlobals(file))) return undefined;
    const offers = [...offersBefore(name), ...(file ? offersOf(input, file) : [])];
    for (const it of [lookupOf('file', name), ...offers, ...inheritedOffers(offers, offersBefore)]) touched.add(it);
  }
  const isTouched = (lookup: string): boolean => touched.has(lookup);
  if (previous.lookups.some(isTouched)) return undefined;
  const redone = modules.files.filter(
    ({ fileName }) => changed.has(fileName) || previous.files[fileName].lookups?.some(isTouched),
  );
  return { previous, changed, redone: new Set(redone), isJoint: previous.isJoint };
}

export function scopeOfEdits(input: SummariesInput, previous: Summaries): Scope | undefined {
  const { graph, modules } = input;
  const edited = modules.files.filter((file) => previous.files[file.fileName]?.version !== versionOf(graph, file));
  const removed = Object.keys(previous.files).filter((name) => !modules.fileAt(name));
  return scopeAround(input, previous, [...edited.map(({ fileName }) => fileName), ...removed]);
}

/** What redoing a scope has found may show it to be too small. Gives the same one if it is not. */
export function widen(
  input: SummariesInput,
  scope: Scope,
  operators: Operators,
  shipment: Shipment,
): Scope | undefined {
  const { previous, changed } = scope;
  const { gaveUp, hasLongSearch } = shipment.effort;
  if (gaveUp || (previous.isCrowded && hasLongSearch)) return undefined;
  if (operatorsContext(input.modules, operators) !== previous.context.operators) {
    return undefined;
  }
  if (shipment.isJoint && !scope.isJoint) return { ...scope, isJoint: true };
  if (setupContext(shipment.setup) !== previous.context.setup) return undefined;
  const shown = shownIn(shipment);
  const showOtherwise = input.modules.files
    .map(({ fileName }) => fileName)
    .filter((name) => !changed.has(name) && shown.get(name) !== previous.files[name].shown);
  if (showOtherwise.length === 0) return scope;
  const wider = scopeAround(input, previous, [...changed, ...showOtherwise]);
  return wider && { ...wider, isJoint: true };
}

const keptFiles = ({ modules }: SummariesInput, { redone }: Scope): ts.SourceFile[] =>
  modules.files.filter((file) => !redone.has(file));

export function partOf(input: SummariesInput, scope: Scope): Part {
  const callers = keptFiles(input, scope).filter(({ fileName }) => scope.previous.files[fileName].role);
  const teachers = callers.filter(({ fileName }) => scope.previous.files[fileName].role === 'teacher');
  return { files: scope.redone, others: { teachers, callers } };
}

/** What the closures that are not redone need, in the files that are named or in all. */
export function keptFindings(input: SummariesInput, scope: Scope, within?: ReadonlySet<string>): AnyFinding[] {
  const marks = keptFiles(input, scope).map(({ fileName }) => scope.previous.files[fileName].marks ?? {});
  return fromMarks(input.modules, marks, within);
}

export const ofTracing = (findings: AnyFinding[]): Finding[] => findings.filter((it): it is Finding => !isAtCall(it));
