// The packages that a file's shipped code may ask a worker for, so that a bundler can put them in the output.
import type ts from 'typescript';
import type { PackageImport } from '../../plan/types';
import type { PackageExport } from '../../runtime/format/definition';
import type { CapturesOf } from '../captures/captures';
import type { LazyFiles } from '../lazy';
import { remember } from '../memo';
import type { Modules } from '../program/modules';
import { indexOf } from '../syntax/file-index';
import { isRequired, loaderOf } from '../syntax/loaders';
import { contains, type Unit } from '../syntax/nodes';
import type { Findings } from '../tracing/findings';
import type { EditsInput } from './input';

const packageImport = (file: ts.SourceFile, { module, export: name }: PackageExport): PackageImport => ({
  module,
  export: name,
  loader: loaderOf(file, module),
});

const loadedWithin = (modules: Modules, node: ts.Node): PackageImport[] =>
  indexOf(node.getSourceFile())
    .specifiers.filter((it) => contains(node, it) && modules.resolve(it).importable)
    .map((it) => ({ module: it.text, export: '*', loader: isRequired(it) ? 'require' : 'import' }));

/** Of a file that a worker may have to run. */
function importsOfFile(modules: Modules, lazyFiles: LazyFiles, file: ts.SourceFile): PackageImport[] {
  const { packages, loaders } = lazyFiles.bodyOf(file);
  const imported = Array.from(packages.values(), (it) => packageImport(file, it));
  return loaders.size > 0 ? [...imported, ...loadedWithin(modules, file)] : imported;
}

/** What the code captures, and what it loads by itself with `import('m')` or `require('m')`. */
function importsOfUnit(modules: Modules, capturesOf: CapturesOf, unit: Unit): PackageImport[] {
  const file = unit.getSourceFile();
  const variables = [...capturesOf(unit).variables.values()];
  const captured = variables.flatMap((it) => (it.package ? [packageImport(file, it.package)] : []));
  if (!variables.some(({ kind }) => kind === 'require' || kind === 'dynamic-import')) return captured;
  return [...captured, ...loadedWithin(modules, unit)];
}

export function packageImportsByFile(
  { modules, contain, capturesOf, lazyFiles }: EditsInput,
  findings: Pick<Findings, 'units' | 'carried' | 'imports'>,
  others: [ts.Node, PackageExport][],
): Map<ts.SourceFile, PackageImport[]> {
  const files = new Map<ts.SourceFile, Map<string, PackageImport>>();
  const note = (file: ts.SourceFile, imported: PackageImport): void => {
    remember(files, file, () => new Map()).set(JSON.stringify(imported), imported);
  };
  for (const unit of findings.units) {
    contain(unit, () => importsOfUnit(modules, capturesOf, unit).forEach((it) => note(unit.getSourceFile(), it)));
    contain(unit, () => {
      for (const { file, packages } of lazyFiles.bodiesRunFor(capturesOf(unit))) {
        for (const imported of packages.values()) note(file, packageImport(file, imported));
      }
    });
  }
  for (const path of new Set([...findings.carried.values()].flatMap((paths) => [...paths]))) {
    const file = modules.fileAt(path);
    if (file) contain(file, () => importsOfFile(modules, lazyFiles, file).forEach((it) => note(file, it)));
  }
  for (const [node, value] of findings.imports) {
    // A workspace that is bundled with the project is compiled with it, and travels as code.
    if (!value.fallback) note(node.getSourceFile(), packageImport(node.getSourceFile(), value));
  }
  for (const [node, exported] of others) note(node.getSourceFile(), packageImport(node.getSourceFile(), exported));
  return new Map([...files].map(([file, imports]) => [file, [...imports.keys()].sort().map((it) => imports.get(it)!)]));
}
