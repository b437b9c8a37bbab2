import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { wantsColor } from '../../diagnostics/color';
import { printable } from '../../diagnostics/printable';
import { isScript } from '../../files/kinds';
import { realPath, relativePosix } from '../../files/paths';
import { addProjectOptions, openFromFlags, planWithProgress, type ProjectFlags, sourceReader } from '../project';
import { describeClosure } from './describe';
import { select, type Target } from './select';

interface ExplainFlags extends ProjectFlags {
  code: boolean;
}

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description("show each closure's captures, what stays behind, and the code that travels")
    .argument('<file[:line]>', 'a source file, or a line of one closure in it')
    .option('--no-code', 'leave out the code that travels');
  addProjectOptions(command).action(explain);
}

function explain(argument: string, flags: ExplainFlags): void {
  const project = openFromFlags(flags);
  const target = findTarget(argument, project.root);
  const { closures, note } = select(planWithProgress(project), target);

  const color = wantsColor(process.stdout);
  const readSource = sourceReader(project.root);
  const sections = [
    ...(note ? [printable(note)] : []),
    ...closures.map((closure) => describeClosure(closure, readSource(closure.file), { color, code: flags.code })),
  ];
  process.stdout.write(`${sections.join('\n\n')}\n`);
}

/** Takes a position as a diagnostic prints it too: with a column, and from the project root. */
function findTarget(argument: string, root: string): Target {
  const [, name, line, column] = /^(.*?)(?::(\d+)(?::(\d+))?)?$/s.exec(argument)!;
  const path = [resolve(name), resolve(root, name)].find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (!path) throw new Error(`There is no file ${name}. Give a source file, or FILE:LINE.`);
  if (!isScript(path)) throw new Error(`${name} is not a JavaScript or TypeScript file.`);
  return {
    file: relativePosix(root, realPath(path)),
    line: line ? Number(line) : undefined,
    column: column ? Number(column) : undefined,
  };
}
