import type { Options } from '../../src/plan/types';
import { openProject, type Project } from '../../src/project';

export type ProjectFinder = (cwd: string) => Project;

/** Opens the project once, however many files ask for it. */
export function projectFinder(options: Options): ProjectFinder {
  let last: { cwd: string; project: Project } | undefined;
  return (cwd) => {
    if (last?.cwd !== cwd) last = { cwd, project: openProject({ cwd, options }) };
    return last.project;
  };
}
