import { splitLines } from '../diagnostics/printable';

/** The lines of a function's code. All but the first still have the indentation of their file, which this takes off. */
export function codeLines(code: string): string[] {
  const [first, ...rest] = splitLines(code.trim());
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((line) => line.slice(indent))];
}
