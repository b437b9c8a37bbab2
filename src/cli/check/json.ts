import { printableJson } from '../../diagnostics/printable';
import { type Outcome, tally } from './outcome';

const JSON_FORMAT_VERSION = 1;

export function printJson({ closures, diagnostics, unchecked, differences }: Outcome): void {
  const output = {
    version: JSON_FORMAT_VERSION,
    summary: { closures, ...tally(diagnostics) },
    diagnostics: diagnostics
      .filter(({ ignored }) => !ignored)
      .map(({ code, severity, file, line, column, endLine, endColumn, message, chain, fix }) => {
        return { code, severity, file, line, column, endLine, endColumn, message, chain, fix };
      }),
    unchecked,
    differences,
  };
  process.stdout.write(`${printableJson(output)}\n`);
}
