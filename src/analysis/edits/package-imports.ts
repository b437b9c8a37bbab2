// The packages that a file's shipped code may ask a worker for, so that a bundler can put them in the output.
import ts from 'typescript';
import type { PackageImport } from '../../plan/types';
import type { PackageExport } from '../../runtime/format/definition';
import type { Codebase } from '../codebase';
import { bodyOf } from '../lazy/body';
import { bodiesRunFor } from '../lazy/reachable';
import { remember } from '../memo';
import { indexOf } from '../syntax/file-index';
import { isRequired, loaderOf } from '../syntax/loaders';
import { contains, type Unit } from '../syntax/nodes';
import type { Findings } from '../tracing/tracer';

const packageImport = (file: ts.SourceFile, { module, export: name }: PackageExport): PackageImport => ({
  module,
  export: name,
  loader: loaderOf(file, module),
});

const loadedWithin = (codebase: Codebase, node: ts.Node): PackageImport[] =>
  indexOf(node.getSourceFile())
    .specifiers.filter((it) => contains(node, it) && codebase.modules.resolve(it).importable)
    .map((it) => ({ module: it.text, export: '*', loader: isRequired(it) ? 'require' : 'import' }));

/** Of a file that a worker may have to run. */
function importsOfFile(codebase: Codebase, file: ts.SourceFile): PackageImport[] {
  const { packages, loaders } = bodyOf(codebase, file);
  const imported = Array.from(packages.values(), (it) => packageImport(file, it));
  return loaders.size > 0 ? [...imported, ...loadedWithin(codebase, file)] : imported;
}

/** What the code captures, and what it loads by itself with `import('m')` or `require('m')`. */
function importsOfUnit(codebase: Codebase, unit: Unit): PackageImport[] {
  const file = unit.getSourceFile();
  const variables = [...codebase.capturesOf(unit).variables.values()];
  const captured = variables.flatMap((it) => (it.package ? [packageImport(file, it.package)] : []));
  if (!variables.some(({ kind }) => kind === 'require' || kind === 'dynamic-import')) return captured;
  return [...captured, ...loadedWithin(codebase, unit)];
}

export function packageImportsByFile(
  codebase: Codebase,
  findings: Findings,
  others: [ts.Node, PackageExport][],
): Map<ts.SourceFile, PackageImport[]> {
  const files = new Map<ts.SourceFile, Map<string, PackageImport>>();
  const note = (file: ts.SourceFile, imported: PackageImport): void => {
    remember(files, file, () => new Map()).set(JSON.stringify(imported), imported);
  };
  for (const unit of findings.units) {
    codebase.contain(unit, () => importsOfUnit(codebase, unit).forEach((it) => note(unit.getSourceFile(), it)));
    codebase.contain(unit, () => {
      for (const { file, packages } of bodiesRunFor(codebase, unit)) {
        for (const imported of packages.values()) note(file, packageImport(file, imported));
      }
    });
  }
  for (const path of new Set([...findings.carried.values()].flatMap((paths) => [...paths]))) {
    const file = codebase.modules.fileAt(path);
    if (file) codebase.contain(file, () => importsOfFile(codebase, file).forEach((it) => note(file, it)));
  }
  for (const [node, value] of findings.imports) {
    // A workspace that is bundled with the project is compiled with it, and travels as code.
    if (!value.fallback) note(node.getSourceFile(), packageImport(node.getSourceFile(), value));
  }
  for (const [node, exported] of others) note(node.getSourceFile(), packageImport(node.getSourceFile(), exported));
  return new Map([...files].map(([file, imports]) => [file, [...imports.keys()].sort().map((it) => imports.get(it)!)]));
}
