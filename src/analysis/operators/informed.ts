// Which files can name an operator. A large project's own `map` and `run` are mostly declared where none is in sight.
import path from 'node:path';
import ts from 'typescript';
import { append } from '../memo';
import { Neighbourhood } from '../origins/neighbourhood';
import { toPosix } from '../program/load';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';
import { isConstant } from '../syntax/bindings';
import { indexOf, isJavaScript } from '../syntax/file-index';
import type { Operator } from './descriptions';
import type { OperatorsInput } from './input';

const AUGMENTS = /\bdeclare\s+(?:global|module)\b/;

/** The files that declare an operator, and those that import one of them at any remove, if only for its types. */
export class InformedFiles {
  private readonly files = new Set<string>();
  private readonly importers = new Map<string, string[]>();
  /** Set once an operator's type may be visible without an import. */
  isEveryFile = false;
  readonly neighbourhood: Neighbourhood;

  constructor(
    private readonly input: OperatorsInput,
    operators: Operator[],
  ) {
    const { program, resolver, imports, modules, locations, types, properties } = input;
    const homes = new Set(operators.flatMap(({ module }) => module ?? []));
    const packages = new Set([...homes].filter((it) => !/^[./]/.test(it)).map(packageNameOf));
    this.isEveryFile = operators.some(({ module }) => module === undefined);
    for (const { importer, resolved } of imports) if (resolved) append(this.importers, resolved, importer);
    for (const { importer, specifier } of imports) if (packages.has(packageNameOf(specifier))) this.add(importer);
    for (const file of program.getSourceFiles()) {
      if (packages.has(types.provenanceOf(file).module ?? '')) this.add(file.fileName);
    }
    for (const module of homes) {
      if (module === OWN_PACKAGE) continue;
      const { source } = resolver.resolve(module, path.join(locations.root, 'index.ts'));
      // It may only re-export the operator, from a file that it imports.
      const described = new Set([source ?? toPosix(path.resolve(locations.root, module))]);
      for (const name of described) {
        this.add(name);
        const file = modules.fileAt(name);
        for (const specifier of file ? indexOf(file).specifiers : []) {
          described.add(modules.resolve(specifier).source ?? name);
        }
      }
    }
    this.neighbourhood = new Neighbourhood(modules, types, properties, this.ownFiles(this.files));
  }

  /** For a file that turns out to declare or to call an operator. */
  inform(file: ts.SourceFile): void {
    const added = this.add(file.fileName);
    if (added.size > 0) this.neighbourhood.extendAround(this.ownFiles(added));
  }

  private ownFiles(names: Set<string>): ts.SourceFile[] {
    return [...names].flatMap((name) => this.input.modules.fileAt(name) ?? []);
  }

  private add(fileName: string): Set<string> {
    const added = new Set(this.files.has(fileName) ? [] : [fileName]);
    for (const name of added) {
      this.files.add(name);
      this.isEveryFile ||= this.declaresGlobals(name);
      for (const importer of this.importers.get(name) ?? []) if (!this.files.has(importer)) added.add(importer);
    }
    return added;
  }

  has(file: ts.SourceFile): boolean {
    return this.isEveryFile || isJavaScript(file) || this.files.has(file.fileName);
  }

  /** Whether an expression names a top-level constant or function of a file that no operator can have come to. */
  rulesOut(expression: ts.Expression): boolean {
    const target = this.isEveryFile ? undefined : this.input.modules.targetOfExpression(expression);
    if (target?.kind !== 'binding') return false;
    const { scope } = target.binding;
    return ts.isSourceFile(scope) && !this.has(scope) && isConstant(target.binding);
  }

  private declaresGlobals(fileName: string): boolean {
    const file = this.input.program.getSourceFile(fileName);
    if (!file) return false;
    if (isJavaScript(file)) return /\bglobalThis\.\w+\s*=/.test(file.text);
    return AUGMENTS.test(file.text) || (file.isDeclarationFile && !ts.isExternalModule(file));
  }
}
