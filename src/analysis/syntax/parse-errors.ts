import type ts from 'typescript';

/** What the parser objects to, but reads right, and JavaScript may hold: octal numbers and escapes, and `a?.#b`. */
const READ_RIGHT = [1121, 1487, 1488, 1489, 18030];

export function parseErrorsOf(file: ts.SourceFile): ts.DiagnosticWithLocation[] {
  // Internal, but the version of TypeScript is ours.
  const { parseDiagnostics } = file as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] };
  return parseDiagnostics.filter(({ code }) => !READ_RIGHT.includes(code));
}
