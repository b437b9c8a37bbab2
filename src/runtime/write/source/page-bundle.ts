// Bundles packages for a page, with esbuild. The build does this for what it sees a closure import, and the sender for
// the rest. It needs Node: a browser gets an empty module in this one's place.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { RESERVED_PREFIX } from '../../format/definition';
import { folderAt } from '../../find/references/folders';
import type { PageBundle, PageImport, PageObstacle } from './page-types';

export interface ResolvedImport extends PageImport {
  file: string;
}

interface Failure {
  errors?: { text: string }[];
  message: string;
}

interface Esbuild {
  buildSync(options: object): {
    outputFiles: { text: string }[];
    metafile: { inputs: Record<string, { format?: string; imports: { path: string; external?: boolean }[] }> };
  };
}

const RESULT = `${RESERVED_PREFIX}packages`;

const OPTIONS = {
  bundle: true,
  write: false,
  metafile: true,
  logLevel: 'silent',
  platform: 'browser',
  format: 'iife',
  // The copy that Node gave the sender, unless the package has one for browsers.
  mainFields: ['browser', 'main', 'module'],
  // A package must not announce itself to the page's AMD loader.
  define: { define: 'undefined', global: 'globalThis', 'process.env.NODE_ENV': '"production"' },
  tsconfigRaw: '{}',
};

/** The project's own, and else the one that is installed beside this package. */
function loadEsbuild(root: string): Esbuild | undefined {
  for (const folder of [root, ...(typeof __dirname === 'string' ? [__dirname] : [])]) {
    const load = createRequire(join(folder, '[enclose-ts].js'));
    try {
      return load('esbuild') as Esbuild;
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

function obstacleIn({ errors = [], message }: Failure): PageObstacle {
  const missing = errors.map(({ text }) => /^Could not resolve "(.+?)"/.exec(text)?.[1] ?? '');
  const builtIn = missing.find(isBuiltin);
  return builtIn ? { kind: 'built-in', builtIn } : { kind: 'failed', reason: errors[0]?.text ?? message };
}

function reexport({ exports }: PageImport, specifier: string): string {
  const names = exports.includes('*') ? '*' : `{ ${exports.map((name) => JSON.stringify(name)).join(', ')} }`;
  return `export ${names} from ${JSON.stringify(specifier)};`;
}

/** Finds the package's file, and makes sure that it can be bundled. */
export function resolveForPage(root: string, wanted: PageImport): ResolvedImport | PageObstacle {
  const esbuild = loadEsbuild(root);
  if (!esbuild) return { kind: 'no-esbuild' };
  const { module, folder } = wanted;
  const isRequired = wanted.loader === 'require' || wanted.exports.includes('=');
  const stdin = {
    contents: isRequired ? `require(${JSON.stringify(module)});` : reexport(wanted, module),
    resolveDir: folderAt(root, folder),
  };
  try {
    const { inputs } = esbuild.buildSync({ ...OPTIONS, absWorkingDir: root, stdin }).metafile;
    const [{ path }] = inputs['<stdin>'].imports;
    const file = resolve(root, path);
    // Nothing can be left out of CommonJS, so one bundle of it serves every closure.
    const isWhole = isRequired || inputs[path].format !== 'esm';
    return isWhole ? { module, folder, file, loader: 'require', exports: ['*'] } : { ...wanted, file };
  } catch (error) {
    const obstacle = obstacleIn(error as Failure);
    // The ES module of a dual package may lack an export that a sender compiled to CommonJS found.
    const other = isRequired ? undefined : resolveForPage(root, { ...wanted, loader: 'require' });
    return other && 'file' in other ? other : obstacle;
  }
}

/** Each package is evaluated when it is first asked for, since that may be set-up. */
export function bundleForPage(root: string, imports: ResolvedImport[]): PageBundle {
  // esbuild's synchronous API takes no plugins, so the modules that name the exports to keep are files.
  const scratch = mkdtempSync(join(tmpdir(), 'enclose-ts-'));
  try {
    const loaders = imports.map((imported, index) => {
      const file = imported.exports.includes('*') ? imported.file : join(scratch, `${index}.mjs`);
      if (file !== imported.file) writeFileSync(file, reexport(imported, imported.file));
      return `() => require(${JSON.stringify(file)})`;
    });
    const stdin = { contents: `module.exports = [${loaders.join(', ')}];`, resolveDir: root };
    const options = { ...OPTIONS, absWorkingDir: root, stdin, globalName: RESULT, minify: true, keepNames: true };
    const [{ text }] = loadEsbuild(root)!.buildSync(options).outputFiles;
    return {
      imports: imports.map(({ module, exports, loader, folder }) => ({ module, exports, loader, folder })),
      code: `(() => {\n${text}\nreturn ${RESULT};\n})()`,
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** One entry for each file, with all the exports that are wanted of it. */
export function mergeImports(imports: ResolvedImport[]): ResolvedImport[] {
  const merged = new Map<string, ResolvedImport>();
  for (const imported of imports) {
    const key = `${imported.module}\0${imported.file}`;
    const exports = [...new Set([...(merged.get(key)?.exports ?? []), ...imported.exports])].sort();
    merged.set(key, { ...imported, exports: exports.includes('*') ? ['*'] : exports });
  }
  return [...merged.keys()].sort().map((key) => merged.get(key)!);
}
