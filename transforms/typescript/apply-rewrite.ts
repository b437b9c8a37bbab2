// Edits the original tree: a file parsed anew would lose its imports, enums and source positions.
import type * as TS from 'typescript';
import type { Edit, Rewrite } from '../../src/plan/types';
import { chooseVariants } from '../class-fields/variants';
import { setDefinitionsApart } from '../definitions/set-apart';
import { AddedCode, type Compiler } from './added-code';

export interface RewriteContext {
  ts: Compiler;
  context: TS.TransformationContext;
  checker: () => TS.TypeChecker;
}

interface Internals {
  /** The default target depends on the compiler's version, and before version 6 on `module`. */
  getEmitScriptTarget(options: TS.CompilerOptions): TS.ScriptTarget;
}

type StatementHolder = TS.Block | TS.ModuleBlock | TS.CaseOrDefaultClause;

/** By these, a second copy of the transformer knows that the work is done. */
const marksImports = new WeakSet<TS.Statement>();

export function applyRewrite(
  file: TS.SourceFile,
  planned: Rewrite,
  { ts, context, checker }: RewriteContext,
): TS.SourceFile {
  if (file.statements.some((statement) => marksImports.has(statement))) return file;
  const { factory } = context;
  const added = new AddedCode(ts, context, checker);
  const options = context.getCompilerOptions();
  const language = (ts as Compiler & Internals).getEmitScriptTarget(options);
  const definesFields = options.useDefineForClassFields ?? language >= ts.ScriptTarget.ES2022;
  const rewrite = setDefinitionsApart(chooseVariants(planned, definesFields ? 'define' : 'assign'));
  const editsOf = new Map<TS.Node, Edit[]>();
  const onTheWay = new Set<TS.Node>();
  for (const edit of rewrite.edits) {
    const target = findTarget(ts, file, edit);
    // The compiler exports an anonymous default function by this name, whatever it is called later.
    if (edit.kind === 'name') added.rename(edit.name, factory.getGeneratedNameForNode(target));
    editsOf.set(target, [...(editsOf.get(target) ?? []), edit]);
    for (let node = target; node; node = node.parent) onTheWay.add(node);
  }

  function visit(original: TS.Node): TS.Node | TS.Node[] {
    const source = ts.getOriginalNode(original);
    // Another transformer's nodes may hold ours.
    if (source.pos >= 0 && !onTheWay.has(source)) return original;
    const edits = editsOf.get(source) ?? [];
    editsOf.delete(source);
    const following = edits.flatMap((edit) =>
      edit.kind === 'following' ? added.statements(edit.code, source.parent) : [],
    );
    if (following.length > 0) return [original, ...following];
    // Backwards, since the first wrap is the outer one and the first statements lead.
    return edits.reduceRight((node, edit) => apply(node, edit, source), ts.visitEachChild(original, visit, context));
  }

  function apply(node: TS.Node, edit: Edit, source: TS.Node): TS.Node {
    switch (edit.kind) {
      case 'wrap':
        return ts.setSourceMapRange(added.wrap(edit.before, node as TS.Expression, edit.after, source.parent), source);
      case 'statements':
        return addStatements(node as StatementHolder, added.statements(edit.code, source), edit.at);
      case 'following':
        return node;
      case 'member':
        return addMembers(
          node as TS.ClassLikeDeclaration,
          added.members(edit.code, source, standInForThis(source as TS.ClassLikeDeclaration)),
        );
      case 'name':
        return addName(node as TS.FunctionDeclaration, factory.getGeneratedNameForNode(source));
    }
  }

  /** Below ES2022, `this` becomes `undefined` in the static blocks of a class with experimental decorators. */
  function standInForThis(type: TS.ClassLikeDeclaration): TS.Identifier | undefined {
    if (!options.experimentalDecorators || language >= ts.ScriptTarget.ES2022 || !ts.isClassDeclaration(type)) {
      return undefined;
    }
    return type.name ? factory.createIdentifier(type.name.text) : factory.getGeneratedNameForNode(type);
  }

  /** And after the statements that end by `offset`. */
  function afterDirectives(
    statements: TS.NodeArray<TS.Statement>,
    extra: TS.Statement[],
    offset = 0,
  ): TS.NodeArray<TS.Statement> {
    const isPassed = ({ end }: TS.Node): boolean => end > 0 && end <= offset;
    const first = statements.findIndex(
      (each) =>
        !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)) && !isPassed(ts.getOriginalNode(each)),
    );
    const at = first < 0 ? statements.length : first;
    return ts.setTextRange(
      factory.createNodeArray([...statements.slice(0, at), ...extra, ...statements.slice(at)]),
      statements,
    );
  }

  function addStatements(holder: StatementHolder, extra: TS.Statement[], offset: number): StatementHolder {
    const statements = afterDirectives(holder.statements, extra, offset);
    if (ts.isBlock(holder)) return factory.updateBlock(holder, statements);
    if (ts.isModuleBlock(holder)) return factory.updateModuleBlock(holder, statements);
    if (ts.isCaseClause(holder)) return factory.updateCaseClause(holder, holder.expression, statements);
    return factory.updateDefaultClause(holder, statements);
  }

  function addMembers(type: TS.ClassLikeDeclaration, extra: TS.ClassElement[]): TS.ClassLikeDeclaration {
    const members = ts.setTextRange(factory.createNodeArray([...extra, ...type.members]), type.members);
    // A static block that is lowered refers to its class, which the compiler would leave unnamed.
    const needsName = ts.isClassDeclaration(type) && language < ts.ScriptTarget.ES2022;
    const name = type.name ?? (needsName ? factory.getGeneratedNameForNode(ts.getOriginalNode(type)) : undefined);
    const parts = [type.modifiers, name, type.typeParameters, type.heritageClauses, members] as const;
    return ts.isClassDeclaration(type)
      ? factory.updateClassDeclaration(type, ...parts)
      : factory.updateClassExpression(type, ...parts);
  }

  function addName(fn: TS.FunctionDeclaration, name: TS.Identifier): TS.FunctionDeclaration {
    const { modifiers, asteriskToken, typeParameters, parameters, type, body } = fn;
    return factory.updateFunctionDeclaration(
      fn,
      modifiers,
      asteriskToken,
      name,
      typeParameters,
      parameters,
      type,
      body,
    );
  }

  const edited = ts.visitEachChild(file, visit, context);
  const [missed] = editsOf.keys();
  if (missed) throw notFound(file, missed.end);
  const prologue = [
    loadMarks(ts, rewrite.marks, added, file),
    ...added.statements(rewrite.prologue.code, ts.getOriginalNode(file)),
  ];
  marksImports.add(prologue[0]);
  const epilogue = added.statements(rewrite.epilogue, ts.getOriginalNode(file));
  const statements = factory.createNodeArray([...afterDirectives(edited.statements, prologue), ...epilogue]);
  return factory.updateSourceFile(edited, ts.setTextRange(statements, edited.statements));
}

function loadMarks(
  ts: Compiler,
  { name, format }: Rewrite['marks'],
  added: AddedCode,
  file: TS.SourceFile,
): TS.Statement {
  const code =
    format === 'import'
      ? `import * as ${name} from 'enclose-ts/marks';`
      : `const ${name} = require('enclose-ts/marks');`;
  return added.statements(code, ts.getOriginalNode(file))[0];
}

function findTarget(ts: Compiler, file: TS.SourceFile, edit: Edit): TS.Node {
  const root = ts.getOriginalNode(file) as TS.SourceFile;
  const fits = {
    wrap: (node: TS.Node) => ts.isExpression(node) && node.getStart(root) === edit.start,
    statements: (node: TS.Node) => ts.isBlock(node) || ts.isModuleBlock(node) || ts.isCaseOrDefaultClause(node),
    following: ts.isImportDeclaration,
    member: ts.isClassLike,
    name: ts.isFunctionDeclaration,
  }[edit.kind];
  // The innermost node that spans the edit: `case 1: {}` and its block end together.
  const find = (node: TS.Node): TS.Node | undefined => {
    if (node.end < edit.end || node.pos > ('at' in edit ? edit.at - 1 : edit.start)) return undefined;
    return ts.forEachChild(node, find) ?? (node.end === edit.end && fits(node) ? node : undefined);
  };
  const target = find(root);
  if (!target) throw notFound(root, edit.end);
  return target;
}

function notFound(file: TS.SourceFile, offset: number): Error {
  const { line } = file.getLineAndCharacterOfPosition(offset);
  return new Error(
    `enclose-ts cannot find the code that ends at ${file.fileName}:${line + 1}. ` +
      'If another transformer replaces it, list enclose-ts/transformer first in "plugins".',
  );
}
