import { relative } from 'node:path';
import picocolors from 'picocolors';
import { wantsColor } from '../../diagnostics/color';
import { printable, splitLines } from '../../diagnostics/printable';
import { withInsertions, type ConfigFile, type Insertion } from './config-file';
import type { Step } from './step';
import type { Setup } from './survey';
import { TITLES } from './titles';

export const nameOf = (file: ConfigFile): string => printable(relative('.', file.path));

/** The lines that get more than a comma, as they will read, with their numbers. */
function changedLines({ text }: ConfigFile, insertions: Insertion[]): string[] {
  const lines = splitLines(withInsertions(text, insertions));
  const ordered = insertions.toSorted((a, b) => a.at - b.at);
  const numbers = ordered.flatMap(({ at, text: added }, index) => {
    if (added === ',') return [];
    const upToHere = withInsertions(text.slice(0, at), ordered.slice(0, index)) + added.trimEnd();
    return splitLines(upToHere).length;
  });
  const width = String(numbers.at(-1)).length;
  return Array.from(new Set(numbers), (number) => `${String(number).padStart(width)} | ${lines[number - 1].trim()}`);
}

function describe(step: Step): [heading: string, ...lines: string[]] {
  if (step.kind === 'done') return [`${nameOf(step.file)} is set up already.`];
  if (step.kind === 'edit') return [`${nameOf(step.file)} needs this:`, ...changedLines(step.file, step.insertions)];
  return [step.file ? `${nameOf(step.file)} ${step.advice}` : step.advice, ...step.lines];
}

export function showSetup({ toolchain, steps }: Setup): string {
  const { bold, green } = picocolors.createColors(wantsColor(process.stdout));
  const body = steps
    .map(describe)
    .flatMap(([heading, ...lines]) => [`  ${printable(heading)}`, ...lines.map((it) => `    ${green(printable(it))}`)]);
  return [bold(TITLES[toolchain]), ...body].join('\n');
}
