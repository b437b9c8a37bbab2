// Whether the files beyond the snapshot that had a say in a plan are still as they were.
import type { Disk } from '../files/disk';

export interface Versions {
  versions: Record<string, string>;
  /** Of those that were analysed. pnpm changes an installed file's version whenever another project links to it. */
  digests?: Record<string, string>;
}

export const versionsOf = (disk: Disk, paths: string[]): Versions['versions'] =>
  Object.fromEntries(paths.map((path) => [path, disk.version(path)]));

export const versionsWithDigests = (disk: Disk, paths: string[]): Versions => ({
  versions: versionsOf(disk, paths),
  digests: Object.fromEntries(paths.map((path) => [path, disk.digest(path)])),
});

export const isUnchanged = (disk: Disk, { versions, digests }: Versions): boolean =>
  Object.keys(versions).every(
    (path) => disk.version(path) === versions[path] || (digests && disk.digest(path) === digests[path]),
  );
