import type { AnalysisInput, FilePlan, Plan } from '../plan/types';
import type { FileCheck } from './file-checker';
import type { ResolvedOptions } from './options/load';

/** What hosts and the command ask for plans. It notices edits by itself. */
export interface Project {
  /** Absolute and real. */
  readonly root: string;
  /** Those of enclose.config.json, with the inline ones over them. */
  readonly options: ResolvedOptions;
  readonly manifestPath: string | undefined;
  /** The plan for this very text, which need not be the disk's. Keeps the manifest on disk current. */
  planFile(path: string, text: string): FilePlan;
  /** The diagnostics of this very text, for an editor. It analyses no more than it must, and writes nothing. */
  checkFile(path: string, text: string): FileCheck;
  /** The plan of the project's own files, which is the one that the manifest describes. Writes nothing. */
  plan(options?: Pick<AnalysisInput, 'onProgress'>): Plan;
  /** The text of each file that `plan` was made from, by path. None if the scan found no operator. */
  analysedSources(): Map<string, string>;
  /** For a host that may answer a whole build from its cache, and so never calls `planFile`. */
  updateManifest(): void;
  /** Changes whenever the plan of any file does. */
  fingerprint(): string;
  /** The existing files whose edits can change a plan, installed packages aside. The same array until they change. */
  watchedFiles(): string[];
  /** Makes the next request look at the disk. */
  invalidate(): void;
}
