import { dirname } from 'node:path';
import { findRoot, isProjectRoot, isWithin, realPath } from '../../src/files/paths';
import { openProject, type Project } from '../../src/project';

const root = findRoot(process.cwd());
let project: Project | undefined;

/** The working directory's project. Until one of its files is loaded, that of the first file from elsewhere. */
export function projectOf(file: string): Project {
  if (project?.root !== root && isProjectRoot(root) && isWithin(root, realPath(file))) {
    project = openProject({ cwd: root });
  }
  return (project ??= openProject({ cwd: dirname(file) }));
}
