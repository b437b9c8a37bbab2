// What the bundlers' plugins share. Bundlers' own types are left out of them, since users install only one.
import { digest } from '../../src/files/digest';
import { readText, withoutByteOrderMark } from '../../src/files/read-text';
import type { FilePlan, Options, Rewrite } from '../../src/plan/types';
import { openProject, type Project } from '../../src/project';
import { buildId } from '../../src/project/environment';
import { probeVariants } from '../class-fields/probe';
import { isProjectCode, rewriteFile, type Rewritten } from '../text/rewrite-file';

export class Build {
  private readonly project: Project;
  private watched: string[] = [];

  constructor(cwd: string, options: Options | undefined) {
    this.project = openProject({ cwd, options });
  }

  get root(): string {
    return this.project.root;
  }

  /** Call before each build, also one that the bundler may answer wholly from its cache. */
  start(): void {
    this.project.invalidate();
    this.watched = [...this.project.watchedFiles()];
    this.project.updateManifest();
  }

  /** As of the last start with sound configuration, so that mending it starts another build. */
  watchedFiles(): string[] {
    return this.watched;
  }

  planFile(file: string, text: string): FilePlan {
    return this.project.planFile(file, text);
  }

  rewrite(file: string, text: string): Rewritten | undefined {
    return rewriteFile(this.project, file, text, probeVariants);
  }

  /** Whether anything is shipped at all. If not, nobody need list a bundle's files. */
  shipsCode(): boolean {
    return this.project.fingerprint() !== 'no operators';
  }

  textOf(file: string): string | undefined {
    return isProjectCode(file) ? textOnDisk(file) : undefined;
  }

  rewriteOf(file: string): Rewrite | undefined {
    const text = this.textOf(file);
    return text === undefined ? undefined : this.project.planFile(file, text).rewrite;
  }

  /** To keep with what the bundler caches of a file. A text that is not the disk's gets none, and is never current. */
  stamp(file: string, text: string): string | undefined {
    if (withoutByteOrderMark(text) !== textOnDisk(file)) return undefined;
    const plan = this.project.planFile(file, withoutByteOrderMark(text));
    if (!plan.rewrite && plan.diagnostics.length === 0) return 'unchanged';
    return digest(JSON.stringify([buildId(), plan]));
  }

  /** An edit elsewhere can change the plan of a file that the bundler takes for unchanged. */
  isCurrent(file: string, stamp: unknown): boolean {
    const text = stamp === undefined ? undefined : textOnDisk(file);
    return text !== undefined && this.stamp(file, text) === stamp;
  }
}

function textOnDisk(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}
