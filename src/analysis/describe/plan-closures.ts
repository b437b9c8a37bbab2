// Turns each operator call into the Plan's closures, with their ids, hashes and diagnostics.
import { createHash } from 'node:crypto';
import ts from 'typescript';
import { CATALOGUE, wordFinding } from '../../diagnostics/catalogue';
import type { Diagnostic, Repair } from '../../diagnostics/types';
import type { ManifestSetup } from '../../manifest/types';
import type { AnalysisInput, ClosurePlan, ShippedCode } from '../../plan/types';
import type { Codebase } from '../codebase';
import { type OperatorCall, parameterPassedBy } from '../operators/find';
import { originOf } from '../origins/calls';
import { labelOf, qualifiedName } from '../syntax/labels';
import { isFunctionNode, isInvocation, isUnit, unwrap } from '../syntax/nodes';
import type { Tracer } from '../tracing/tracer';
import { describeClosure } from './closure';
import { describeSent } from './data';
import { type Located, Reach } from './reach';

const HASH_LENGTH = 16;

/** The codes that `// enclose-ignore` silences on the line above any of these nodes. */
export function ignoredAbove(nodes: ts.Node[]): Set<string> {
  const lines = nodes.flatMap((node) => {
    const file = node.getSourceFile();
    const starts = file.getLineStarts();
    const above: string[] = [];
    // Comments may be stacked, as with another tool's.
    for (let { line } = file.getLineAndCharacterOfPosition(node.getStart()); line > 0; line--) {
      const text = file.text.slice(starts[line - 1], starts[line]).trim();
      if (!/^(?:\/\/|\{?\/\*)/.test(text)) break;
      above.push(text);
    }
    return above;
  });
  return new Set(
    lines.flatMap(
      (line) => /^\W+enclose-ignore\s+([\w-]+(?:[\s,]+[a-z][\w-]*)*)/.exec(line)?.[1].split(/[\s,]+/) ?? [],
    ),
  );
}

function diagnose(
  codebase: Codebase,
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
    const { line: endLine, column: endColumn } = codebase.locate(node, node.end);
    let repaired: Repair | undefined;
    if (repair) codebase.contain(node, () => (repaired = repair()));
    return [
      {
        code,
        severity,
        ...codebase.locate(node),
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

/** A wrapper's parameter is described where the wrapper is called, and `op(enclose(f))` at the inner call. */
function isDescribedElsewhere(
  codebase: Codebase,
  argument: ts.Expression,
  site: OperatorCall,
  sites: Map<ts.Node, OperatorCall>,
): boolean {
  const node = unwrap(argument);
  if (parameterPassedBy(codebase, node)) return true;
  return isInvocation(node) && sites.get(node)?.operator.name === 'enclose' && site.operator.imports !== false;
}

export function planClosures(
  tracer: Tracer,
  calls: OperatorCall[],
  { rules, onProgress }: AnalysisInput,
  describeSetup: (reach: Reach) => ManifestSetup[],
): ClosurePlan[] {
  const { codebase } = tracer;
  const sites = new Map<ts.Node, OperatorCall>(calls.map((site) => [site.call, site]));
  const counts = new Map<string, number>();

  function plan(reach: Reach, node: ts.Node): ClosurePlan {
    const { call, operator } = reach.site;
    const location = codebase.locate(node);
    const scope = `${location.file}#${qualifiedName(call)}`;
    const count = counts.get(scope) ?? 0;
    counts.set(scope, count + 1);
    const origin = originOf(codebase, node);
    const statement = ts.findAncestor(call, (it) => ts.isStatement(it) || ts.isClassElement(it))!;
    const ignored = ignoredAbove([node, call, statement, ...(isUnit(origin) ? [origin] : [])]);
    const code = [...reach.code].map(([unit, path]): ShippedCode => ({
      ...codebase.locate(unit),
      endLine: codebase.locate(unit, unit.end).line,
      label: labelOf(unit),
      ...(path !== undefined && { path }),
      code: codebase.codeOf(unit).code,
    }));
    const hashes = [...reach.code.keys()].map((unit) => codebase.codeOf(unit).hash);
    let setup: ManifestSetup[] = [];
    codebase.contain(node, () => (setup = describeSetup(reach)));
    return {
      id: `${scope}:${count}`,
      ...location,
      endLine: codebase.locate(node, node.end).line,
      operator: operator.name,
      hash: createHash('sha256').update(hashes.sort().join()).digest('hex').slice(0, HASH_LENGTH),
      captures: reach.captures(),
      leftBehind: reach.leftBehind(),
      ...(setup.length > 0 && { setup }),
      diagnostics: diagnose(codebase, [...reach.findings.values()], ignored, rules, node),
      code,
    };
  }

  const closures = calls.flatMap((site, done) => {
    onProgress?.(done, calls.length);
    const described = site.closures.filter((it) => !isDescribedElsewhere(codebase, it, site, sites));
    const reaches = (described.length > 0 ? described : [undefined]).map((argument, index) => {
      const reach = new Reach(tracer, site);
      codebase.contain(argument ?? site.call, () => {
        if (argument) describeClosure(reach, argument);
        if (index === 0) describeSent(reach);
      });
      const isClosure =
        !!argument &&
        (isFunctionNode(originOf(codebase, argument)) || codebase.types.mayBeFunction(codebase.types.of(argument)));
      return {
        reach,
        node: argument ?? site.call,
        isListed: isClosure || reach.code.size > 0 || reach.findings.size > 0,
      };
    });
    return reaches.filter((it) => it.isListed).map(({ reach, node }) => plan(reach, node));
  });
  return closures.sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
