import { join } from 'node:path';
import type { Disk } from '../../files/disk';
import { isRecord } from '../../files/is-record';
import { CONFIG_FILE } from '../../files/paths';
import { readJson } from '../../files/read-json';
import type { Options } from '../../plan/types';
import { validateOptions } from './validate';

export type ResolvedOptions = Required<Omit<Options, 'tsconfig'>> & Pick<Options, 'tsconfig'>;

function readConfigFile(disk: Disk, path: string): Options {
  if (!disk.has(path)) return {};
  const config = readJson(disk, path);
  // Editors add this key.
  if (isRecord(config)) delete config.$schema;
  return validateOptions(config, path);
}

/** An inline option replaces the file's; rules do so code by code, and packages name by name. */
export function loadOptions(disk: Disk, root: string, inline: Options): ResolvedOptions {
  const file = readConfigFile(disk, join(root, CONFIG_FILE));
  const inlineRules = Object.entries(inline.rules ?? {}).filter(([, severity]) => severity !== undefined);
  return {
    operators: inline.operators ?? file.operators ?? [],
    manifest: inline.manifest ?? file.manifest ?? 'enclose.manifest.json',
    rules: { ...file.rules, ...Object.fromEntries(inlineRules) },
    tsconfig: inline.tsconfig ?? file.tsconfig,
    packages: { ...file.packages, ...inline.packages },
  };
}
