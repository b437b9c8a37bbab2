import type * as TS from 'typescript';
import { renderDiagnostic } from '../../src/diagnostics/render';
import type { Diagnostic } from '../../src/diagnostics/types';
import type { Compiler } from './added-code';

/** The compiler wants a number, and uses none this high. Our own code is in the text. */
export const COMPILER_CODE = 990001;

export function toCompilerDiagnostic(ts: Compiler, diagnostic: Diagnostic, file: TS.SourceFile): TS.Diagnostic {
  const start = file.getPositionOfLineAndCharacter(diagnostic.line - 1, diagnostic.column - 1);
  const end = file.getPositionOfLineAndCharacter(diagnostic.endLine - 1, diagnostic.endColumn - 1);
  return {
    file,
    start,
    length: end - start,
    code: COMPILER_CODE,
    category: ts.DiagnosticCategory.Error,
    messageText: renderDiagnostic(diagnostic, file.text),
  };
}
