import { isInstalled, isWithin } from '../../src/files/paths';
import { SetupError } from '../../src/files/setup-error';
import type { Project } from '../../src/project';
import type { BabelApi } from './host';
import type { ProjectFinder } from './project-finder';

/** The `cwd` of the last file that was compiled, by the folder of its configuration. */
const cwdByConfigFolder = new Map<string, string>();

/**
 * Babel takes dependencies only while it creates a plugin, and tells `cwd` only later. It is the process's own if the
 * configuration was found by looking up from there, or by a tool. For options that were passed in code it is `dirname`.
 */
function guessCwd(dirname: string, isTool: boolean): string {
  const cwd = process.cwd();
  return isWithin(dirname, cwd) || isInstalled(cwd, dirname) || (isTool && isWithin(cwd, dirname)) ? cwd : dirname;
}

/**
 * An edit to one file can change the plan of another, so babel-loader and `babel --watch` must compile it again.
 * Returns a function that corrects the guess at `cwd`.
 */
export function declareDependencies(api: BabelApi, dirname: string, projectAt: ProjectFinder): (cwd: string) => void {
  const guess = guessCwd(
    dirname,
    api.caller((caller) => caller !== undefined),
  );
  const project = (): Project => projectAt(cwdByConfigFolder.get(dirname) ?? guess);
  const watchedFiles = (): string[] => {
    try {
      return project().watchedFiles();
    } catch (error) {
      // If this is the file's project, compiling the file reports it.
      if (error instanceof SetupError) return [];
      throw error;
    }
  };

  let declared = watchedFiles();
  let key = declared.join('\n');
  for (const path of declared) api.addExternalDependency(path);
  // A build that webpack answers wholly from its caches never loads Babel, and would not bring back a deleted manifest.
  const isLoader = api.caller((caller) => caller?.name === 'babel-loader');
  const manifest = isLoader && declared.length > 0 ? project().manifestPath : undefined;
  if (manifest) api.addExternalDependency(manifest);
  api.cache.invalidate(() => {
    const current = watchedFiles();
    if (current !== declared) [declared, key] = [current, current.join('\n')];
    return key;
  });
  return (cwd) => cwdByConfigFolder.set(dirname, cwd);
}
