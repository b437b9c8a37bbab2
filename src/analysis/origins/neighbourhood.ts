// A value can reach a closure only from a file that is loaded in the same process. In a large project most are not.
import ts from 'typescript';
import { append, memoize, once } from '../memo';
import { memoizeByFile } from '../program/by-file';
import type { Modules } from '../program/modules';
import { bindingOf } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { importOf, requiredSpecifier } from '../syntax/module-syntax';
import { decoratorsOf, isAssignment, isInvocation, rootOf, unwrap } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Properties } from './properties';

/** A framework may load files that nothing imports. Up to this many characters of them, all are searched just in case. */
const MAX_TEXT_IN_DOUBT = 500_000;

/** `import(name)`, `require('./' + name)`, and the bundlers' ways to load a folder. */
const LOADS_UNNAMED_FILES =
  /(?<![\w$.])(?:import|require)\((?!\s*(?:\)|(['"`])[^'"`$]*\1\s*[,)]))|\bimport\.meta\.glob|\brequire\.context\b/;

const MAY_BE_CODE = /(?:^|\/)[^./]+$|\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx)$/;

function isTypeOnly({ parent }: ts.StringLiteralLike): boolean {
  if (ts.isExportDeclaration(parent)) return parent.isTypeOnly;
  return ts.isImportDeclaration(parent) && parent.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
}

const importsForEffect = (node: ts.Node): boolean => ts.isImportDeclaration(node) && !node.importClause;

/** What a file's top level calls or assigns to for the effect, or decorates a class with. */
const effectsOf = (file: ts.SourceFile): ts.Expression[] =>
  file.statements.flatMap((statement) => {
    if (ts.isClassDeclaration(statement)) return decoratorsOf(statement).map((it) => it.expression);
    return ts.isExpressionStatement(statement) ? statement.expression : [];
  });

/** The `a` of `a.b().c()`, of `await a()` and of `a.b = c`. */
function startOf(expression: ts.Expression): ts.Expression {
  const root = rootOf(unwrap(expression));
  if (isAssignment(root)) return startOf(root.left);
  return isInvocation(root) || ts.isAwaitExpression(root) ? startOf(root.expression) : root;
}

const loadedBy = memoizeByFile((modules, file): string[] =>
  indexOf(file).specifiers.flatMap((it) => (isTypeOnly(it) ? [] : (modules.resolve(it).source ?? []))),
);

const filesLoadedBy = (modules: Modules, file: ts.SourceFile): ts.SourceFile[] =>
  loadedBy(modules, file).flatMap((path) => modules.fileAt(path) ?? []);

/** Code that only a bundler can find or read may load any file. */
const importsUnseenCode = memoizeByFile((modules, file): boolean =>
  indexOf(file).specifiers.some((specifier) => {
    const { types, importable } = modules.resolve(specifier);
    return !types && !importable && MAY_BE_CODE.test(specifier.text);
  }),
);

/** The files that are searched for operator calls, and for the callers, stores and subclasses that tracing asks about. */
export class Neighbourhood {
  /** Of these files alone. */
  properties: Properties;
  /** Absent if it is the whole project. */
  private near: Set<ts.SourceFile> | undefined;

  /** It forms around `starts`, and without them is the whole project. */
  constructor(
    private readonly modules: Modules,
    private readonly types: Types,
    private readonly allProperties: Properties,
    starts?: ts.SourceFile[],
  ) {
    this.properties = this.allProperties;
    if (!starts || textOf(this.modules.files) - textOf(starts) <= MAX_TEXT_IN_DOUBT) return;
    if (this.modules.files.some((file) => importsUnseenCode(modules, file))) return;
    this.near = new Set();
    this.properties = this.allProperties.within([]);
    this.add([...this.withImporters(starts), ...this.modules.files.filter((file) => this.mayRegisterItself(file))]);
  }

  get files(): ts.SourceFile[] {
    const { near } = this;
    return near ? this.modules.files.filter((file) => near.has(file)) : this.modules.files;
  }

  readonly whole = once((): Neighbourhood => new Neighbourhood(this.modules, this.types, this.allProperties));

  has(node: ts.Node): boolean {
    return !this.near || this.near.has(node.getSourceFile());
  }

  /** Takes in every file that may be loaded together with these. */
  extendAround(files: ts.SourceFile[]): void {
    if (this.near) this.add([...this.withImporters(files)]);
  }

  /** Takes in a file that a preloaded script may load, as with `node --import ./setup.js`, and says whether it is one. */
  admitIfPreloaded(file: ts.SourceFile): boolean {
    if (!this.mayBePreloaded(file)) return false;
    this.add([file]);
    return true;
  }

  private readonly mayBePreloaded = memoize((file: ts.SourceFile): boolean =>
    [...this.withImporters([file])].some(
      (it) => !this.importers().has(it) && (effectsOf(it).length > 0 || it.statements.some(importsForEffect)),
    ),
  );

  private add(files: ts.SourceFile[]): void {
    const { near } = this;
    const added = new Set(files.filter((file) => !near?.has(file)));
    if (!near || added.size === 0) return;
    for (const file of added) {
      near.add(file);
      for (const loaded of filesLoadedBy(this.modules, file)) if (!near.has(loaded)) added.add(loaded);
    }
    const isWhole =
      textOf(this.modules.files.filter((file) => !near.has(file))) <= MAX_TEXT_IN_DOUBT ||
      [...added].some((file) => LOADS_UNNAMED_FILES.test(file.text));
    if (isWhole) this.near = undefined;
    this.properties = isWhole ? this.allProperties : this.allProperties.within(this.files);
  }

  private readonly importers = once(() => {
    const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
    for (const file of this.modules.files) {
      for (const loaded of filesLoadedBy(this.modules, file)) append(importers, loaded, file);
    }
    return importers;
  });

  private withImporters(starts: ts.SourceFile[]): Set<ts.SourceFile> {
    const files = new Set(starts);
    for (const file of files) for (const importer of this.importers().get(file) ?? []) files.add(importer);
    return files;
  }

  /** A plug-in: nothing imports it, and loading it runs code of the project's. A test calls only its runner. */
  private mayRegisterItself(file: ts.SourceFile): boolean {
    if (this.importers().has(file)) return false;
    return effectsOf(file).some((effect) => {
      const start = startOf(effect);
      const binding = ts.isIdentifier(start) ? bindingOf(start) : undefined;
      const specifier = binding ? importOf(binding)?.specifier : requiredSpecifier(start.parent);
      return specifier ? this.modules.resolve(specifier).source !== undefined : binding !== undefined;
    });
  }
}

const textOf = (files: ts.SourceFile[]): number => files.reduce((sum, file) => sum + file.text.length, 0);
