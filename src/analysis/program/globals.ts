import ts from 'typescript';

/** What the binder notes of JavaScript. */
interface BoundFile extends ts.SourceFile {
  commonJsModuleIndicator?: unknown;
  jsGlobalAugmentations?: unknown;
}

const augments = (statement: ts.Statement): boolean =>
  ts.isNamespaceExportDeclaration(statement) ||
  (ts.isModuleDeclaration(statement) &&
    (ts.isStringLiteral(statement.name) || (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0));

/** Whether other files see any of its declarations without importing it. JavaScript must have been bound. */
export const declaresGlobals = (file: BoundFile): boolean =>
  !(ts.isExternalModule(file) || file.commonJsModuleIndicator) ||
  !!file.jsGlobalAugmentations ||
  file.statements.some(augments);
