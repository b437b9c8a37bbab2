// What a whole file takes from outside itself, for a worker to run it when the sender has not.
import ts from 'typescript';
import { type ModuleForm, type PackageExport, RESERVED_PREFIX } from '../../runtime/format/definition';
import { implicitJsxCaptures } from '../captures/jsx';
import { followImported, projectFileOf } from '../captures/lazy-imports';
import { UseFollower, Uses } from '../captures/uses';
import { inlinedAt, type Meaning } from '../captures/variables';
import { remember } from '../memo';
import type { Configurations } from '../program/compiler-options';
import type { Modules } from '../program/modules';
import { optionsFor } from '../program/options-for';
import { bindingOf, referencesTo, statementOf, topLevelBindings } from '../syntax/bindings';
import { type Import, importOf, isRequire, loadsComputedPath, requiredSpecifier } from '../syntax/module-syntax';
import { walk } from '../syntax/nodes';
import { parseErrorsOf } from '../syntax/parse-errors';
import { isReference } from '../syntax/roles';
import type { Types } from '../types/checker';
import { type Export, importsValue, isCommonJs, valueExportsOf } from './exports';

/** A project file that the body loads. */
export interface Dependency {
  /** Of the function that loads it, on the worker. */
  name: string;
  path: string;
  form: ModuleForm;
  specifier: ts.StringLiteralLike;
  uses: Uses;
}

export class Body {
  readonly dependencies = new Map<string, Dependency>();
  /** By the name that the code has for each. */
  readonly packages = new Map<string, PackageExport>();
  readonly loaders = new Map<string, 'require' | 'dynamic-import'>();
  readonly replacements = new Map<ts.Node, Meaning>();
  /** The statements that load the static imports, in order. */
  readonly imports = new Set<string>();
  /** Code that reads each export, but for a default that has no name. */
  readonly exports = new Map<string, string>();
  /** Why a worker cannot run it. It continues "it …". */
  refusal?: string;
  private readonly follower = new UseFollower();

  constructor(
    private readonly configurations: Configurations,
    private readonly modules: Modules,
    private readonly types: Types,
    readonly file: ts.SourceFile,
    private readonly staticImports: ReadonlyMap<ts.Node, ts.StringLiteralLike>,
  ) {
    const exports = isCommonJs(file) ? new Map<string, Export>() : valueExportsOf(modules, file);
    if (!exports) this.refusal = 'passes on all the exports of a package or of a CommonJS file';
    if (parseErrorsOf(file).length > 0) this.refusal = 'holds syntax that TypeScript cannot read';
    for (const statement of file.statements) this.loadImport(statement);
    for (const binding of topLevelBindings(file)) {
      const entry = ts.isVariableStatement(statementOf(binding.declarations[0])) ? undefined : importOf(binding);
      if (entry) for (const reference of referencesTo(binding)) this.reference(reference, entry);
    }
    for (const [name, entry] of exports ?? []) {
      if ('local' in entry) this.exports.set(name, entry.local);
      else if ('specifier' in entry) this.exports.set(name, this.passOn(entry));
    }
    for (const statement of file.statements) walk(statement, (node) => this.visit(node));
  }

  private dependency(specifier: ts.StringLiteralLike, form: ModuleForm): Dependency | undefined {
    const path = projectFileOf(this.modules, specifier);
    if (!path && !this.modules.resolve(specifier).importable) {
      this.refusal ??= `imports '${specifier.text}', which is neither code of the project nor a package`;
    }
    if (!path) return undefined;
    const name = `${RESERVED_PREFIX}load${this.dependencies.size}`;
    return remember(this.dependencies, `${form} ${path}`, () => ({ name, path, form, specifier, uses: new Uses() }));
  }

  private package({ specifier: { text: module }, export: exported }: Import): string {
    const known = [...this.packages].find(([, it]) => it.module === module && it.export === exported);
    const name = known?.[0] ?? `${RESERVED_PREFIX}package${this.packages.size}`;
    this.packages.set(name, { module, export: exported });
    return name;
  }

  private loadImport(statement: ts.Statement): void {
    const isEquals = ts.isImportEqualsDeclaration(statement);
    if (isEquals && !ts.isExternalModuleReference(statement.moduleReference)) {
      this.refusal ??= "gives a namespace's member a name with `import`";
    }
    const specifier = this.staticImports.get(statement);
    if (!specifier) return;
    const dependency = this.dependency(specifier, isEquals ? 'require' : 'import');
    if (dependency) this.imports.add(`var ${dependency.name}$ = ${dependency.name}();`);
    else if (ts.isImportDeclaration(statement) && !statement.importClause) this.package({ specifier, export: '*' });
  }

  /** The variable that holds an import, the member of it that is meant, and the uses to add to. */
  private resolve(entry: Import): { name: string; member?: string; uses?: Uses } {
    const dependency = this.dependency(entry.specifier, entry.export === '=' ? 'require' : 'import');
    if (!dependency) return { name: this.package(entry) };
    const name = `${dependency.name}$`;
    if (entry.export === '*' || entry.export === '=') return { name, uses: dependency.uses };
    return { name, member: entry.export, uses: dependency.uses.member(entry.export) };
  }

  private reference(site: ts.Identifier, entry: Import): void {
    const target = this.modules.imported(entry);
    const inlined = target.kind === 'commonjs' ? undefined : inlinedAt(this.types, site);
    if (inlined) return void this.replacements.set(inlined.site, inlined);
    if (ts.isExportAssignment(site.parent) && !importsValue(this.modules, entry)) return;
    const { name, member, uses } = this.resolve(entry);
    if (uses) this.follower.reference(site, uses);
    this.replacements.set(site, { variable: { name, path: name, kind: 'value' }, site, member });
  }

  private passOn(entry: Import): string {
    const { name, member, uses } = this.resolve(entry);
    if (uses) Object.assign(uses, { read: true, whole: entry.specifier });
    return member === undefined ? name : `${name}[${JSON.stringify(member)}]`;
  }

  private replaceCallee({ expression: site }: ts.CallExpression, name: string): void {
    this.replacements.set(site, { variable: { name, path: name, kind: 'value' }, site });
  }

  private visit(node: ts.Node): void {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    if (ts.isCallExpression(node) && (isDynamic || isRequire(node.expression))) this.load(node, isDynamic);
    else if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      this.refusal ??= 'reads import.meta, which it has only once it is loaded';
    } else if (ts.isIdentifier(node) && isReference(node) && !bindingOf(node)) {
      if (/^__(?:dir|file)name$/.test(node.text)) {
        this.refusal ??= `reads ${node.text}, which it has only once it is loaded`;
      }
      if (node.text === 'require' && !requiredSpecifier(node.parent)) this.loaders.set('require', 'require');
    } else if (ts.isDecorator(node)) {
      const needsTypes = ts.isParameter(node.parent) || optionsFor(this.configurations, node).emitDecoratorMetadata;
      if (needsTypes) this.refusal ??= 'has decorators of parameters, or with metadata';
    } else if (ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)) this.jsx(node);
  }

  private load(call: ts.CallExpression, isDynamic: boolean): void {
    if (loadsComputedPath(call)) this.refusal ??= 'loads a file by a path that it computes';
    const [specifier] = call.arguments;
    const isLiteral = specifier && ts.isStringLiteralLike(specifier);
    const dependency = isLiteral ? this.dependency(specifier, isDynamic ? 'dynamic' : 'require') : undefined;
    const name = dependency?.name ?? (isDynamic ? `${RESERVED_PREFIX}import` : 'require');
    this.replaceCallee(call, name);
    if (!dependency) this.loaders.set(name, isDynamic ? 'dynamic-import' : 'require');
    else if (isDynamic) followImported(this.follower, call, dependency.uses);
    else this.follower.reference(call, dependency.uses);
  }

  private jsx(node: ts.Node): void {
    for (const { name, package: imported, target } of implicitJsxCaptures(this.configurations, this.modules, node)) {
      const isLocal = target?.kind === 'binding' && target.binding.scope === this.file;
      if (imported) this.packages.set(name, imported);
      else if (!isLocal) this.refusal ??= 'imports its JSX factory from another file of the project';
    }
  }
}
