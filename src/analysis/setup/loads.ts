// The places where the project loads a package's module, perhaps for what loading it does.
import ts from 'typescript';
import type { Modules } from '../program/modules';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';
import { bindingDeclaredBy, isStable, referencesTo } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { isRequire } from '../syntax/module-syntax';
import { unwrap, walk } from '../syntax/nodes';
import { isDiscarded } from './effects';

export interface Load {
  node: ts.ImportDeclaration | ts.CallExpression;
  /** For a computed specifier, the text that it starts with. */
  module: string;
  computed?: { expression: ts.Expression; isStable: boolean };
  /** Nothing is taken from it. */
  isForEffect: boolean;
}

const ASSET = /\.(?:css|s[ac]ss|less|styl|svg|png|jpe?g|gif|woff2?|html|json|wasm)(?:\?.*)?$/;

/** A toolchain drops an import whose names are only types. */
function isKept({ importClause: clause }: ts.ImportDeclaration): boolean {
  if (!clause) return true;
  const named = clause.namedBindings;
  const declarations = [clause, ...(named ? (ts.isNamespaceImport(named) ? [named] : named.elements) : [])];
  return declarations.some((it) => {
    const binding = bindingDeclaredBy(it);
    return !!binding && referencesTo(binding).length > 0;
  });
}

function computedLoad(call: ts.CallExpression): Load | undefined {
  const expression = call.arguments[0] && unwrap(call.arguments[0]);
  let first = expression;
  while (first && ts.isBinaryExpression(first)) first = unwrap(first.left);
  if (!first || (first === expression && !ts.isTemplateExpression(first))) return undefined;
  const module = ts.isTemplateExpression(first) ? first.head.text : ts.isStringLiteralLike(first) ? first.text : '';
  if (!/^(?:@[\w.-]+\/)?\w[\w.-]*\//.test(module)) return undefined;
  return {
    node: call,
    module,
    computed: { expression, isStable: isStable(expression) },
    isForEffect: isDiscarded(call),
  };
}

export function loadsIn(modules: Modules, file: ts.SourceFile): Load[] {
  const loads = indexOf(file).specifiers.flatMap((specifier): Load[] => {
    const { parent: node, text: module } = specifier;
    if (!ts.isImportDeclaration(node) && !ts.isCallExpression(node)) return [];
    if (ASSET.test(module) || packageNameOf(module) === OWN_PACKAGE) return [];
    if (modules.imported({ specifier, export: '*' }).kind !== 'package') return [];
    if (ts.isCallExpression(node)) return [{ node, module, isForEffect: isDiscarded(node) }];
    return isKept(node) ? [{ node, module, isForEffect: !node.importClause }] : [];
  });
  if (!/\b(?:import|require)\(\s*(?:`|['"][^'"]*['"]\s*\+)/.test(file.text)) return loads;
  walk(file, (node) => {
    if (!ts.isCallExpression(node)) return;
    const load =
      (node.expression.kind === ts.SyntaxKind.ImportKeyword || isRequire(node.expression)) && computedLoad(node);
    if (load) loads.push(load);
  });
  return loads;
}

function filesLoadedBy(program: ts.Program, modules: Modules, statements: readonly ts.Statement[]): Set<ts.SourceFile> {
  const files = new Set<ts.SourceFile>();
  const follow = (statement: ts.Statement): void => {
    const specifier =
      ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ? statement.moduleSpecifier : undefined;
    const source = specifier && ts.isStringLiteralLike(specifier) ? modules.resolve(specifier).source : undefined;
    const file = source === undefined ? undefined : program.getSourceFile(source);
    if (file) files.add(file);
  };
  statements.forEach(follow);
  for (const file of files) file.statements.forEach(follow);
  return files;
}

/** The project's files that first run after this import, and before the statements of its own file. */
export function filesAfter(program: ts.Program, modules: Modules, declaration: ts.ImportDeclaration): ts.SourceFile[] {
  const { statements } = declaration.getSourceFile();
  const index = statements.indexOf(declaration);
  const earlier = filesLoadedBy(program, modules, statements.slice(0, index));
  return [...filesLoadedBy(program, modules, statements.slice(index + 1))].filter((file) => !earlier.has(file));
}
