import path from 'node:path';
import ts from 'typescript';

function parseJson(text: string): { name?: unknown } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    // Many times slower, but it reads comments, and as much as it can of a broken file.
    return ts.parseConfigFileTextToJson('package.json', text).config;
  }
}

/** The nearest package at or above a folder that has a name. */
export function packageAround(folder: string): { name: string; folder: string } | undefined {
  const text = ts.sys.readFile(path.join(folder, 'package.json'));
  const name: unknown = text && parseJson(text)?.name;
  if (typeof name === 'string' && name) return { name, folder };
  return path.dirname(folder) === folder ? undefined : packageAround(path.dirname(folder));
}
