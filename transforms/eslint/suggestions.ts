import type { Rule, SourceCode } from 'eslint';
import type { Diagnostic, DiagnosticCode, Location } from '../../src/diagnostics/types';

type Suggestion = Rule.SuggestionReportDescriptor;

export const SUGGESTION_MESSAGES = {
  edit: 'Apply the fix: {{fix}}',
  ignore: 'Accept it, with // enclose-ignore {{code}}',
};

/** Such a comment must stay right above the line that it is about. */
const NEXT_LINE_DIRECTIVE = /^\s*\/[/*]\s*(?:@ts-|\S+-(?:next-line|ignore)\b|\w+ ignore next)/;

/** ESLint edits one file, and a part of a fix would break the program. */
export function suggestEdits({ edits = [], fix }: Diagnostic, file: string): Suggestion[] {
  if (edits.length === 0 || edits.some((edit) => edit.file !== file)) return [];
  const fixes = edits.map(({ start, end, text }): Rule.Fix => ({ range: [start, end], text }));
  return [{ messageId: 'edit', data: { fix }, fix: () => fixes }];
}

const startOf = (sourceCode: SourceCode, line: number): number => sourceCode.getIndexFromLoc({ line, column: 0 });

/** Not within a template, JSX text or a block comment, where `//` would be text. */
function takesComment(sourceCode: SourceCode, line: number): boolean {
  const at = startOf(sourceCode, line);
  const { tokens, comments } = sourceCode.ast;
  const covers = (type: string, [start, end]: [number, number]): boolean =>
    start < at && (at < end || (at === end && type === 'JSXText'));
  return ![...tokens, ...comments].some(({ type, range }) => covers(type, range!));
}

/** The lines above which the analysis looks for the comment: the closure's, then its statement's. */
function anchorsOf(sourceCode: SourceCode, { line, column }: Location): number[] {
  let node = sourceCode.getNodeByRangeIndex(startOf(sourceCode, line) + column - 1) as Rule.Node | null;
  while (node && !/(?:Statement|Declaration|Definition)$/.test(node.type)) node = node.parent;
  return node?.loc ? [line, node.loc.start.line] : [line];
}

function commentAbove(sourceCode: SourceCode, code: DiagnosticCode, anchor: number): Rule.Fix {
  const { lines, text } = sourceCode;
  let line = anchor;
  while (line > 1 && NEXT_LINE_DIRECTIVE.test(lines[line - 2])) line--;
  const at = startOf(sourceCode, line);
  const indent = /^\s*/.exec(lines[anchor - 1])![0];
  return { range: [at, at], text: `${indent}// enclose-ignore ${code}${/\r?\n/.exec(text)?.[0] ?? '\n'}` };
}

export function suggestIgnoring(sourceCode: SourceCode, code: DiagnosticCode, closures: Location[]): Suggestion[] {
  const anchors = new Set(
    closures.map((it) => anchorsOf(sourceCode, it).find((line) => takesComment(sourceCode, line))),
  );
  if (anchors.size === 0 || anchors.has(undefined)) return [];
  const fix = (): Rule.Fix[] => Array.from(anchors, (line) => commentAbove(sourceCode, code, line!));
  return [{ messageId: 'ignore', data: { code }, fix }];
}
