// Project references: a closure in one project needs marks in the projects that it refers to, which are built first.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type * as TS from 'typescript';
import { ancestors, realPath, relativePosix } from '../../src/files/paths';
import { readText } from '../../src/files/read-text';
import type { Options } from '../../src/plan/types';
import { openProject, type Project } from '../../src/project';
import type { Compiler } from './added-code';
import { COMPILER_CODE } from './diagnostics';

/** The project of the outermost tsconfig.json that refers to the program's, so that all its parts share one plan. */
export function openSolution(ts: Compiler, program: TS.Program, options: Options): Project {
  const configFile = program.getCompilerOptions().configFilePath as string | undefined;
  if (!configFile) return openProject({ cwd: process.cwd(), options });
  const project = openProject({ cwd: solutionFolder(ts, resolve(configFile)), options });
  if (project.options.tsconfig !== undefined || existsSync(join(project.root, 'tsconfig.json'))) return project;
  return openProject({ cwd: project.root, options: { ...options, tsconfig: resolve(configFile) } });
}

function solutionFolder(ts: Compiler, configFile: string): string {
  const refersToIt = (folder: string): boolean => {
    const configs = new Set([join(folder, 'tsconfig.json')]);
    for (const config of configs) {
      const references: unknown = existsSync(config) && ts.readConfigFile(config, ts.sys.readFile).config?.references;
      for (const reference of Array.isArray(references) ? references : []) {
        const path = resolve(dirname(config), String(reference?.path));
        configs.add(path.endsWith('.json') ? path : join(path, 'tsconfig.json'));
      }
    }
    return configs.has(configFile);
  };
  return ancestors(dirname(configFile)).findLast(refersToIt) ?? dirname(configFile);
}

/** An error for each referenced project that holds shipped code and was built with no knowledge of that. */
export function unmarkedReferences(
  ts: Compiler,
  program: TS.Program,
  project: Project,
  options: Options,
): TS.Diagnostic[] {
  const references = (program.getResolvedProjectReferences() ?? []).filter((reference) => reference !== undefined);
  if (references.length === 0) return [];
  const needsMarks = rewritesOf(project);
  return references.flatMap(({ commandLine, sourceFile }) => {
    const shipped = commandLine.fileNames.filter(needsMarks);
    if (shipped.length === 0) return [];
    const folder = solutionFolder(ts, resolve(sourceFile.fileName));
    if (realPath(folder) === project.root) return [];
    const referenced = openProject({ cwd: folder, options: { rules: options.rules, manifest: false } });
    const unmarked = shipped.find((file) => !referenced.planFile(file, readText(file)).rewrite);
    if (!unmarked) return [];
    const messageText =
      `error[not-compiled] A closure needs code from ${relativePosix(project.root, unmarked)}, ` +
      'whose project is built with no knowledge of this one.\n' +
      '  Fix: add a tsconfig.json above both projects, with both in its "references", and list ' +
      'enclose-ts/transformer in the "plugins" of each.';
    return [
      {
        file: undefined,
        start: undefined,
        length: undefined,
        code: COMPILER_CODE,
        category: ts.DiagnosticCategory.Error,
        messageText,
      },
    ];
  });
}

function rewritesOf(project: Project): (file: string) => boolean {
  const { files } = project.plan();
  return (file) => files[relativePosix(project.root, realPath(file))]?.rewrite !== undefined;
}
