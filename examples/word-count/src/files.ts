import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function filesUnder(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder.`);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return filesUnder(path);
    return entry.isFile() ? [path] : [];
  });
}

export function typeScriptDeclarations(): string[] {
  return filesUnder(dirname(require.resolve('typescript'))).filter((path) => path.endsWith('.d.ts'));
}
