import type { ClosurePlan, Plan } from '../../plan/types';

export interface Target {
  /** Relative to the project root. */
  file: string;
  line?: number;
  column?: number;
}

interface Selection {
  closures: ClosurePlan[];
  note?: string;
}

/** The closures that are written at the target; failing that, those that ship the code there. */
export function select(plan: Plan, { file, line, column }: Target): Selection {
  const covers = (range: { file: string; line: number; endLine: number }): boolean =>
    range.file === file && (line === undefined || (range.line <= line && line <= range.endLine));
  const place = line === undefined ? file : `${file}:${line}`;

  const written = plan.closures.filter(covers);
  const exact = written.filter((closure) => closure.line === line && closure.column === column);
  if (written.length > 0) return { closures: exact.length > 0 ? exact : written };

  const reaching = plan.closures.filter(({ code }) => code.some(covers));
  if (reaching.length > 0) {
    return { closures: reaching, note: `No closure is written at ${place}, but its code travels with:` };
  }

  const lines = plan.closures.filter((closure) => closure.file === file).map((closure) => closure.line);
  if (lines.length > 0) {
    throw new Error(`There is no closure at ${place}. Lines that have one: ${[...new Set(lines)].join(', ')}.`);
  }
  if (file.startsWith('../')) throw new Error(`${file} is outside this project. Name its own with --root.`);
  const hint = 'If one of its calls ships a function, type that parameter as Shippable or list it in "operators".';
  return { closures: [], note: `Nothing is shipped from ${file}. ${hint}` };
}
