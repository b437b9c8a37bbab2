// Which project a linted file belongs to, and under which name.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Rule } from 'eslint';
import { CATALOGUE } from '../../src/diagnostics/catalogue';
import type { DiagnosticCode } from '../../src/diagnostics/types';
import { isScript } from '../../src/files/kinds';
import { ancestors, CONFIG_FILE } from '../../src/files/paths';
import { openProject, type Project } from '../../src/project';
import { validateOptions } from '../../src/project/options/validate';

export const PLUGIN_NAME = 'enclose-ts';

/** Nothing for what no build compiles: another language, or a block that a processor cut out of a page. */
export function lintedPath({ cwd, filename, physicalFilename }: Rule.RuleContext): string | undefined {
  if (filename === '<text>' || filename === '<input>') return join(cwd, 'unnamed-source.tsx');
  return isScript(filename) && filename === physicalFilename ? resolve(cwd, filename) : undefined;
}

/** One ESLint serves a whole monorepo, whose packages are each built in their own folder. */
function homeOf(path: string): string | undefined {
  const nearest = (name: string): string | undefined =>
    ancestors(dirname(path)).find((folder) => existsSync(join(folder, name)));
  return nearest(CONFIG_FILE) ?? nearest('package.json');
}

export function projectOf({ cwd, settings }: Rule.RuleContext, path: string, enabled: DiagnosticCode[]): Project {
  const options = validateOptions(settings[PLUGIN_NAME] ?? {}, `ESLint's settings["${PLUGIN_NAME}"]`);
  // The analysis drops what is off, so it must learn of a rule that only ESLint has turned on.
  const turnedOn = enabled.filter((code) => CATALOGUE[code].severity === 'off').map((code) => [code, 'warn']);
  const rules = { ...Object.fromEntries(turnedOn), ...options.rules };
  const hasPaths = options.tsconfig !== undefined || options.operators?.some(({ module }) => module?.startsWith('.'));
  return openProject({ cwd: hasPaths ? cwd : (homeOf(path) ?? cwd), options: { ...options, rules, manifest: false } });
}
