import type * as TS from 'typescript';

/** The parts of a .tsbuildinfo file that say what is left to emit. */
interface BuildInfo {
  fileNames?: string[];
  affectedFilesPendingEmit?: number[];
  emitDiagnosticsPerFile?: unknown;
  pendingEmit?: false;
  errors?: true;
  /** Before TypeScript 5.6, all the above is in here. */
  program?: BuildInfo;
}

/**
 * An incremental build emits a file again when its types change. Its marks also change when a closure elsewhere starts
 * to reach it, or with our options, and the compiler then runs no transformer that could tell it so. So the build
 * info says that every file is still to be emitted. Type checking stays incremental.
 */
export function emitAllNextTime(program: TS.Program): void {
  const builder = program as { getBuildInfo?: (...args: unknown[]) => BuildInfo };
  const { getBuildInfo } = builder;
  if (!getBuildInfo) return;
  const isBundle = Boolean(program.getCompilerOptions().outFile);
  builder.getBuildInfo = (...args) => withAllPending(getBuildInfo(...args), isBundle);
}

function withAllPending(written: BuildInfo, isBundle: boolean): BuildInfo {
  if (written.program) return { ...written, program: withAllPending(written.program, isBundle) };
  const info = { ...written, emitDiagnosticsPerFile: undefined };
  // `--build` without `incremental` keeps no list of files.
  if (!info.fileNames) return { ...info, errors: true };
  // `false` stands for all that the options ask for.
  if (isBundle) return { ...info, pendingEmit: false };
  const ids = info.fileNames.flatMap((name, index) => (/\.d\.[cm]?ts$/.test(name) ? [] : [index + 1]));
  return { ...info, affectedFilesPendingEmit: ids };
}
