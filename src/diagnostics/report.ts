import { wantsColor } from './color';
import { renderDiagnostic } from './render';
import type { Diagnostic } from './types';

/** The user's code was rejected. The message holds every error of one file. */
export class RejectionError extends Error {
  readonly #diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[], sourceText: string) {
    super(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, sourceText)).join('\n\n'));
    this.#diagnostics = diagnostics;
    // Hosts print the stack, and our frames would only bury the user's position.
    this.stack = this.message;
  }

  get diagnostics(): Diagnostic[] {
    return this.#diagnostics;
  }
}

/** Prints a file's warnings to standard error, and throws its errors as one. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], sourceText: string): void {
  const errors: Diagnostic[] = [];
  for (const diagnostic of diagnostics) {
    if (diagnostic.ignored) continue;
    if (diagnostic.severity === 'error') errors.push(diagnostic);
    else process.stderr.write(`${renderDiagnostic(diagnostic, sourceText, { color: wantsColor(process.stderr) })}\n\n`);
  }
  if (errors.length > 0) throw new RejectionError(errors, sourceText);
}
