// Node's module hooks. They run on a thread of their own.
import { createRequire, type LoadHook, type ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readText } from '../../src/plan/read-text';
import { isUsersCode, resolveSource, sourceOf } from './resolve';

const entryPoints = new Set<string>();

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;
const compiler = (): typeof import('./compile') => require('./compile');

export const resolve: ResolveHook = async (specifier, context, next) => {
  const importer = fileOf(context.parentURL);
  const [, path, suffix] = /^(.[^?#]*)(.*)$/s.exec(specifier) ?? ['', '', ''];
  const found = importer && resolveSource(fileOf(path) ?? path, importer);
  try {
    const resolved = await next(found ? pathToFileURL(found).href + suffix : specifier, context);
    if (!context.parentURL) entryPoints.add(resolved.url);
    // TypeScript asks for no attribute on JSON.
    const isJson = found?.endsWith('.json') && compiler().needsCompiler(importer!);
    return isJson ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
  } catch (error) {
    // The "imports" or "exports" of a package.json may name a compiled file.
    const missing = fileOf((error as { url?: string }).url);
    const source = missing && sourceOf(missing);
    if (!source || !isUsersCode(source)) throw error;
    return next(pathToFileURL(source).href, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  const file = fileOf(url);
  if (!file || !isUsersCode(file)) return next(url, context);
  const { compile, needsCompiler } = compiler();

  if (!needsCompiler(file)) {
    const loaded = await next(url, context);
    if (loaded.format !== 'module') return loaded;
    const text = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
    return { ...loaded, source: compile(file, text, 'module') };
  }

  const { formatOf } = require('./format') as typeof import('./format');
  if (formatOf(file) === 'module')
    return { format: 'module', source: compile(file, readText(file), 'module'), shortCircuit: true };
  // With no source, Node hands the file to `require`.
  if (entryPoints.has(url)) return { format: 'commonjs', shortCircuit: true };
  return { format: 'module', source: await facadeOf(file), shortCircuit: true };
};

/** Node looks for a CommonJS file's exports in its text on disk, and finds none in TypeScript. */
async function facadeOf(file: string): Promise<string> {
  const lexer = require('cjs-module-lexer') as typeof import('cjs-module-lexer');
  await lexer.init();
  const names = new Set<string>();
  const files = new Set([file]);
  for (const each of files) {
    const text = readText(each);
    const { exports, reexports } = lexer.parse(
      compiler().needsCompiler(each) ? compiler().removeTypes(each, text, 'commonjs') : text,
    );
    for (const name of exports) if (name !== 'default' && name !== '__esModule') names.add(name);
    for (const specifier of reexports) {
      const target = resolveSource(specifier, each) ?? createRequire(each).resolve(specifier);
      if (/\.(?:c?[jt]s|[jt]sx)$/.test(target)) files.add(target);
    }
  }
  const quoted = JSON.stringify(file);
  return [
    `import { createRequire } from 'node:module';`,
    `const loaded = createRequire(${quoted})(${quoted});`,
    `export default loaded?.__esModule && 'default' in loaded ? loaded.default : loaded;`,
    ...[...names]
      .map((name) => JSON.stringify(name))
      .map((name, index) => `const _${index} = loaded[${name}]; export { _${index} as ${name} };`),
  ].join('\n');
}
