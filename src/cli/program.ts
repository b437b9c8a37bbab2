import { Command, CommanderError } from 'commander';
import picocolors from 'picocolors';
import { wantsColor } from '../diagnostics/color';
import { printableLines } from '../diagnostics/printable';
import { addCheckCommand } from './check/command';
import { ExitCode } from './exit-code';
import { addExplainCommand } from './explain/command';
import { addInitCommand } from './init/command';
import { ownVersion } from './own-version';
import { addReportCommand } from './report/command';
import { addWorkerCommand } from './worker';

const EPILOGUE = `
Examples:
  enclose-ts init                    show what to add to this project's build
  enclose-ts check --frozen          fail if captures differ from the manifest
  enclose-ts explain src/job.ts:14   show what that closure takes with it

Exit codes: 0 clean, 1 findings, 2 could not run.`;

function createProgram(): Command {
  const program = new Command('enclose-ts')
    .description('Check and show what closures take with them to a worker.')
    .version(ownVersion())
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', EPILOGUE);
  addInitCommand(program);
  addCheckCommand(program);
  addExplainCommand(program);
  addReportCommand(program);
  addWorkerCommand(program);
  return program;
}

/** Runs the command line and sets the exit code. */
export async function run(argv: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    // Commander has printed its own errors, and ends `--help` and `--version` by throwing too.
    const printed = error instanceof CommanderError;
    if (!printed) printFailure(error);
    process.exitCode = printed && error.exitCode === 0 ? ExitCode.clean : ExitCode.couldNotRun;
  }
}

function printFailure(error: unknown): void {
  const colors = picocolors.createColors(wantsColor(process.stderr));
  const isOurBug = error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError;
  const text = error instanceof Error ? (isOurBug && error.stack) || error.message : String(error);
  process.stderr.write(`${colors.red('error:')} ${printableLines(text.replace(/^enclose-ts: /, ''))}\n`);
}
