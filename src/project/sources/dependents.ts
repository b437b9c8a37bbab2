// A package of a monorepo is built before those that use it, so its build must read their closures to know what to mark.
import { join, resolve } from 'node:path';
import type { Disk } from '../../files/disk';
import { isRecord } from '../../files/is-record';
import { dependentsOf, memberAt, membersUnder, monorepoAround } from '../../files/monorepo';
import { CONFIG_FILE, isWithin, relativePosix } from '../../files/paths';
import { SetupError } from '../../files/setup-error';
import { entriesOf } from '../../files/walk';
import type { OperatorDescription } from '../../plan/types';
import { loadOptions, type ResolvedOptions } from '../options/load';
import { validateOptions } from '../options/validate';
import { listProject } from './list';
import type { Tsconfigs } from './tsconfig';

export interface Dependent extends Pick<ResolvedOptions, 'operators' | 'packages'> {
  files: string[];
  configFiles: string[];
}

function operatorsOfPlugin({ configs }: Tsconfigs): OperatorDescription[] | undefined {
  const plugins: unknown = configs[0]?.config.compilerOptions?.plugins;
  const entry: unknown = Array.isArray(plugins) && plugins.find((it) => it?.transform === 'enclose-ts/transformer');
  return isRecord(entry) && entry.operators
    ? validateOptions({ operators: entry.operators }, configs[0].path).operators
    : undefined;
}

function readDependent(disk: Disk, root: string, folder: string): Dependent | undefined {
  const fromRoot = (operator: OperatorDescription): OperatorDescription =>
    operator.module?.startsWith('.')
      ? { ...operator, module: `./${relativePosix(root, resolve(folder, operator.module))}` }
      : operator;
  try {
    const { operators, packages, tsconfig } = loadOptions(disk, folder, {});
    const { files, tsconfigs } = listProject(disk, folder, tsconfig);
    return {
      files: files.filter((file) => isWithin(folder, file)),
      configFiles: [join(folder, CONFIG_FILE), join(folder, 'package.json'), ...tsconfigs.files],
      operators: (operatorsOfPlugin(tsconfigs) ?? operators).map(fromRoot),
      packages,
    };
  } catch (error) {
    // Its own build will report that.
    if (error instanceof SetupError) return undefined;
    throw error;
  }
}

export function listDependents(disk: Disk, root: string): Dependent[] {
  const read = (path: string): string | undefined => disk.read(path);
  const top = monorepoAround(read, root);
  if (top === undefined || top === root) return [];
  const members = membersUnder(read, top);
  const topPackage = memberAt(read, top);
  const users = dependentsOf(root, topPackage ? [...members, topPackage] : members).map(({ folder }) => folder);
  const dependents = users.flatMap((folder) => (folder !== top && readDependent(disk, root, folder)) || []);

  // npm links every workspace at the top, so an application there need not name them.
  const isApplication = users.includes(top) || entriesOf(top).some(({ name }) => name === 'src');
  const application = isApplication ? readDependent(disk, root, top) : undefined;
  if (!application) return dependents;
  const files = application.files.filter((file) => !members.some(({ folder }) => isWithin(folder, file)));
  return [...dependents, { ...application, files }];
}
