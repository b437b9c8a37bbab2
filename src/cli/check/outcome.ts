import type { Diagnostic } from '../../diagnostics/types';
import type { Difference } from '../../manifest/difference';
import type { UncheckedFile } from './syntax-errors';

/** What `check` found, for each format to print. */
export interface Outcome {
  root: string;
  closures: number;
  /** Ignored ones too. */
  diagnostics: Diagnostic[];
  unchecked: UncheckedFile[];
  /** The manifest's path from the current folder, unless there is to be none. */
  manifest?: string;
  /** Only with `--frozen`. */
  differences?: Difference[];
}

export function tally(diagnostics: Diagnostic[]): { errors: number; warnings: number; ignored: number } {
  const reported = diagnostics.filter(({ ignored }) => !ignored);
  const errors = reported.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: reported.length - errors, ignored: diagnostics.length - reported.length };
}

export const hasFindings = ({ diagnostics, differences = [] }: Outcome): boolean =>
  tally(diagnostics).errors > 0 || differences.length > 0;
