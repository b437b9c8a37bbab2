import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { printable } from '../../diagnostics/printable';
import { count } from '../count';
import { addProjectOptions, openFromFlags, planWithProgress, type ProjectFlags, sourceReader } from '../project';
import { renderPage } from './page';

interface ReportFlags extends ProjectFlags {
  output: string;
}

export function addReportCommand(program: Command): void {
  const command = program
    .command('report')
    .description("write one HTML page that draws each closure's capture graph")
    .option('-o, --output <file>', 'where to write it, or - for standard output', 'enclose.report.html');
  addProjectOptions(command).action(report);
}

function report({ output, ...flags }: ReportFlags): void {
  // A slip of the shell's completion must not replace a source file.
  if (output !== '-' && !/\.html?$/i.test(output)) throw new Error(`The report's name must end in .html: ${output}`);
  const project = openFromFlags(flags);
  const plan = planWithProgress(project);
  const page = renderPage(basename(project.root), plan, sourceReader(project.root));
  if (output === '-') {
    process.stdout.write(page);
    return;
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, page);
  } catch (cause) {
    throw new Error(`Cannot write the report ${output}: ${(cause as Error).message}`, { cause });
  }
  process.stdout.write(`Wrote ${printable(output)}, with ${count(plan.closures.length, 'closure')}.\n`);
}
