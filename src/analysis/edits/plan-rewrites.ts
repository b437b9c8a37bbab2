// Turns what tracing found into each file's edits.
import ts from 'typescript';
import type { Rewrite } from '../../plan/types';
import { DEFINITION_VERSION, type PackageExport, type SourceOptions } from '../../runtime/format/definition';
import type { Codebase } from '../codebase';
import { pageBundlesOf } from '../describe/page-imports';
import { remember } from '../memo';
import type { OperatorCall } from '../operators/find';
import { markRecordings } from '../recipes/edits';
import type { Recordings } from '../recipes/find';
import { isFunctionLiteral, isMethod, unwrap } from '../syntax/nodes';
import { hasEffects } from '../syntax/roles';
import type { Findings } from '../tracing/tracer';
import { dropUnsafeFallbacks } from '../tracing/workspace-state';
import { guardConstructors } from './blanks';
import { jsonLiteral } from './definitions';
import { FileEdits } from './file-edits';
import { markDeclaration, markLiteral } from './functions';
import { recordImport } from './imported-values';
import { markLazyModules } from './lazy-modules';
import { markClass, markObject, markPrivateMethod } from './members';
import { packageImportsByFile } from './package-imports';

const inSourceOrder = <T extends ts.Node>(nodes: Iterable<T>): T[] =>
  [...nodes].sort((a, b) => a.pos - b.pos || b.end - a.end);

/** The call has not happened until its last argument is evaluated, and that may still change a capture. */
const isFollowedByEffects = ({ call }: OperatorCall, closure: ts.Expression): boolean =>
  call.arguments!.slice(call.arguments!.indexOf(closure) + 1).some(hasEffects);

function wrapForEngine(edits: FileEdits, site: OperatorCall, closure: ts.Expression): void {
  const { imports, methods } = site.operator;
  const options: SourceOptions = {
    ...(imports === false && { imports }),
    ...(methods && { methods }),
    ...(isFollowedByEffects(site, closure) && { lazy: true }),
  };
  edits.wrap(unwrap(closure), 'source(', Object.keys(options).length > 0 ? `, ${JSON.stringify(options)})` : ')');
}

/** The edits of a later pass, which go outside the other wraps of an expression, or inside them. */
export type ExtraEdits = Record<'outer' | 'inner', (editsAt: (node: ts.Node) => FileEdits) => void> & {
  /** What a worker imports because of them. */
  imports: [ts.Node, PackageExport][];
};

export function planRewrites(
  codebase: Codebase,
  calls: OperatorCall[],
  findings: Findings,
  extra: ExtraEdits,
  recordings: Recordings,
): Map<ts.SourceFile, Rewrite> {
  const files = new Map<ts.SourceFile, FileEdits>();
  const editsAt = (node: ts.Node): FileEdits =>
    remember(files, node.getSourceFile(), () => new FileEdits(codebase, node.getSourceFile()));
  guardConstructors(codebase, findings.units, editsAt);
  extra.outer(editsAt);
  const enclosed = new Set<ts.Node>();
  for (const site of calls) {
    for (const closure of site.closures.filter((it) => !ts.isSpreadElement(it))) {
      if (site.isDirect && site.operator.as === 'source') wrapForEngine(editsAt(closure), site, closure);
      if (!site.operator.marksOnly && !isFollowedByEffects(site, closure)) enclosed.add(unwrap(closure));
    }
  }
  for (const [call, bundle] of pageBundlesOf(codebase)) {
    const edits = editsAt(call);
    edits.statement(
      call.getSourceFile(),
      `${edits.marks}.packages(${jsonLiteral({ v: DEFINITION_VERSION, ...bundle })});`,
    );
  }
  markRecordings(codebase, recordings, editsAt);
  markLazyModules(codebase, findings, editsAt);
  for (const target of inSourceOrder(findings.bindTargets)) editsAt(target).wrap(target, 'bindable(', ')');
  for (const call of inSourceOrder(findings.symbols)) editsAt(call).wrap(call, 'symbol(', ')');
  for (const read of inSourceOrder(findings.privateMethodReads)) markPrivateMethod(codebase, editsAt(read), read);
  dropUnsafeFallbacks(codebase, findings);
  for (const node of inSourceOrder(findings.imports.keys())) {
    recordImport(codebase, editsAt(node), node, findings.imports.get(node)!);
  }

  const { units, classes } = findings;
  const literals = [...units].flatMap((unit) =>
    isMethod(unit) && ts.isObjectLiteralExpression(unit.parent) ? [unit.parent] : [],
  );
  for (const node of inSourceOrder(new Set([...units, ...classes, ...literals]))) {
    codebase.contain(node, () => {
      if (ts.isClassLike(node)) markClass(codebase, editsAt(node), node, units);
      else if (ts.isObjectLiteralExpression(node)) markObject(codebase, editsAt(node), node, units);
      else if (ts.isFunctionDeclaration(node)) markDeclaration(codebase, editsAt(node), node);
      else if (isFunctionLiteral(node)) markLiteral(codebase, editsAt(node), node, enclosed.has(node));
    });
  }
  extra.inner(editsAt);
  const packages = packageImportsByFile(codebase, findings, extra.imports);
  return new Map([...files].map(([file, edits]) => [file, { ...edits.toRewrite(), packages: packages.get(file) }]));
}
