import { ENGINE_PACKAGES } from '../operators';
import type { Disk } from '../files/disk';
import { packageOf } from '../files/specifiers';
import type { OperatorDescription } from '../plan/types';
import { ImportFollower } from './sources/import-follower';
import type { Snapshot } from './sources/workspace';

/** Configuration files name these entries, none of which has an operator. */
const TOOL_ENTRIES = '/(?:babel|transformer|unplugin|register|eslint|manifest|package\\.json)';

export interface Scan {
  mayHaveOperators: boolean;
  /** The files beyond the snapshot that were consulted. */
  dependencies: string[];
}

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function operatorPackages(operators: OperatorDescription[]): string[] {
  const configured = operators.flatMap(({ module }) => (module && !/^[./]/.test(module) ? packageOf(module) : []));
  return ['enclose-ts', ...ENGINE_PACKAGES, ...configured];
}

function mentionPattern(packages: string[], operators: OperatorDescription[]): RegExp {
  const imported = `['"\`](?:${packages.map(escape).join('|')})(?!${TOOL_ENTRIES})['"\`/]`;
  const named = operators.map(({ name }) => `(?<![\\w$])${escape(name.slice(name.lastIndexOf('.') + 1))}(?![\\w$])`);
  return new RegExp([imported, ...named].join('|'));
}

function dependsOnAny(packageJson: string, packages: string[]): boolean {
  try {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(packageJson);
    const all = { ...dependencies, ...peerDependencies, ...optionalDependencies };
    return packages.some((name) => Object.hasOwn(all, name));
  } catch {
    return false;
  }
}

/**
 * Decides from text alone whether TypeScript is needed; a yes may be in vain.
 * `texts` narrows it to some files, for a snapshot in which the others are known to have no operator.
 */
export function scan(disk: Disk, root: string, snapshot: Snapshot, texts = snapshot.texts): Scan {
  const { operators } = snapshot.options;
  const packages = operatorPackages(operators);
  const mention = mentionPattern(packages, operators);
  const found = { mayHaveOperators: true, dependencies: [] };
  if ([...texts.values()].some((text) => mention.test(text))) return found;

  const follower = new ImportFollower(disk, root, snapshot);
  for (const [path, text] of texts) follower.followImportsOf(path, text);
  for (const path of follower.files) {
    const text = disk.read(path) ?? '';
    if (mention.test(text)) return found;
    follower.followImportsOf(path, text);
  }
  if ([...follower.packageFiles].some((path) => dependsOnAny(disk.read(path) ?? '', packages))) return found;
  return { mayHaveOperators: false, dependencies: [...follower.files, ...follower.packageFiles] };
}
