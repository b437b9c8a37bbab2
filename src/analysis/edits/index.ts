// Turns what tracing found into each file's edits.
import ts from 'typescript';
import type { Rewrite } from '../../plan/types';
import type { SourceOptions } from '../../runtime/format/definition';
import type { CallImports } from '../describe/reach/page-imports';
import { remember } from '../memo';
import type { OperatorCall } from '../operators/calls';
import type { Shipment } from '../shipment/shipment';
import { isFunctionLiteral, isMethod, unwrap } from '../syntax/nodes';
import { hasEffects } from '../syntax/roles';
import type { Findings } from '../tracing/findings';
import { guardConstructors } from './blanks';
import { FileEdits } from './file-edits';
import { markDeclaration, markLiteral } from './functions';
import { recordImport } from './imported-values';
import type { EditsInput } from './input';
import { markLazyModules } from './lazy-modules';
import { markClass, markObject, markPrivateMethod } from './members';
import { packageImportsByFile } from './package-imports';
import { addPageBundles } from './page-bundles';
import { markRecordings } from './recipes';
import { setupEdits } from './setup';
import { withoutUnsafeFallbacks } from './workspace-state';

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

export function planRewrites(
  input: EditsInput,
  calls: OperatorCall[],
  { findings: traced, recordings, setup }: Pick<Shipment, 'findings' | 'recordings' | 'setup'>,
  pageImports: CallImports[],
): Map<ts.SourceFile, Rewrite> {
  const { program, host, resolver, configurations, modules, locations, contain, capturesOf, printer } = input;
  const findings: Findings = { ...traced, imports: withoutUnsafeFallbacks(resolver, modules, capturesOf, traced) };
  const ofSetup = setupEdits(program, modules, locations, setup);
  const files = new Map<ts.SourceFile, FileEdits>();
  const editsAt = (node: ts.Node): FileEdits =>
    remember(files, node.getSourceFile(), () => new FileEdits(host, node.getSourceFile()));
  guardConstructors(configurations, findings.units, editsAt);
  ofSetup.outer(editsAt);
  const enclosed = new Set<ts.Node>();
  for (const site of calls) {
    for (const closure of site.closures.filter((it) => !ts.isSpreadElement(it))) {
      if (site.isDirect && site.operator.as === 'source') wrapForEngine(editsAt(closure), site, closure);
      if (!site.operator.marksOnly && !isFollowedByEffects(site, closure)) enclosed.add(unwrap(closure));
    }
  }
  addPageBundles(locations.root, pageImports, editsAt);
  markRecordings(modules, locations, contain, recordings, editsAt);
  markLazyModules(input, findings, editsAt);
  for (const target of inSourceOrder(findings.bindTargets)) editsAt(target).wrap(target, 'bindable(', ')');
  for (const call of inSourceOrder(findings.symbols)) editsAt(call).wrap(call, 'symbol(', ')');
  for (const read of inSourceOrder(findings.privateMethodReads)) markPrivateMethod(locations, editsAt(read), read);
  for (const node of inSourceOrder(findings.imports.keys())) {
    recordImport(locations, editsAt(node), node, findings.imports.get(node)!);
  }

  const { units, classes } = findings;
  const literals = [...units].flatMap((unit) =>
    isMethod(unit) && ts.isObjectLiteralExpression(unit.parent) ? [unit.parent] : [],
  );
  for (const node of inSourceOrder(new Set([...units, ...classes, ...literals]))) {
    contain(node, () => {
      if (ts.isClassLike(node)) markClass(configurations, locations, printer, editsAt(node), node, units);
      else if (ts.isObjectLiteralExpression(node)) markObject(locations, printer, editsAt(node), node, units);
      else if (ts.isFunctionDeclaration(node)) markDeclaration(printer, editsAt(node), node);
      else if (isFunctionLiteral(node)) markLiteral(input, editsAt(node), node, enclosed.has(node));
    });
  }
  ofSetup.inner(editsAt);
  const packages = packageImportsByFile(input, findings, ofSetup.imports);
  return new Map([...files].map(([file, edits]) => [file, { ...edits.toRewrite(), packages: packages.get(file) }]));
}
