// What one file imports and exports, in either module system.
import ts from 'typescript';
import { memoize } from '../memo';
import { type Binding, bindingOf, isConstant, isExported, topLevelBinding, topLevelBindings } from './bindings';
import { indexOf } from './file-index';
import { hasModifier, isAccess, keyOf, lastName, unwrap, wrapped } from './nodes';

export interface Import {
  specifier: ts.StringLiteralLike;
  export: string;
}

/** CommonJS's own `require`, or one from `createRequire`. */
export function isRequire(node: ts.Node): boolean {
  if (!ts.isIdentifier(node) || node.text !== 'require') return false;
  const declaration = bindingOf(node)?.declarations[0];
  if (!declaration) return true;
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return !!value && ts.isCallExpression(value) && lastName(value.expression) === 'createRequire';
}

export function requiredSpecifier(node: ts.Node): ts.StringLiteralLike | undefined {
  const specifier = ts.isCallExpression(node) && isRequire(node.expression) ? node.arguments[0] : undefined;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

/** Whether a call's argument is a relative path that is put together at run time: `'./locales/' + name`. */
export function loadsComputedPath(call: ts.Node): boolean {
  const specifier = ts.isCallExpression(call) && call.arguments[0] && unwrap(call.arguments[0]);
  if (!specifier || ts.isStringLiteralLike(specifier)) return false;
  let start = specifier;
  while (ts.isBinaryExpression(start) && start.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    start = unwrap(start.left);
  }
  const head = ts.isTemplateExpression(start) ? start.head : ts.isStringLiteralLike(start) ? start : undefined;
  return /^\.\.?\//.test(head?.text ?? '');
}

/** What a variable imports, through `import` or a constant `require`. */
export const importOf = memoize((binding: Binding): Import | undefined => {
  const [declaration] = binding.declarations;
  const from = (specifier: ts.Expression | undefined, name: string | undefined): Import | undefined =>
    specifier && name !== undefined ? { specifier: specifier as ts.StringLiteralLike, export: name } : undefined;
  const required = (holder: ts.Node): ts.Expression | undefined =>
    ts.isVariableDeclaration(holder) && holder.initializer ? requiredSpecifier(unwrap(holder.initializer)) : undefined;
  if (ts.isImportClause(declaration)) return from(declaration.parent.moduleSpecifier, 'default');
  if (ts.isNamespaceImport(declaration)) return from(declaration.parent.parent.moduleSpecifier, '*');
  if (ts.isImportSpecifier(declaration)) {
    return from(declaration.parent.parent.parent.moduleSpecifier, (declaration.propertyName ?? declaration.name).text);
  }
  if (ts.isImportEqualsDeclaration(declaration)) {
    const reference = declaration.moduleReference;
    return ts.isExternalModuleReference(reference) ? from(reference.expression, '=') : undefined;
  }
  const found = ts.isBindingElement(declaration)
    ? from(declaration.initializer ? undefined : required(declaration.parent.parent), keyOf(declaration))
    : from(required(declaration), '=');
  return found && isConstant(binding) ? found : undefined;
});

/** The expressions that a file assigns to `module.exports`, or exports with `export =`. */
export const commonJsExports = memoize((file: ts.SourceFile): ts.Expression[] => [
  ...file.statements.flatMap((it) => (ts.isExportAssignment(it) && it.isExportEquals ? [it.expression] : [])),
  ...(indexOf(file).definitions.get('exports') ?? []).flatMap((target) => {
    const assignment = wrapped(target).parent;
    const assignsModule =
      isAccess(target) && lastName(target.expression) === 'module' && ts.isBinaryExpression(assignment);
    return assignsModule ? [assignment.right] : [];
  }),
]);

interface Exports {
  named: Map<string, Binding | Import | ts.Node>;
  stars: ts.StringLiteralLike[];
}

export const exportsOf = memoize((file: ts.SourceFile): Exports => {
  const { named, stars }: Exports = { named: new Map(), stars: [] };
  for (const binding of topLevelBindings(file)) {
    if (!isExported(binding)) continue;
    named.set(hasModifier(binding.declarations[0], ts.SyntaxKind.DefaultKeyword) ? 'default' : binding.name, binding);
  }
  for (const statement of file.statements) {
    if (ts.isExportAssignment(statement)) {
      named.set('default', unwrap(statement.expression));
    } else if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) {
      const isCode = ts.isClassDeclaration(statement) || (ts.isFunctionDeclaration(statement) && statement.body);
      if (isCode && !statement.name) named.set('default', statement);
    } else if (ts.isExportDeclaration(statement) && !statement.isTypeOnly) {
      const specifier = statement.moduleSpecifier as ts.StringLiteralLike | undefined;
      const clause = statement.exportClause;
      if (!clause) stars.push(specifier!);
      else if (ts.isNamespaceExport(clause)) named.set(clause.name.text, { specifier: specifier!, export: '*' });
      else {
        for (const element of clause.elements) {
          const local = (element.propertyName ?? element.name).text;
          const entry = specifier ? { specifier, export: local } : topLevelBinding(file, local);
          if (entry && !element.isTypeOnly) named.set(element.name.text, entry);
        }
      }
    }
  }
  return { named, stars };
});
