// The modules that a file loads before it runs. Toolchains drop an import of nothing but types.
import ts from 'typescript';
import { projectFileOf } from '../captures/lazy-imports';
import type { Codebase } from '../codebase';
import { memoizeWithin } from '../memo';
import { referencesTo, statementOf, topLevelBindings } from '../syntax/bindings';
import { isJavaScript } from '../syntax/file-index';
import { importOf } from '../syntax/module-syntax';
import { importsValue, valueExportsOf } from './exports';

type Specifier = ts.StringLiteralLike;

/** By the statement that names each. */
export const staticImportsOf = memoizeWithin((codebase: Codebase, file: ts.SourceFile): Map<ts.Node, Specifier> => {
  const keepsAll = isJavaScript(file) || codebase.optionsFor(file).verbatimModuleSyntax;
  const loaded = new Map<ts.Node, Specifier>();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const clause = statement.importClause;
      const isKept = !clause || (keepsAll && !ts.isTypeOnlyImportDeclaration(clause));
      if (isKept) loaded.set(statement, statement.moduleSpecifier as Specifier);
    } else if (ts.isExportDeclaration(statement) && statement.moduleSpecifier && !statement.isTypeOnly) {
      const specifier = statement.moduleSpecifier as Specifier;
      if (keepsAll || (!statement.exportClause && projectFileOf(codebase, specifier))) loaded.set(statement, specifier);
    }
  }
  const used = [...topLevelBindings(file)].flatMap((it) => (referencesTo(it).length > 0 && importOf(it)) || []);
  const passedOn = [...(valueExportsOf(codebase, file)?.values() ?? [])].filter((it) => 'specifier' in it);
  for (const entry of [...used, ...passedOn]) {
    const statement = statementOf(entry.specifier);
    if (!ts.isVariableStatement(statement) && importsValue(codebase, entry)) loaded.set(statement, entry.specifier);
  }
  return loaded;
});

/** The paths of the project's files that are sure to have been loaded once this one has. */
export const loadedWith = memoizeWithin((codebase: Codebase, file: ts.SourceFile): Set<string> => {
  const paths = new Set([file.fileName]);
  for (const path of paths) {
    const current = codebase.modules.fileAt(path);
    for (const specifier of current ? staticImportsOf(codebase, current).values() : []) {
      const imported = projectFileOf(codebase, specifier);
      if (imported && codebase.modules.fileAt(imported)) paths.add(imported);
    }
  }
  return paths;
});
