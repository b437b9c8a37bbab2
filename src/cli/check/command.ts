import { relative } from 'node:path';
import { type Command, Option } from 'commander';
import { toManifest } from '../../manifest/build';
import { compareManifests } from '../../manifest/difference';
import { readManifest } from '../../manifest/read';
import { ExitCode } from '../exit-code';
import { addProjectOptions, allDiagnostics, openFromFlags, planWithProgress, type ProjectFlags } from '../project';
import { printJson } from './json';
import { hasFindings, type Outcome } from './outcome';
import { printSarif } from './sarif';
import { uncheckedFiles } from './syntax-errors';
import { printText } from './text';

const FORMATS = { text: printText, json: printJson, sarif: printSarif };

interface CheckFlags extends ProjectFlags {
  format: keyof typeof FORMATS;
  frozen?: true;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('analyse the project without building it, and write the manifest')
    .addOption(new Option('-f, --format <format>', 'how to print').choices(Object.keys(FORMATS)).default('text'))
    .option('--frozen', 'write nothing, and fail if the captures differ from the manifest')
    .option('--manifest <file>', 'where the manifest is')
    .option('--no-manifest', 'write no manifest');
  addProjectOptions(command).action((flags: CheckFlags) => {
    const outcome = check(flags);
    FORMATS[flags.format](outcome);
    process.exitCode = hasFindings(outcome) ? ExitCode.findings : ExitCode.clean;
  });
}

function check(flags: CheckFlags): Outcome {
  const project = openFromFlags(flags);
  const { root, manifestPath } = project;
  if (flags.frozen && !manifestPath) {
    throw new Error('--frozen compares with the manifest, but the manifest is turned off.');
  }
  // Read first: a damaged manifest should not cost the wait for an analysis.
  const committed = flags.frozen && manifestPath ? readManifest(manifestPath) : undefined;

  const plan = planWithProgress(project);
  // This also caches the plan, for the next build, `explain` or `report`.
  if (!flags.frozen) project.updateManifest();
  return {
    root,
    closures: plan.closures.length,
    diagnostics: allDiagnostics(plan),
    unchecked: uncheckedFiles(project),
    manifest: manifestPath && relative('.', manifestPath),
    differences: committed && compareManifests(committed, toManifest(plan)),
  };
}
