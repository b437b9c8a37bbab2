import path from 'node:path';
import type { Codebase } from '../codebase';
import { toPosix } from '../program/load';
import { packageAround } from '../program/packages';

/** Names a file by its package, so that the builds of two packages of a workspace agree on it. */
export function moduleIdOf({ root }: Codebase, file: string): string {
  const { name = '', folder = root } = packageAround(path.dirname(file)) ?? {};
  return `${name}:${toPosix(path.relative(folder, file))}`;
}
