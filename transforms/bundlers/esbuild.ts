import { basename, extname } from 'node:path';
import { readText } from '../../src/files/read-text';
import type { Options } from '../../src/plan/types';
import { isProjectCode, withInlineMap } from '../text/rewrite-file';
import { Build } from './build';
import { completeOutput, type Plugin } from './output/esbuild';

export type EsbuildPlugin = Plugin;

const CODE_LOADERS = ['js', 'jsx', 'ts', 'tsx'];

export function esbuild(options?: Options): EsbuildPlugin {
  const plugin: EsbuildPlugin = {
    name: 'enclose-ts',
    setup(bundler) {
      const { initialOptions } = bundler;
      const cwd = initialOptions.absWorkingDir ?? process.cwd();
      const build = new Build(cwd, options);

      function load(path: string): object | undefined {
        const loader = initialOptions.loader?.[extname(path)];
        if (!isProjectCode(path) || (loader && !CODE_LOADERS.includes(loader))) return undefined;
        const rewritten = build.rewrite(path, readText(path));
        if (!rewritten) return undefined;
        const map = { ...rewritten.map, sources: [encodeURIComponent(basename(path))] };
        return { contents: withInlineMap(rewritten.code, map), loader: 'default' };
      }

      let isWatching = false;
      bundler.onStart(() => {
        isWatching = false;
        return orErrors(() => void build.start());
      });

      completeOutput(bundler, build, plugin);
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
        const result = orErrors(() => load(path));
        // Only a result can name files to watch, and one for a file that stays as it is would shut out other plugins.
        if (!result || isWatching) return result;
        isWatching = true;
        return { ...result, watchFiles: build.watchedFiles() };
      });
    },
  };
  return plugin;
}

/** esbuild would point a thrown error at our own code. */
function orErrors(action: () => object | undefined): object | undefined {
  try {
    return action();
  } catch (error) {
    return { errors: [{ text: (error as Error).message, detail: error }] };
  }
}
