// Findings as plain data, and back. A place holds only while its file is unchanged.
import ts from 'typescript';
import type { FileSummary, StoredMark } from '../../plan/summaries';
import type { CallFinding } from '../edits/calls';
import { remember } from '../memo';
import type { Modules } from '../program/modules';
import type { Finding } from '../tracing/findings';

export type AnyFinding = Finding | CallFinding;

type Marks = NonNullable<FileSummary['marks']>;

export const isAtCall = (finding: AnyFinding): finding is CallFinding =>
  finding.kind === 'enclosed' || finding.kind === 'source' || finding.kind === 'page';

export function toMarks(findings: AnyFinding[]): Marks {
  const marks: Marks = {};
  const seen = new Map<string, Set<ts.Node>>();
  for (const finding of findings) {
    const { kind, node } = finding;
    const nodes = remember(seen, kind, () => new Set<ts.Node>());
    if (nodes.has(node) && !('value' in finding)) continue;
    nodes.add(node);
    const mark: StoredMark = [kind, node.pos, node.end, node.kind];
    if ('value' in finding) mark.push(finding.value);
    (marks[node.getSourceFile().fileName] ??= []).push(mark);
  }
  return marks;
}

function nodeAt(node: ts.Node, mark: StoredMark): ts.Node | undefined {
  const [, pos, end, syntax] = mark;
  if (node.pos > pos || node.end < end) return undefined;
  if (node.pos === pos && node.end === end && node.kind === syntax) return node;
  return ts.forEachChild(node, (child) => nodeAt(child, mark));
}

/** Those in the files that are named, or in all. */
export function fromMarks(modules: Modules, marks: Marks[], within?: ReadonlySet<string>): AnyFinding[] {
  const findings: AnyFinding[] = [];
  // Many closures share a helper.
  const seen = new Set<string>();
  for (const ofCaller of marks) {
    for (const name in ofCaller) {
      for (const mark of !within || within.has(name) ? ofCaller[name] : []) {
        const [kind, , , , value] = mark;
        if (seen.size === seen.add(`${name} ${mark}`).size && value === undefined) continue;
        findings.push({ kind, node: nodeAt(modules.fileAt(name)!, mark), value } as AnyFinding);
      }
    }
  }
  return findings;
}
