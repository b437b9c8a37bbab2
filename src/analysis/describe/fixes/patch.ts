// Changes to the user's sources, gathered for one fix.
import ts from 'typescript';
import type { SourceEdit } from '../../../diagnostics/types';
import type { Locations } from '../../locations/locations';
import { OWN_PACKAGE } from '../../program/resolver';
import { lookUp } from '../../syntax/bindings';
import { hasModuleSyntax, isDirective, isJavaScript } from '../../syntax/file-index';

const lineEndOf = (file: ts.SourceFile): string => /\r?\n/.exec(file.text)?.[0] ?? '\n';

/** A line break and the node's indentation, or a space if the node does not begin its line. */
export function breakBefore(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const before = file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start);
  return before.trim() ? ' ' : lineEndOf(file) + before.replace('\uFEFF', '');
}

/** The name, or the name with a number, that means nothing yet at any of these places. */
export function unusedName(wanted: string, places: readonly ts.Node[]): string {
  const isTaken = (name: string): boolean => name in globalThis || places.some((it) => lookUp(name, it));
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

function ownImportsOf(file: ts.SourceFile): ts.NamedImports[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause: clause, moduleSpecifier }) => {
    const isOurs = (moduleSpecifier as ts.StringLiteral).text === OWN_PACKAGE;
    const named = isOurs && clause && !ts.isTypeOnlyImportDeclaration(clause) && clause.namedBindings;
    return named && ts.isNamedImports(named) && named.elements.length > 0 ? [named] : [];
  });
}

export class Patch {
  private readonly changes: { file: ts.SourceFile; start: number; end: number; text: string }[] = [];
  /** By file: the specifiers to add to its import of our package. */
  private readonly imports = new Map<ts.SourceFile, Set<string>>();

  constructor(private readonly locations: Locations) {}

  change(near: ts.Node, start: number, end: number, text: string): this {
    this.changes.push({ file: near.getSourceFile(), start, end, text });
    return this;
  }

  replace(node: ts.Node, text: string): this {
    return this.change(node, node.getStart(), node.end, text);
  }

  before(node: ts.Node, text: string): this {
    return this.change(node, node.getStart(), node.getStart(), text);
  }

  after(node: ts.Node, text: string): this {
    return this.change(node, node.end, node.end, text);
  }

  /** The name by which `place` can use an export of ours. It is imported if need be. */
  ours(name: 'perWorker' | 'PerWorker' | 'codec', place: ts.Node): string {
    const file = place.getSourceFile();
    const elements = ownImportsOf(file).flatMap((it) => [...it.elements]);
    const imported = elements.find((it) => (it.propertyName ?? it.name).text === name);
    if (imported) return imported.name.text;
    const local = unusedName(name, [place]);
    const renamed = local === name ? name : `${name}${isCommonJs(file) ? ':' : ' as'} ${local}`;
    if (!this.imports.has(file)) this.imports.set(file, new Set());
    this.imports.get(file)!.add(name === 'PerWorker' ? `type ${renamed}` : renamed);
    return local;
  }

  private addImport(file: ts.SourceFile, names: string): void {
    const [named] = ownImportsOf(file);
    if (named) return void this.after(named.elements.at(-1)!, `, ${names}`);
    const line = isCommonJs(file)
      ? `const { ${names} } = require('${OWN_PACKAGE}');`
      : `import { ${names} } from '${OWN_PACKAGE}';`;
    const first = file.statements.find((it) => !isDirective(it))!;
    const last = file.statements.findLast(ts.isImportDeclaration);
    // A comment at the end of the line stays with its import.
    const end = last && (ts.getTrailingCommentRanges(file.text, last.end)?.at(-1) ?? last).end;
    const [at, text] = end ? [end, lineEndOf(file) + line] : [first.getStart(file, true), line + lineEndOf(file)];
    this.changes.unshift({ file, start: at, end: at, text });
  }

  /** In order, with those that touch made one. Nothing, if two of them overlap. */
  finish(): SourceEdit[] | undefined {
    for (const [file, names] of this.imports) this.addImport(file, [...names].join(', '));
    const all = this.changes.map(({ file, start, end, text }): SourceEdit => {
      const mark = file.text.startsWith('\uFEFF') ? 1 : 0;
      return { file: this.locations.pathOf(file), start: start - mark, end: end - mark, text };
    });
    all.sort((a, b) => (a.file === b.file ? a.start - b.start || a.end - b.end : a.file < b.file ? -1 : 1));
    const edits: SourceEdit[] = [];
    for (const edit of all) {
      const last = edits.at(-1);
      if (last?.file !== edit.file || last.end < edit.start) edits.push(edit);
      else if (last.end > edit.start) return undefined;
      else Object.assign(last, { end: edit.end, text: last.text + edit.text });
    }
    return edits;
  }
}

const isCommonJs = (file: ts.SourceFile): boolean =>
  isJavaScript(file) && !hasModuleSyntax(file) && !file.fileName.endsWith('.mjs');
