// Writes new code as the file around it is written.
import ts from 'typescript';
import { walk } from '../../analysis/syntax/nodes';
import type { ConfigFile, Insertion } from './config-file';

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** Comments that speak for the whole file, and so stay at its head. */
const FILE_DIRECTIVE = /@ts-(?:no)?check|@flow|eslint-(?:env|disable(?!-))|<reference|copyright|licen[cs]e/i;

const itemsOf = (list: List): ts.NodeArray<ts.Node> =>
  ts.isArrayLiteralExpression(list) ? list.elements : list.properties;

export const isRequire = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require';

function isImport(statement: ts.Statement): boolean {
  if (!ts.isVariableStatement(statement)) return ts.isImportDeclaration(statement);
  const [{ initializer }] = statement.declarationList.declarations;
  return !!initializer && isRequire(ts.isPropertyAccessExpression(initializer) ? initializer.expression : initializer);
}

export class Style {
  private readonly text: string;
  private readonly lineEnd: string;
  private readonly quote: string;

  constructor(private readonly file: ConfigFile) {
    this.text = file.text;
    this.lineEnd = /\r\n|[\r\n]/.exec(file.text)?.[0] ?? '\n';
    const quotes: string[] = [];
    walk(file.syntax, (node) => void (ts.isStringLiteral(node) && quotes.push(file.text[node.getStart()])));
    this.quote = quotes[0] ?? (file.isJson ? '"' : "'");
  }

  string(value: string): string {
    return this.quote + value + this.quote;
  }

  /** With its key quoted if the object's others are. */
  property(object: ts.ObjectLiteralExpression, key: string, value: string): string {
    const names = object.properties.flatMap(({ name }) => name ?? []);
    const quoted = names.length > 0 ? names.every(ts.isStringLiteral) : this.file.isJson;
    return `${quoted ? this.string(key) : key}: ${value}`;
  }

  prepend(list: List, item: string): Insertion[] {
    const [first] = itemsOf(list);
    if (!first) return [this.fill(list, item)];
    if (!this.startsLine(first.getStart())) return [{ at: first.getStart(), text: `${item}, ` }];
    return [this.lineAfter(list.getStart() + 1, `${this.indentAt(first.getStart())}${item},`)];
  }

  append(list: List, item: string): Insertion[] {
    const items = itemsOf(list);
    const last = items.at(-1);
    if (!last) return [this.fill(list, item)];
    if (!this.startsLine(last.getStart())) return [{ at: last.end, text: `, ${item}` }];
    const line = this.indentAt(last.getStart()) + item;
    if (items.hasTrailingComma) return [this.lineAfter(items.end, `${line},`)];
    return [{ at: last.end, text: ',' }, this.lineAfter(last.end, line)];
  }

  /** Below the imports at the head of the file, with `import` or `require` as the file has it. */
  addImport(exported: string, local: string, specifier: string): Insertion {
    const { syntax } = this.file;
    const code = syntax.statements.filter((it) => !ts.isExpressionStatement(it) || !ts.isStringLiteral(it.expression));
    const last = code.findLast((_, index) => code.slice(0, index + 1).every(isImport));
    const isModule = code.some((it) => ts.isImportDeclaration(it) || (ts.isExportAssignment(it) && !it.isExportEquals));
    const gap = /(?:import|const) \{\w/.test(this.text) ? '' : ' ';
    const statement = isModule
      ? `import {${gap}${exported} as ${local}${gap}} from ${this.string(specifier)}`
      : `const {${gap}${exported}: ${local}${gap}} = require(${this.string(specifier)})`;
    const line = statement + ((last ?? code[0]).getText().endsWith(';') ? ';' : '');
    if (last) return this.lineAfter(last.end, line);
    return { at: this.startWithComments(code[0]), text: line + this.lineEnd.repeat(2) };
  }

  private fill(list: List, item: string): Insertion {
    const inside = list.getStart() + 1;
    if (!this.startsLine(list.end - 1)) {
      return { at: inside, text: ts.isArrayLiteralExpression(list) ? item : ` ${item} ` };
    }
    const step = /^[ \t]+(?=[^\s*])/m.exec(this.text)?.[0] ?? '  ';
    return this.lineAfter(inside, this.indentAt(list.end - 1) + step + item);
  }

  /** Past the comments that end the line, which are about what stands before them. */
  private lineAfter(position: number, line: string): Insertion {
    const at = ts.getTrailingCommentRanges(this.text, position)?.at(-1)?.end ?? position;
    const blanks = /^[ \t]*(?=[\r\n])/.exec(this.text.slice(at))?.[0] ?? '';
    return { at: at + blanks.length, text: this.lineEnd + line };
  }

  /** Where a statement starts, with the comments that touch it. */
  private startWithComments(statement: ts.Statement): number {
    let start = statement.getStart();
    for (const { pos, end } of (ts.getLeadingCommentRanges(this.text, statement.pos) ?? []).reverse()) {
      const isApart = this.text.slice(end, start).split(this.lineEnd).length > 2;
      if (isApart || FILE_DIRECTIVE.test(this.text.slice(pos, end))) break;
      start = pos;
    }
    return start;
  }

  private lineUpTo(position: number): string {
    return this.text.slice(position - this.file.syntax.getLineAndCharacterOfPosition(position).character, position);
  }

  private startsLine(position: number): boolean {
    return this.lineUpTo(position).trim() === '';
  }

  private indentAt(position: number): string {
    return /^\s*/.exec(this.lineUpTo(position))![0];
  }
}
