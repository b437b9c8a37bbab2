import path from 'node:path';
import ts from 'typescript';

/** The nearest package at or above a folder that has a name. */
export function packageAround(folder: string): { name: string; folder: string } | undefined {
  const text = ts.sys.readFile(path.join(folder, 'package.json'));
  const name: unknown = text && ts.parseConfigFileTextToJson('package.json', text).config?.name;
  if (typeof name === 'string' && name) return { name, folder };
  return path.dirname(folder) === folder ? undefined : packageAround(path.dirname(folder));
}
