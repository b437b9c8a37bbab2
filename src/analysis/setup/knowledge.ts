// What is known of the packages that a project uses: by the table, the `packages` option, and their installed files.
import path from 'node:path';
import ts from 'typescript';
import { type PackageReach, reachOf } from '../../packages/reach';
import { SETUP_TABLE } from '../../packages/setup/entries';
import type { SetupEntries, SetupEntry } from '../../packages/setup/entry';
import { remember } from '../memo';
import { OWN_PACKAGE } from '../program/resolver';
import type { InUse } from './in-use';

const MAX_DEPENDENCIES = 300;

const own = (entries: SetupEntries, name: string): SetupEntry | undefined =>
  Object.hasOwn(entries, name) ? entries[name] : undefined;

export const listsCalls = ({ setup, once, settings }: SetupEntry): boolean => !!(setup ?? once ?? settings);

function manifestOf(name: string, from: string): string | undefined {
  const file = path.join(from, 'node_modules', name, 'package.json');
  if (ts.sys.fileExists(file)) return ts.sys.realpath?.(file) ?? file;
  return path.dirname(from) === from ? undefined : manifestOf(name, path.dirname(from));
}

export class Knowledge {
  private readonly direct = new Map<string, string[]>();
  private readonly transitive = new Map<string, Set<string>>();

  constructor(private readonly configured: SetupEntries = {}) {}

  entryOf(name: string): SetupEntry {
    return { ...own(SETUP_TABLE, name), ...own(this.configured, name) };
  }

  reachOf(module: string, node: ts.Node): PackageReach {
    return reachOf(module, node.getSourceFile().fileName);
  }

  /** Whether the package names `other` as a dependency, as a plugin names its host. */
  buildsOn(name: string, other: string, node: ts.Node): boolean {
    const manifest = manifestOf(name, path.dirname(node.getSourceFile().fileName));
    return !!manifest && this.dependenciesIn(manifest).includes(other);
  }

  /** The packages in use that have this one inside them, itself included. */
  usersOf(subject: string, { packages }: InUse): string[] {
    const uses = ([name, { importer }]: [string, { importer: string }]): boolean =>
      name === subject ||
      !!this.entryOf(name).extends?.includes(subject) ||
      // Our own dependencies serve the build, and no shipped code runs them.
      (name !== OWN_PACKAGE && this.dependenciesOf(name, importer).has(subject));
    return [...packages].filter(uses).map(([name]) => name);
  }

  /** The packages in use whose code names a global. The table's packages read none of the project's. */
  readersOf(names: string[], { packages }: InUse): string[] {
    const reads = ([name, { module, importer }]: [string, { module: string; importer: string }]): boolean =>
      !listsCalls(this.entryOf(name)) && names.some((it) => reachOf(module, importer).names.has(it));
    return [...packages].filter(reads).map(([name]) => name);
  }

  private dependenciesIn(manifest: string): string[] {
    return remember(this.direct, manifest, () => {
      const { dependencies, peerDependencies } = ts.readConfigFile(manifest, ts.sys.readFile).config ?? {};
      return Object.keys({ ...dependencies, ...peerDependencies });
    });
  }

  private dependenciesOf(name: string, importer: string): Set<string> {
    return remember(this.transitive, name, () => {
      const names = new Set<string>();
      const manifests = new Set([manifestOf(name, path.dirname(importer))]);
      for (const manifest of manifests) {
        if (!manifest || manifests.size > MAX_DEPENDENCIES) continue;
        for (const dependency of this.dependenciesIn(manifest)) {
          names.add(dependency);
          manifests.add(manifestOf(dependency, path.dirname(manifest)));
        }
      }
      return names;
    });
  }
}
