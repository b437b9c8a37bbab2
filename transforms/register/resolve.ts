// Finds files as TypeScript does: through path aliases, with no extension, or by the name of their compiled form.
import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import type { PathsMatcher, TsConfigResult } from 'get-tsconfig';
import { isProjectCode } from '../text/rewrite-file';
import { tsconfigOf } from './tsconfig';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.json'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};
const OWN_CODE = join(__dirname, '..', '..') + sep;

const aliases = new Map<TsConfigResult, PathsMatcher | null>();

/** A linked copy of this package lies outside node_modules. */
export const isUsersCode = (file: string): boolean => isProjectCode(file) && !file.startsWith(OWN_CODE);

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** Nothing means that Node's own rules apply. */
export function resolveSource(specifier: string, importer: string): string | undefined {
  if (!isUsersCode(importer) || specifier.startsWith('node:')) return undefined;
  const isPath = /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
  const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
  for (const path of isPath ? [resolve(dirname(importer), specifier)] : aliasesOf(specifier, importer)) {
    const found = (isFolder ? undefined : asFile(path, importer)) ?? asFolder(path, importer);
    if (found) return found;
  }
  return undefined;
}

function aliasesOf(specifier: string, importer: string): string[] {
  const tsconfig = tsconfigOf(importer);
  if (!tsconfig) return [];
  if (!aliases.has(tsconfig)) {
    aliases.set(tsconfig, (require('get-tsconfig') as typeof import('get-tsconfig')).createPathsMatcher(tsconfig));
  }
  const { isBuiltin } = require('node:module') as typeof import('node:module');
  // An alias into node_modules is there for the types.
  return isBuiltin(specifier)
    ? []
    : (aliases.get(tsconfig)?.(specifier) ?? []).filter((path) => !/node_modules|\.d\.[cm]?ts$/.test(path));
}

/** The source of a compiled file's path. */
export function sourceOf(path: string): string | undefined {
  const [, stem, extension] = /^(.*)(\.\w+)$/.exec(path) ?? [];
  return SOURCES[extension]?.map((source) => stem + source).find(isFile);
}

function asFile(path: string, importer: string): string | undefined {
  const exact = isFile(path) ? path : undefined;
  const named = isTypeScript(importer) ? (sourceOf(path) ?? exact) : (exact ?? sourceOf(path));
  return named ?? EXTENSIONS.map((extension) => path + extension).find(isFile);
}

function asFolder(path: string, importer: string): string | undefined {
  return isFile(join(path, 'package.json')) ? undefined : asFile(join(path, 'index'), importer);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
