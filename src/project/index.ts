import { findRoot } from '../files/paths';
import type { Options } from '../plan/types';
import { LiveProject } from './live-project';
import { validateOptions } from './options/validate';
import type { Project } from './project';

export type { Project };

/** Each holds a parsed program, so a process that visits many projects lets go of the oldest. */
const MAX_OPEN_PROJECTS = 8;
const projects = new Map<string, Project>();

/** The project at or above `cwd`. Callers with the same root and options share one. */
export function openProject({ cwd, options = {} }: { cwd: string; options?: Options }): Project {
  const inline = JSON.stringify(validateOptions(options, 'the build configuration'));
  const root = findRoot(cwd);
  const key = `${root}\0${inline}`;
  const project = projects.get(key) ?? new LiveProject(root, JSON.parse(inline));
  projects.delete(key);
  projects.set(key, project);
  if (projects.size > MAX_OPEN_PROJECTS) projects.delete([...projects.keys()][0]);
  return project;
}
