// What imports, exports and `require` stand for, across files.
import ts from 'typescript';
import type { PackageExport } from '../../runtime/definition';
import { append, memoize, once } from '../memo';
import {
  type Binding,
  bindingOf,
  isConstant,
  isExported,
  namespaceExport,
  referencesTo,
  statementOf,
  topLevelBinding,
  topLevelBindings,
} from '../syntax/bindings';
import { hasModuleSyntax, indexOf } from '../syntax/file-index';
import { hasModifier, isAccess, keyOf, lastName, unwrap, wrapped } from '../syntax/nodes';
import { accessOn } from '../syntax/roles';
import type { Resolution, Resolver } from './resolver';

export type Target =
  | { kind: 'binding'; binding: Binding }
  /** The value of `export default`, which has no variable. */
  | { kind: 'node'; node: ts.Node }
  /** All of an ES module's exports. */
  | { kind: 'namespace'; file: ts.SourceFile }
  /** What a CommonJS file exports, or one property of that. */
  | { kind: 'commonjs'; file: ts.SourceFile; key?: string }
  | ({ kind: 'package' } & PackageExport)
  /** Data, an asset, or an alias that only the bundler knows. */
  | { kind: 'unknown' };

export interface Import {
  specifier: ts.StringLiteralLike;
  export: string;
}

const UNKNOWN: Target = { kind: 'unknown' };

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

export class Modules {
  private readonly byName: Map<string, ts.SourceFile>;

  constructor(
    private readonly files: ts.SourceFile[],
    private readonly resolver: Resolver,
  ) {
    this.byName = new Map(files.map((file) => [file.fileName, file]));
  }

  resolve(specifier: ts.StringLiteralLike): Resolution {
    return this.resolver.resolve(specifier.text, specifier.getSourceFile().fileName);
  }

  isOwn(node: ts.Node): boolean {
    return this.byName.has(node.getSourceFile().fileName);
  }

  /** Follows imports and re-exports to where a variable's value is defined. */
  readonly targetOf = memoize((binding: Binding): Target => this.followBinding(binding, new Set()));

  imported({ specifier, export: name }: Import, seen = new Set<unknown>()): Target {
    const { source, importable } = this.resolve(specifier);
    const file = source === undefined ? undefined : this.byName.get(source);
    if (!file) return importable && !source ? { kind: 'package', module: specifier.text, export: name } : UNKNOWN;
    const isWhole = name === '*' || name === '=';
    if (commonJsExports(file).length > 0 || !hasModuleSyntax(file)) {
      return { kind: 'commonjs', file, key: isWhole || name === 'default' ? undefined : name };
    }
    return isWhole ? { kind: 'namespace', file } : (this.exported(file, name, seen) ?? UNKNOWN);
  }

  /** What `a`, `ns.a` or `require('m')` is, as far as modules and namespaces tell. */
  targetOfExpression(expression: ts.Expression): Target | undefined {
    const node = unwrap(expression);
    if (ts.isIdentifier(node)) {
      const binding = bindingOf(node);
      return binding && this.targetOf(binding);
    }
    const specifier = requiredSpecifier(node);
    if (specifier) return this.imported({ specifier, export: '=' });
    const key = isAccess(node) ? keyOf(node) : undefined;
    const owner =
      key === undefined ? undefined : this.targetOfExpression((node as ts.PropertyAccessExpression).expression);
    if (owner?.kind === 'namespace') return this.exported(owner.file, key!);
    const binding = owner?.kind === 'binding' ? namespaceExport(owner.binding.declarations, key!) : undefined;
    return binding && { kind: 'binding', binding };
  }

  exported(file: ts.SourceFile, name: string, seen = new Set<unknown>()): Target | undefined {
    const step = `${file.fileName}\0${name}`;
    if (seen.has(step)) return undefined;
    seen.add(step);
    const { named, stars } = exportsOf(file);
    const entry = named.get(name);
    if (entry) {
      if ('specifier' in entry) return this.imported(entry, seen);
      return 'declarations' in entry ? this.followBinding(entry, seen) : { kind: 'node', node: entry };
    }
    if (name === 'default') return undefined;
    const found = stars
      .map((specifier) => this.imported({ specifier, export: name }, seen))
      .filter((it) => it !== UNKNOWN);
    const own = found.find(
      (target) => target.kind === 'binding' || target.kind === 'node' || target.kind === 'namespace',
    );
    // Which of several packages has the name is only known at run time.
    return own ?? (found.length === 1 ? found[0] : undefined);
  }

  /** Everything that a module exports, by way of `export *` too. */
  allExported(file: ts.SourceFile): Target[] {
    const files = new Set([file]);
    const targets: Target[] = [];
    for (const current of files) {
      const { named, stars } = exportsOf(current);
      for (const name of named.keys()) targets.push(this.exported(current, name) ?? UNKNOWN);
      for (const target of stars.map((specifier) => this.imported({ specifier, export: '*' }))) {
        if (target.kind === 'namespace') files.add(target.file);
        else targets.push(target);
      }
    }
    return targets;
  }

  /** The expressions in other places that mean a variable, a default export or (given its file) a CommonJS export. */
  importsOf(exported: Binding | ts.Node): ts.Expression[] {
    return this.importers().get(exported) ?? [];
  }

  private readonly importers = once(() => {
    const uses = new Map<Binding | ts.Node, ts.Expression[]>();
    const record = (use: ts.Expression, target: Target | undefined): void => {
      if (target?.kind === 'binding') append(uses, target.binding, use);
      if (target?.kind === 'node') append(uses, target.node, use);
      if (target?.kind === 'commonjs') append(uses, target.file, use);
      const access = target?.kind === 'namespace' ? accessOn(use) : undefined;
      if (access) record(access, this.targetOfExpression(access));
    };
    for (const file of this.files) {
      for (const binding of topLevelBindings(file)) {
        if (!importOf(binding) || ts.isVariableStatement(statementOf(binding.declarations[0]))) continue;
        for (const reference of referencesTo(binding)) record(reference, this.targetOf(binding));
      }
      for (const { parent } of indexOf(file).specifiers) {
        if (requiredSpecifier(parent))
          record(parent as ts.Expression, this.targetOfExpression(parent as ts.Expression));
      }
    }
    return uses;
  });

  private followBinding(binding: Binding, seen: Set<unknown>): Target {
    const imported = importOf(binding);
    return imported ? this.imported(imported, seen) : { kind: 'binding', binding };
  }
}

interface Exports {
  named: Map<string, Binding | Import | ts.Node>;
  stars: ts.StringLiteralLike[];
}

const exportsOf = memoize((file: ts.SourceFile): Exports => {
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
