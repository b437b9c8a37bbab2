// What imports, exports and `require` stand for, across files.
import ts from 'typescript';
import type { PackageExport } from '../../runtime/format/definition';
import { lookupOf, type Lookups } from '../lookups';
import { append, memoize, once, remember } from '../memo';
import { type Binding, bindingOf, namespaceExport, statementOf, topLevelBindings } from '../syntax/bindings';
import { hasModuleSyntax, indexOf } from '../syntax/file-index';
import { commonJsExports, exportsOf, type Import, importOf, requiredSpecifier } from '../syntax/module-syntax';
import { isAccess, keyOf, unwrap } from '../syntax/nodes';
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

/** A variable, a default export or (given its file) a CommonJS export. */
export type Exported = Binding | ts.Node;

export const lookupOfUses = (exported: Exported): string =>
  'declarations' in exported
    ? lookupOf('use', `${exported.scope.getSourceFile().fileName} ${exported.name}`)
    : lookupOf('use', exported.getSourceFile().fileName);

/** An expression that means another file's export, unless an inner variable hides the import that it starts with. */
interface Mention {
  exported: Exported;
  use: ts.Expression;
  file: ts.SourceFile;
  name: ts.Identifier | undefined;
}

const UNKNOWN: Target = { kind: 'unknown' };

export class Modules {
  private readonly byName: Map<string, ts.SourceFile>;
  private readonly members = new Map<ts.SourceFile, Map<string, Target | undefined>>();

  constructor(
    readonly files: ts.SourceFile[],
    readonly resolver: Resolver,
    private readonly lookups: Lookups,
  ) {
    this.byName = new Map(files.map((file) => [file.fileName, file]));
  }

  resolve(specifier: ts.StringLiteralLike): Resolution {
    return this.resolver.resolve(specifier.text, specifier.getSourceFile().fileName);
  }

  fileAt(path: string): ts.SourceFile | undefined {
    return this.byName.get(path);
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

  /** The expressions in other places that mean it. */
  importsOf(exported: Exported, isWanted?: (file: ts.SourceFile) => boolean): ts.Expression[] {
    this.lookups.note(lookupOfUses(exported));
    return (this.mentions().get(exported) ?? [])
      .filter(({ file, name }) => (!isWanted || isWanted(file)) && (!name || bindingOf(name)?.scope === file))
      .map(({ use }) => use);
  }

  /** By spelling alone. Looking up each name would enter every scope of the project. */
  readonly mentionsIn = memoize((file: ts.SourceFile): Mention[] => {
    const mentions: Mention[] = [];
    const record = (use: ts.Expression, name: ts.Identifier | undefined, target: Target | undefined): void => {
      if (target?.kind === 'binding') mentions.push({ exported: target.binding, use, file, name });
      if (target?.kind === 'node') mentions.push({ exported: target.node, use, file, name });
      if (target?.kind === 'commonjs') mentions.push({ exported: target.file, use, file, name });
      if (target?.kind !== 'namespace') return;
      const access = accessOn(use);
      const key = access && keyOf(access);
      if (!access || key === undefined) return;
      const known = remember(this.members, target.file, () => new Map());
      const member = remember(known, key, () => this.exported(target.file, key));
      record(access, name, member);
    };
    const { references, specifiers } = indexOf(file);
    for (const binding of topLevelBindings(file)) {
      if (!importOf(binding) || ts.isVariableStatement(statementOf(binding.declarations[0]))) continue;
      for (const name of references.get(binding.name) ?? []) record(name, name, this.targetOf(binding));
    }
    for (const { parent } of specifiers) {
      const use = parent as ts.Expression;
      if (requiredSpecifier(use)) record(use, undefined, this.targetOfExpression(use));
    }
    return mentions;
  });

  private readonly mentions = once(() => {
    const mentions = new Map<Exported, Mention[]>();
    for (const file of this.files) for (const it of this.mentionsIn(file)) append(mentions, it.exported, it);
    return mentions;
  });

  private followBinding(binding: Binding, seen: Set<unknown>): Target {
    const imported = importOf(binding);
    return imported ? this.imported(imported, seen) : { kind: 'binding', binding };
  }
}
