// Turns what tracing found into each file's edits.
import ts from 'typescript';
import type { Rewrite } from '../../plan/types';
import type { CallImports } from '../describe/reach/page-imports';
import { remember } from '../memo';
import type { Shipment } from '../shipment/shipment';
import { isFunctionLiteral, isMethod } from '../syntax/nodes';
import { inSourceOrder } from '../syntax/order';
import { guardConstructors } from './blanks';
import { type CallFinding, wrapForEngine } from './calls';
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

export function planRewrites(
  input: EditsInput,
  atCalls: CallFinding[],
  { findings, recordings, setup }: Pick<Shipment, 'findings' | 'recordings' | 'setup'>,
): Map<ts.SourceFile, Rewrite> {
  const { program, host, resolver, configurations, modules, locations, contain, capturesOf, printer } = input;
  const imports = withoutUnsafeFallbacks(resolver, modules, capturesOf, findings);
  const ofSetup = setupEdits(program, modules, locations, setup);
  const files = new Map<ts.SourceFile, FileEdits>();
  const editsAt = (node: ts.Node): FileEdits =>
    remember(files, node.getSourceFile(), () => new FileEdits(host, node.getSourceFile()));
  guardConstructors(configurations, findings.units, editsAt);
  ofSetup.outer(editsAt);
  const enclosed = new Set(atCalls.flatMap(({ kind, node }) => (kind === 'enclosed' ? node : [])));
  for (const it of atCalls) if (it.kind === 'source') wrapForEngine(editsAt(it.node), it.node, it.value);
  const pageImports = atCalls.flatMap((it): CallImports[] => (it.kind === 'page' ? [[it.node, it.value]] : []));
  addPageBundles(locations.root, pageImports, editsAt);
  markRecordings(modules, locations, contain, recordings, editsAt);
  markLazyModules(input, findings, editsAt);
  for (const target of inSourceOrder(findings.bindTargets)) editsAt(target).wrap(target, 'bindable(', ')');
  for (const call of inSourceOrder(findings.symbols)) editsAt(call).wrap(call, 'symbol(', ')');
  for (const read of inSourceOrder(findings.privateMethodReads)) markPrivateMethod(locations, editsAt(read), read);
  for (const node of inSourceOrder(imports.keys())) recordImport(locations, editsAt(node), node, imports.get(node)!);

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
  const packages = packageImportsByFile(input, { ...findings, imports }, ofSetup.imports);
  return new Map([...files].map(([file, edits]) => [file, { ...edits.toRewrite(), packages: packages.get(file) }]));
}
