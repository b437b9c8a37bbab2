// In watch mode the compiler emits the files whose types changed. We emit those whose plan changed.
import { existsSync, watchFile } from 'node:fs';
import { join, resolve } from 'node:path';
import type * as TS from 'typescript';
import type { FilePlan } from '../../src/plan/types';
import type { Project } from '../../src/project';
import type { Compiler } from './added-code';
import { COMPILER_CODE } from './diagnostics';

/** One tsconfig. `--build --watch` has several. */
interface Watched {
  program: TS.Program;
  project: Project;
  /** The plan that each file was last emitted with. */
  emitted: Map<string, string>;
  /** The compiler keeps these lists, and repeats them until it emits the same file again. */
  reported: TS.Diagnostic[][];
}

/** ts-patch's `emit` calls our plugin, then this. */
type Patched = TS.Program & { originalEmit?: TS.Program['emit'] };

const JAVASCRIPT_ONLY = 0 as unknown as boolean;

const watched = new Map<unknown, Watched>();

const keyOf = (program: TS.Program): unknown => program.getCompilerOptions().configFilePath;
const describe = ({ rewrite, diagnostics }: FilePlan): string => JSON.stringify([rewrite, diagnostics]);

export function recordEmit(program: TS.Program, file: TS.SourceFile, plan: FilePlan): void {
  watched.get(keyOf(program))?.emitted.set(file.fileName, describe(plan));
}

/** Call once for each new program, before its first file is emitted. */
export function refreshOutputs(ts: Compiler, program: Patched, project: Project): void {
  const previous = watched.get(keyOf(program));
  const current: Watched = { program, project, emitted: previous?.emitted ?? new Map(), reported: [] };
  watched.set(keyOf(program), current);

  for (const list of previous?.reported ?? []) {
    list.splice(0, list.length, ...list.filter(({ code }) => code !== COMPILER_CODE));
  }
  const { originalEmit } = program;
  if (originalEmit) {
    program.originalEmit = (...args) => {
      const result = originalEmit(...args);
      current.reported.push(result.diagnostics as TS.Diagnostic[]);
      return result;
    };
  }

  // Its errors come out with those of the emit that is under way.
  emitStale(current, { repeatErrors: true });
  for (const other of watched.values()) if (other !== current) refreshAndPrint(ts, other);

  if (!previous) {
    watchFile(join(project.root, 'enclose.config.json'), { persistent: false, interval: 500 }, () =>
      refreshAndPrint(ts, watched.get(keyOf(program))!),
    );
  }
}

function emitStale(
  { program, project, emitted }: Watched,
  { repeatErrors }: { repeatErrors: boolean },
): TS.Diagnostic[] {
  const diagnostics = new Set<TS.Diagnostic>();
  for (const [fileName, last] of emitted) {
    const file = program.getSourceFile(fileName);
    if (!file || !existsSync(fileName)) {
      emitted.delete(fileName);
      continue;
    }
    const plan = project.planFile(resolve(fileName), file.text);
    const hasErrors = plan.diagnostics.some(({ severity, ignored }) => severity === 'error' && !ignored);
    if (describe(plan) === last && !(repeatErrors && hasErrors)) continue;
    program.emit(file, undefined, undefined, JAVASCRIPT_ONLY).diagnostics.forEach((each) => diagnostics.add(each));
  }
  return [...diagnostics];
}

/** For outputs that the compiler is not working on, and whose errors it would therefore not show. */
function refreshAndPrint(ts: Compiler, target: Watched): void {
  // The compiler is about to rebuild a project whose own files changed.
  const isCurrent = (fileName: string): boolean =>
    !existsSync(fileName) || ts.sys.readFile(fileName) === target.program.getSourceFile(fileName)?.text;
  if (![...target.emitted.keys()].every(isCurrent)) return;
  const known = new Set(target.reported.flat());
  try {
    target.project.invalidate();
    for (const diagnostic of emitStale(target, { repeatErrors: false })) {
      if (!known.has(diagnostic)) console.error(ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n'));
    }
  } catch (error) {
    console.error((error as Error).message);
  }
}
