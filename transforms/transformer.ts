// The ts-patch plugin: `"plugins": [{ "transform": "enclose-ts/transformer" }]`.
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type * as TS from 'typescript';
import { reportDiagnostics } from '../src/diagnostics/report';
import type { Options } from '../src/plan/types';
import type { Project } from '../src/project';
import type { Compiler } from './typescript/added-code';
import { applyRewrite } from './typescript/apply-rewrite';
import { toCompilerDiagnostic } from './typescript/diagnostics';
import { emitAllNextTime } from './typescript/incremental';
import { asProgram, optionsOf } from './typescript/plugin-entry';
import { openSolution, unmarkedReferences } from './typescript/references';
import { recordEmit, refreshOutputs } from './typescript/watch';

/** What ts-patch hands over. Without it, errors are thrown. */
interface Extras {
  ts?: unknown;
  addDiagnostic?(diagnostic: never): unknown;
}

/** The compiler calls us once for each file that it emits, with the same program. */
const projects = new WeakMap<TS.Program, Project>();

// The compiler's types are left out of the signature, since the user's TypeScript need not be ours.
function transformer(
  hostProgram: object,
  config: Options = {},
  extras: Extras = {},
): (context: object) => <File>(file: File) => File {
  const program = asProgram(hostProgram);
  const compilerOptions = program.getCompilerOptions();
  if (compilerOptions.noEmit || compilerOptions.emitDeclarationOnly) return () => (file) => file;

  const configFile = compilerOptions.configFilePath as string | undefined;
  const cwd = configFile ? dirname(resolve(configFile)) : process.cwd();
  const ts = (extras.ts ?? createRequire(join(cwd, 'tsconfig.json'))('typescript')) as Compiler;
  const project = projects.get(program) ?? beginBuild(ts, program, config, extras);

  function transformFile(file: TS.SourceFile, context: TS.TransformationContext): TS.SourceFile {
    const original = ts.getOriginalNode(file) as TS.SourceFile;
    const { rewrite, diagnostics } = project.planFile(resolve(original.fileName), original.text);
    const errors = extras.addDiagnostic
      ? diagnostics.filter(({ severity, ignored }) => severity === 'error' && !ignored)
      : [];
    reportDiagnostics(
      diagnostics.filter((diagnostic) => !errors.includes(diagnostic)),
      original.text,
    );
    for (const error of errors) extras.addDiagnostic?.(toCompilerDiagnostic(ts, error, original) as never);
    if (compilerOptions.watch) recordEmit(program, original, { rewrite, diagnostics });
    if (!rewrite) return file;
    return applyRewrite(file, rewrite, { ts, context, checker: () => program.getTypeChecker() });
  }

  return (context) => (file) =>
    transformFile(file as TS.SourceFile, context as TS.TransformationContext) as typeof file;
}

function beginBuild(ts: Compiler, program: TS.Program, config: Options, extras: Extras): Project {
  const options = optionsOf(config);
  const project = openSolution(ts, program, options);
  project.invalidate();
  projects.set(program, project);
  emitAllNextTime(program);
  for (const error of unmarkedReferences(ts, program, project, options)) {
    if (!extras.addDiagnostic) throw new Error(error.messageText as string);
    extras.addDiagnostic(error as never);
  }
  if (program.getCompilerOptions().watch) refreshOutputs(ts, program, project);
  return project;
}

export = transformer;
