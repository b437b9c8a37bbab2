// What `check`, `explain` and `report` share: their options, and the way from those to a plan.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Diagnostic } from '../diagnostics/types';
import { readText } from '../files/read-text';
import { compareText } from '../manifest/build';
import type { Options, Plan } from '../plan/types';
import { openProject, type Project } from '../project';
import { startProgress } from './progress';

export interface ProjectFlags {
  root?: string;
  tsconfig?: string;
  manifest?: string | false;
}

export function addProjectOptions(command: Command): Command {
  return command
    .option('-C, --root <folder>', 'look for the project from this folder, not the current one')
    .option('-p, --tsconfig <file>', 'the tsconfig.json to analyse with');
}

/** Flags win over enclose.config.json. Their paths are relative to the current folder, as a shell completes them. */
export function openFromFlags({ root = '.', tsconfig, manifest }: ProjectFlags): Project {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`There is no folder ${root}.`);
  const options: Options = {};
  if (tsconfig !== undefined) options.tsconfig = resolve(tsconfig);
  if (manifest !== undefined) options.manifest = manifest && resolve(manifest);
  return openProject({ cwd: resolve(root), options });
}

export function planWithProgress(project: Project): Plan {
  const progress = startProgress(process.stderr);
  try {
    return project.plan({ onProgress: progress.update });
  } finally {
    progress.finish();
  }
}

/** Every diagnostic by position, ignored ones too. */
export function allDiagnostics(plan: Plan): Diagnostic[] {
  return Object.values(plan.files)
    .flatMap(({ diagnostics }) => diagnostics)
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
}

export type SourceReader = (file: string) => string;

/** Reads sources for code frames. A file that has gone since the analysis just has no frame. */
export function sourceReader(root: string): SourceReader {
  const texts = new Map<string, string>();
  return (file) => {
    try {
      if (!texts.has(file)) texts.set(file, readText(resolve(root, file)));
      return texts.get(file)!;
    } catch {
      return '';
    }
  };
}
