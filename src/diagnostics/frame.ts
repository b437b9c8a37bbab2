import { printable, splitLines } from './printable';
import type { Diagnostic } from './types';

/** A generated file may be one line of a megabyte. */
const MAX_WIDTH = 160;
const CONTEXT_BEFORE = 40;

/** The diagnostic's first line, underlined, below the line before it. Empty if the text has no such line. */
export function renderFrame(
  { line, column, endLine, endColumn }: Diagnostic,
  sourceText: string,
  color: boolean,
): string {
  const lines = splitLines(sourceText);
  if (sourceText === '' || line > lines.length) return '';

  const width = lines[line - 1].trimEnd().length;
  const skipped = width > MAX_WIDTH ? Math.max(0, column - 1 - CONTEXT_BEFORE) : 0;
  const first = Math.max(1, line - 1);
  const shown = lines.slice(first - 1, line).map((text) => printable(clip(text, skipped)));
  const end = Math.min(endLine === line ? endColumn : width + 1, skipped + MAX_WIDTH + 1);

  const { codeFrameColumns } = require('@babel/code-frame') as typeof import('@babel/code-frame');
  const options = { startLine: first, linesAbove: 1, linesBelow: 0, forceColor: color };
  return codeFrameColumns(
    shown.join('\n'),
    { start: { line, column: column - skipped }, end: { line, column: Math.max(end, column) - skipped } },
    options,
  );
}

function clip(text: string, skipped: number): string {
  const visible = text.slice(skipped, skipped + MAX_WIDTH);
  const start = skipped > 0 && visible ? `…${visible.slice(1)}` : visible;
  return text.length > skipped + MAX_WIDTH ? `${start}…` : start;
}
