// Words a closure's findings, and works out their fixes.
import type ts from 'typescript';
import { CATALOGUE, wordFinding } from '../../diagnostics/catalogue';
import type { Diagnostic, Repair } from '../../diagnostics/types';
import type { AnalysisInput } from '../../plan/types';
import type { Contain } from '../locations/contain';
import type { Locations } from '../locations/locations';
import type { Located } from './reach/reach';

export function diagnose(
  locations: Locations,
  contain: Contain,
  located: Located[],
  ignored: Set<string>,
  rules: AnalysisInput['rules'],
  home: ts.Node,
): Diagnostic[] {
  const diagnostics = located.flatMap(({ finding, site, chain, repair }): Diagnostic[] => {
    const { code } = finding;
    const severity = rules[code] ?? CATALOGUE[code].severity;
    if (severity === 'off') return [];
    const node = site.getSourceFile() === home.getSourceFile() ? site : home;
    const { line: endLine, column: endColumn } = locations.locate(node, node.end);
    let repaired: Repair | undefined;
    if (repair) contain(node, () => (repaired = repair()));
    return [
      {
        code,
        severity,
        ...locations.locate(node),
        endLine,
        endColumn,
        ...wordFinding(finding, repaired?.text),
        ...(repaired && { edits: repaired.edits }),
        chain,
        ...(ignored.has(code) && { ignored: true }),
      },
    ];
  });
  return diagnostics.sort((a, b) => a.line - b.line || a.column - b.column);
}
