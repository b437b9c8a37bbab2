import { basename, extname, resolve } from 'node:path';
import { readText } from '../../src/plan/read-text';
import type { Options } from '../../src/plan/types';
import type { FieldOptions } from '../class-fields';
import { isProjectCode, withInlineMap } from '../text/rewrite-file';
import { Build, type Toolchain } from './build';

interface InitialOptions {
  absWorkingDir?: string;
  loader?: Record<string, string>;
  tsconfig?: string;
  tsconfigRaw?: string | { compilerOptions?: FieldOptions };
}

interface EntryPoint {
  path: string;
  kind: string;
  resolveDir: string;
  pluginData?: unknown;
}

interface PluginBuild {
  initialOptions: InitialOptions;
  onStart(callback: () => object | undefined): void;
  onResolve(options: { filter: RegExp }, callback: (args: EntryPoint) => Promise<object> | undefined): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string }) => object | undefined,
  ): void;
  resolve(path: string, options: object): Promise<object>;
}

export interface EsbuildPlugin {
  name: string;
  setup(bundler: PluginBuild): void;
}

const CODE_LOADERS = ['js', 'jsx', 'ts', 'tsx'];
const RESOLVING = Symbol('resolving');

export function esbuild(options?: Options): EsbuildPlugin {
  return {
    name: 'enclose-ts',
    setup(bundler) {
      const { initialOptions } = bundler;
      const cwd = initialOptions.absWorkingDir ?? process.cwd();
      const build = new Build(cwd, options, toolchainOf(cwd, initialOptions));

      bundler.onStart(() => orErrors(() => void build.start()));

      // Only a result can name files to watch, and a result for a file that stays as it is would shut out other plugins.
      bundler.onResolve({ filter: /(?:)/ }, ({ path, kind, resolveDir, pluginData }) => {
        if (kind !== 'entry-point' || pluginData === RESOLVING) return undefined;
        const resolved = bundler.resolve(path, { kind, resolveDir, pluginData: RESOLVING });
        return resolved.then((result) => ({ ...result, watchFiles: build.watchedFiles() }));
      });

      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) =>
        orErrors(() => {
          const loader = initialOptions.loader?.[extname(path)];
          if (!isProjectCode(path) || (loader && !CODE_LOADERS.includes(loader))) return undefined;
          const rewritten = build.rewrite(path, readText(path));
          if (!rewritten) return undefined;
          const map = { ...rewritten.map, sources: [encodeURIComponent(basename(path))] };
          return { contents: withInlineMap(rewritten.code, map), loader: 'default' };
        }),
      );
    },
  };
}

function toolchainOf(cwd: string, { tsconfig, tsconfigRaw }: InitialOptions): Toolchain {
  if (tsconfigRaw === undefined) return { tsconfig: tsconfig && resolve(cwd, tsconfig) };
  const { parse } = require('jsonc-parser') as typeof import('jsonc-parser');
  return {
    tsconfig: false,
    compilerOptions: (typeof tsconfigRaw === 'string' ? parse(tsconfigRaw) : tsconfigRaw)?.compilerOptions,
  };
}

/** esbuild would point a thrown error at our own code. */
function orErrors(action: () => object | undefined): object | undefined {
  try {
    return action();
  } catch (error) {
    return { errors: [{ text: (error as Error).message, detail: error }] };
  }
}
