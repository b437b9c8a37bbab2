// Node's module hooks. They are generators that yield what `next` returns, so that they can be run with or without waiting.
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readText } from '../../src/files/read-text';
import { isUsersCode, resolveSource, sourceOf } from './resolve';

export type Steps<Output> = Generator<Output | Promise<Output>, Output, Output>;

const entryPoints = new Set<string>();

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;
const compiler = (): typeof import('./compile') => require('./compile');

export function* resolve(...[specifier, context, next]: Parameters<ResolveHook>): Steps<ResolveFnOutput> {
  const importer = fileOf(context.parentURL);
  const [, path, suffix] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? ['', '', ''];
  const found = importer && resolveSource(fileOf(path) ?? path, importer);
  try {
    const resolved = yield next(found ? pathToFileURL(found).href + suffix : specifier, context);
    if (!context.parentURL) entryPoints.add(resolved.url);
    // TypeScript asks for no attribute on JSON.
    const isJson = found?.endsWith('.json') && compiler().needsCompiler(importer!);
    return isJson ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
  } catch (error) {
    // The "imports" or "exports" of a package.json may name a compiled file.
    const missing = fileOf((error as { url?: string }).url);
    const source = missing && sourceOf(missing);
    if (!source || !isUsersCode(source)) throw error;
    return yield next(pathToFileURL(source).href, context);
  }
}

export function* load(...[url, context, next]: Parameters<LoadHook>): Steps<LoadFnOutput> {
  const file = fileOf(url);
  if (!file || !isUsersCode(file)) return yield next(url, context);
  const { compile, needsCompiler } = compiler();

  if (!needsCompiler(file)) {
    const loaded = yield next(url, context);
    if (loaded.format !== 'module') return loaded;
    const text = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
    return { ...loaded, source: compile(file, text, 'module') };
  }

  const { formatOf } = require('./format') as typeof import('./format');
  if (formatOf(file) === 'module') {
    return { format: 'module', source: compile(file, readText(file), 'module'), shortCircuit: true };
  }
  // Node then hands the file to `require`.
  if (entryPoints.has(url)) return yield next(url, { ...context, format: 'commonjs' });
  const { facadeOf } = require('./facade') as typeof import('./facade');
  return { format: 'module', source: facadeOf(file), shortCircuit: true };
}
