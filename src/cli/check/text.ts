import picocolors from 'picocolors';
import { wantsColor } from '../../diagnostics/color';
import { printable } from '../../diagnostics/printable';
import { renderDiagnostic } from '../../diagnostics/render';
import type { Difference } from '../../manifest/difference';
import { count } from '../count';
import { sourceReader } from '../project';
import { hasFindings, type Outcome, tally } from './outcome';

/** Warnings go to standard error, as in a build. The rest goes to standard output. */
export function printText(outcome: Outcome): void {
  const readSource = sourceReader(outcome.root);
  for (const diagnostic of outcome.diagnostics) {
    if (diagnostic.ignored) continue;
    const stream = diagnostic.severity === 'error' ? process.stdout : process.stderr;
    stream.write(`${renderDiagnostic(diagnostic, readSource(diagnostic.file), { color: wantsColor(stream) })}\n\n`);
  }
  for (const { file, line, column, message } of outcome.unchecked) {
    process.stderr.write(`${printable(`warning ${file}:${line}:${column}`)}\n  ${printable(message)}\n\n`);
  }
  const { red, green, yellow } = picocolors.createColors(wantsColor(process.stdout));
  if (outcome.differences?.length) {
    const lines = [
      red(printable(`The captures differ from ${outcome.manifest}:`)),
      ...outcome.differences.map(describeDifference),
      'If that is intended, run "enclose-ts check" and commit the manifest.',
    ];
    process.stdout.write(`${lines.join('\n')}\n\n`);
  }
  const paint = hasFindings(outcome) ? red : outcome.unchecked.length > 0 ? yellow : green;
  process.stdout.write(`${paint(printable(summarise(outcome)))}\n`);
}

const describeDifference = ({ file, line, message }: Difference): string =>
  printable(`  ${line ? `${file}:${line}` : file}  ${message}`);

function summarise({ closures, diagnostics, unchecked, manifest, differences }: Outcome): string {
  const { errors, warnings, ignored } = tally(diagnostics);
  const counts = [count(errors, 'error'), count(warnings, 'warning')];
  if (ignored > 0) counts.push(`${ignored} ignored`);
  if (differences?.length) counts.push(count(differences.length, 'difference'));
  const gap = unchecked.length > 0 ? ` ${count(unchecked.length, 'file')} could not be checked.` : '';
  const summary = `Checked ${count(closures, 'closure')}: ${counts.join(', ')}.${gap}`;
  if (!manifest || differences?.length) return summary;
  return `${summary} ${differences ? `The captures match ${manifest}` : `The manifest is ${manifest}`}.`;
}
