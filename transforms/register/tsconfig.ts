// The tsconfig that says how each file is compiled, and what its imports mean.
import { dirname, join } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { Disk } from '../../src/files/disk';
import { ancestors } from '../../src/files/paths';
import { getTsconfig, readTsconfigs } from '../../src/project/sources/tsconfig';

type Finder = (file: string) => TsConfigResult;

const disk = new Disk(process.cwd());
const finders = new Map<string, Finder>();

function finderAt(path: string): Finder {
  const [own, ...referenced] = readTsconfigs(disk, path).configs;
  const matchers = referenced.map((tsconfig) => getTsconfig().createFilesMatcher(tsconfig));
  return (file) => referenced.find((_, index) => matchers[index](file)) ?? own;
}

/** The nearest one, or a project that it refers to and that includes the file. */
export function tsconfigOf(file: string): TsConfigResult | undefined {
  const path = ancestors(dirname(file))
    .map((folder) => join(folder, 'tsconfig.json'))
    .find((candidate) => disk.has(candidate));
  if (!path) return undefined;
  if (!finders.has(path)) finders.set(path, finderAt(path));
  return finders.get(path)!(file);
}
