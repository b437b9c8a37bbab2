import type ts from 'typescript';

/** What the parser objects to, but reads right, and scripts may hold: octal numbers and escapes. */
const SLOPPY_SYNTAX = [1121, 1487, 1488, 1489];

export function parseErrorsOf(file: ts.SourceFile): ts.DiagnosticWithLocation[] {
  // Internal, but the version of TypeScript is ours.
  const { parseDiagnostics } = file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] };
  return parseDiagnostics.filter(({ code }) => !SLOPPY_SYNTAX.includes(code));
}
