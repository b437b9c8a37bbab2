import { CannotEdit, type ConfigFile, type Insertion } from './config-file';

/** One thing that a toolchain needs. */
export type Step =
  | { kind: 'done'; file: ConfigFile }
  | { kind: 'edit'; file: ConfigFile; insertions: Insertion[] }
  | { kind: 'by-hand'; file?: ConfigFile; advice: string; lines: string[] };

export const byHand = (advice: string, ...lines: string[]): Step => ({ kind: 'by-hand', advice, lines });

/** `edit` gives no insertions for a file that is set up already. `lines` are shown where it cannot be edited. */
export function editStep(file: ConfigFile, lines: string[], edit: () => Insertion[]): Step {
  try {
    file.refuseSyntaxErrors();
    const insertions = edit();
    if (insertions.length === 0) return { kind: 'done', file };
    file.verify(insertions);
    return { kind: 'edit', file, insertions };
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error;
    return {
      kind: 'by-hand',
      file,
      advice: `cannot be edited safely, since ${error.message}. Add this yourself:`,
      lines,
    };
  }
}
