import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../../src/files/digest';
import { replaceFile } from '../../src/files/replace-file';
import { buildId } from '../../src/project/environment';
import { projectOf } from './project';

/** Keeps the latest result for each file and purpose on disk, so that a warm start loads no compiler. A failure is a miss. */
export function remembered<T extends string>(file: string, purpose: string, input: string, compute: () => T): T {
  const folder = join(projectOf(file).root, 'node_modules', '.cache', 'enclose-ts-register');
  const path = join(folder, digest(`${purpose} ${file}`));
  const key = digest(buildId() + input);
  try {
    const stored = readFileSync(path, 'utf8');
    const value = stored.slice(stored.indexOf('\n') + 1);
    if (stored.startsWith(`${key} ${digest(value)}\n`)) return value as T;
  } catch {
    // Computed below.
  }
  const value = compute();
  try {
    mkdirSync(folder, { recursive: true });
    replaceFile(path, `${key} ${digest(value)}\n${value}`);
  } catch {
    // A read-only project still runs.
  }
  return value;
}
