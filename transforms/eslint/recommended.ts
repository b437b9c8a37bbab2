import type { Linter } from 'eslint';
import { CATALOGUE, DIAGNOSTIC_CODES } from '../../src/diagnostics/catalogue';
import { Disk } from '../../src/files/disk';
import { findRoot } from '../../src/files/paths';
import { SetupError } from '../../src/files/setup-error';
import { loadOptions, type ResolvedOptions } from '../../src/project/options/load';
import { PLUGIN_NAME } from './project';

function configuredRules(cwd: string): ResolvedOptions['rules'] {
  const root = findRoot(cwd);
  try {
    return loadOptions(new Disk(root), root, {}).rules;
  } catch (error) {
    // The rules report it on each file. Thrown here, it would stop every other plugin too.
    if (error instanceof SetupError) return {};
    throw error;
  }
}

/** The build's severities. A rule that the project turns off stays on: the analysis drops it, project by project. */
export function recommendedRules(cwd: string): Linter.RulesRecord {
  const configured = configuredRules(cwd);
  return Object.fromEntries(
    DIAGNOSTIC_CODES.map((code) => {
      const severity = configured[code] ?? 'off';
      return [`${PLUGIN_NAME}/${code}`, severity === 'off' ? CATALOGUE[code].severity : severity];
    }),
  );
}
