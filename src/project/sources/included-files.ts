import { basename, dirname, resolve, sep } from 'node:path';
import type { TsConfigResult } from 'get-tsconfig';
import { isJavaScript, isScript } from '../../files/kinds';
import { isWithin, realPath } from '../../files/paths';
import { walk, type FoundFile } from '../../files/walk';
import type { ByProducts } from './by-products';
import { getTsconfig } from './tsconfig';

const CASE_SENSITIVE = process.platform !== 'win32' && process.platform !== 'darwin';

/** The deepest folder that holds all that a pattern can match. */
function baseOf(pattern: string): string {
  const wildcard = pattern.search(/[*?]/);
  if (wildcard >= 0) return resolve(pattern.slice(0, pattern.lastIndexOf(sep, wildcard) + 1));
  return isScript(pattern) ? dirname(pattern) : pattern;
}

/** The scripts that one tsconfig takes in. JavaScript counts even without `allowJs`, since Babel compiles it anyway. */
export function includedFiles({ path, config }: TsConfigResult, byProducts: ByProducts, within?: string): FoundFile[] {
  const absolute = (relative: string): string => resolve(dirname(path), relative);
  const { outDir, declarationDir, allowJs = basename(path) === 'jsconfig.json' } = config.compilerOptions ?? {};
  const patterns = (config.include ?? (config.files ? [] : ['.'])).map(absolute);
  const include = patterns.map((pattern) => (baseOf(pattern) === pattern ? resolve(pattern, '**/*') : pattern));
  const matches = getTsconfig().createFilesMatcher(
    { path, config: { include, exclude: config.exclude ?? [], compilerOptions: { allowJs: true } } },
    CASE_SENSITIVE,
  );
  const closed = new Set(
    [outDir, declarationDir, ...(config.exclude ?? [])].flatMap((name) => (name ? absolute(name) : [])),
  );

  // A wildcard passes over dot names, but a pattern may spell one out: `**/.server/**/*`.
  const dotNames = (config.include ?? [])
    .flatMap((pattern) => pattern.split(/[\\/]/))
    .filter((name) => name[0] === '.');
  const shows = (name: string): boolean => dotNames.some((each) => each === name || /[*?]/.test(each));

  const walked = [...new Set(patterns.map(baseOf))].flatMap((base) => {
    const start = within && isWithin(base, within) ? within : base;
    if (within && !isWithin(within, start)) return [];
    const wantsAllJavaScript = allowJs && base !== dirname(path);
    return walk(start, (folder) => !closed.has(folder), shows).filter(
      (file) => matches(file.path) && (wantsAllJavaScript || !isJavaScript(file.path) || !byProducts.hasFile(file)),
    );
  });
  const named = (config.files ?? [])
    .map(absolute)
    .filter((file) => isScript(file) && (!within || isWithin(within, file)));
  return [...walked, ...named.map((file) => ({ path: file, real: realPath(file) }))];
}
