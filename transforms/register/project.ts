import { dirname } from 'node:path';
import { findRoot, isProjectRoot, isWithin, realPath } from '../../src/plan/paths';
import { openProject, type Project } from '../../src/plan/project';

let project: Project | undefined;

/** One for the whole run: the working directory's if the first file is in it, and otherwise that file's own. */
export function projectOf(file: string): Project {
  if (!project) {
    const root = findRoot(process.cwd());
    project = openProject({ cwd: isProjectRoot(root) && isWithin(root, realPath(file)) ? root : dirname(file) });
  }
  return project;
}
