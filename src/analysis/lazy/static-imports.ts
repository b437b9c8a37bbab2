// The modules that a file loads before it runs. Toolchains drop an import of nothing but types.
import ts from 'typescript';
import { projectFileOf } from '../captures/lazy-imports';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import { optionsFor } from '../program/options-for';
import { referencesTo, statementOf, topLevelBindings } from '../syntax/bindings';
import { isJavaScript } from '../syntax/file-index';
import { importOf } from '../syntax/module-syntax';
import { importsValue, valueExportsOf } from './exports';

type Specifier = ts.StringLiteralLike;

/** By the statement that names each. */
export function staticImportsOf(
  configurations: Configurations,
  modules: Modules,
  file: ts.SourceFile,
): Map<ts.Node, Specifier> {
  const keepsAll = isJavaScript(file) || optionsFor(configurations, file).verbatimModuleSyntax;
  const loaded = new Map<ts.Node, Specifier>();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      const clause = statement.importClause;
      const isKept = !clause || (keepsAll && !ts.isTypeOnlyImportDeclaration(clause));
      if (isKept) loaded.set(statement, statement.moduleSpecifier as Specifier);
    } else if (ts.isExportDeclaration(statement) && statement.moduleSpecifier && !statement.isTypeOnly) {
      const specifier = statement.moduleSpecifier as Specifier;
      if (keepsAll || (!statement.exportClause && projectFileOf(modules, specifier))) loaded.set(statement, specifier);
    }
  }
  const used = [...topLevelBindings(file)].flatMap((it) => (referencesTo(it).length > 0 && importOf(it)) || []);
  const passedOn = [...(valueExportsOf(modules, file)?.values() ?? [])].filter((it) => 'specifier' in it);
  for (const entry of [...used, ...passedOn]) {
    const statement = statementOf(entry.specifier);
    if (!ts.isVariableStatement(statement) && importsValue(modules, entry)) loaded.set(statement, entry.specifier);
  }
  return loaded;
}
