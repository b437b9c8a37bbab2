import ts from 'typescript';
import { CLASS_FIELD_STYLES, type ClassFields } from '../../plan/class-fields';
import type { Edit, Rewrite } from '../../plan/types';
import { USUAL_FIELDS } from '../code/print';
import { remember } from '../memo';
import { hasModuleSyntax, indexOf, isDirective } from '../syntax/file-index';
import { commonJsExports } from '../syntax/module-syntax';
import { freshName } from '../syntax/nodes';

/** Code for each way with class fields. Most code is the same for all. */
export type Variable = string | ((fields: ClassFields) => string);

export type Body = ts.Block | ts.ModuleBlock | ts.CaseOrDefaultClause | ts.SourceFile;

function resolve(code: Variable): { code: string; variants?: Partial<Record<ClassFields, string>> } {
  if (typeof code === 'string') return { code };
  const usual = code(USUAL_FIELDS);
  const variants = (Object.keys(CLASS_FIELD_STYLES) as ClassFields[])
    .map((style) => [style, style === USUAL_FIELDS ? usual : code(style)])
    .filter(([, text]) => text !== usual);
  return variants.length > 0 ? { code: usual, variants: Object.fromEntries(variants) } : { code: usual };
}

export const joined = (parts: Variable[], separator: string): Variable =>
  parts.every((it) => typeof it === 'string')
    ? parts.join(separator)
    : (fields) => parts.map((it) => (typeof it === 'string' ? it : it(fields))).join(separator);

function headOf(body: Body): number {
  const directives = ts.isCaseOrDefaultClause(body)
    ? []
    : body.statements.slice(
        0,
        Math.max(
          0,
          body.statements.findIndex((it) => !isDirective(it)),
        ),
      );
  if (directives.length > 0) return directives.at(-1)!.end;
  if (!ts.isSourceFile(body)) return body.statements.pos;
  return /^#!.*(?:\r\n?|\n)?/.exec(body.text)?.[0].length ?? 0;
}

/** Gathers the edits to one file. */
export class FileEdits {
  /** The name under which the file imports the marks. */
  readonly marks: string;
  private readonly edits: Edit[] = [];
  private readonly statements = new Map<Body, Set<Variable>>();

  constructor(
    private readonly host: ts.ModuleResolutionHost,
    private readonly file: ts.SourceFile,
  ) {
    this.marks = freshName(file, '_enclose');
  }

  /** Of two wraps of one expression, the first is the outer. */
  wrap(node: ts.Node, before: string, after: Variable): void {
    const start = node.getStart();
    // As an argument, `a, b` would be two.
    const isSequence = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
    const { code, variants } = resolve(isSequence ? joined([')', after], '') : after);
    const gap = /[\w$]/.test(this.file.text[start - 1] ?? '') ? ' ' : '';
    this.edits.push({
      kind: 'wrap',
      start,
      end: node.end,
      before: `${gap}${this.marks}.${before}${isSequence ? '(' : ''}`,
      after: code,
      ...(variants && { variants }),
    });
  }

  statement(body: Body, code: Variable): void {
    remember(this.statements, body, () => new Set<Variable>()).add(code);
  }

  following(node: ts.ImportDeclaration, code: string): void {
    this.edits.push({ kind: 'following', start: node.getStart(), end: node.end, code });
  }

  statementAfter(body: ts.Block, previous: ts.Statement, code: string): void {
    const end = this.file.text[previous.end - 1] === ';' ? ' ' : '; ';
    this.edits.push({ kind: 'statements', start: body.getStart(), end: body.end, at: previous.end, code: end + code });
  }

  member(node: ts.ClassLikeDeclaration, code: Variable): void {
    this.edits.push({ kind: 'member', start: node.getStart(), end: node.end, at: node.members.pos, ...resolve(code) });
  }

  name(node: ts.FunctionDeclaration): string {
    const name = freshName(this.file, '_default');
    const at = (node.asteriskToken ?? node.getChildren().find((it) => it.kind === ts.SyntaxKind.FunctionKeyword)!).end;
    this.edits.push({ kind: 'name', start: node.getStart(), end: node.end, at, name });
    return name;
  }

  toRewrite(): Rewrite {
    const { file } = this;
    const edits = [...this.edits];
    for (const [body, codes] of this.statements) {
      if (body !== file) {
        edits.push({
          kind: 'statements',
          start: body.getStart(),
          end: body.end,
          at: headOf(body),
          ...resolve(joined([...codes], ' ')),
        });
      }
    }
    return {
      marks: { name: this.marks, format: this.isModule() ? 'import' : 'require' },
      prologue: { at: headOf(file), ...resolve(joined([...(this.statements.get(file) ?? [])], ' ')) },
      edits: edits.sort((a, b) => a.start - b.start || b.end - a.end),
    };
  }

  private isModule(): boolean {
    const { file } = this;
    if (hasModuleSyntax(file) || /\.m[jt]s$/.test(file.fileName)) return true;
    const { references, specifiers } = indexOf(file);
    const isCommonJs =
      /\.c[jt]s$/.test(file.fileName) ||
      commonJsExports(file).length > 0 ||
      references.has('exports') ||
      references.has('require');
    if (isCommonJs || specifiers.some((it) => ts.isExternalModuleReference(it.parent))) return false;
    return (
      ts.getImpliedNodeFormatForFile(file.fileName as ts.Path, undefined, this.host, {
        module: ts.ModuleKind.Node16,
      }) === ts.ModuleKind.ESNext
    );
  }
}
