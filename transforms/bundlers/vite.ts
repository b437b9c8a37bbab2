import { resolve } from 'node:path';
import type { Options } from '../../src/plan/types';
import { Build } from './build';
import { fileOf, rollupPlugin, type RollupPlugin } from './rollup';

interface DevServer {
  config: { logger: { error(message: string): void } };
  watcher: {
    add(files: string[]): unknown;
    emit(event: 'change', file: string): unknown;
    on(event: 'all', listener: (event: string, file: string) => void): unknown;
  };
  moduleGraph: { getModuleById(id: string): object | undefined; invalidateModule(module: object): void };
}

type DefineCacheKey = (generate: (module: { id: string; sourceCode: string }) => string | false | undefined) => void;

export interface VitePlugin extends RollupPlugin {
  enforce: 'pre';
  configResolved(config: { root: string }): void;
  configureServer(server: DevServer): void;
}

export function vite(options?: Options): VitePlugin {
  let build: Build;
  let isServing = false;
  const plugin = rollupPlugin(() => build);
  /** By module id, for the dev server, which keeps what it has transformed until that file changes. */
  const stamps = new Map<string, string | undefined>();

  function reloadStale(server: DevServer): void {
    build.start();
    server.watcher.add(build.watchedFiles());
    for (const [id, stamp] of stamps) {
      if (build.isCurrent(fileOf(id)!, stamp)) continue;
      stamps.delete(id);
      const module = server.moduleGraph.getModuleById(id);
      if (!module) continue;
      server.moduleGraph.invalidateModule(module);
      // Vite then reloads the module, and Vitest runs its tests again.
      server.watcher.emit('change', id.split('?')[0]);
    }
  }

  const hooks = {
    configResolved(config: { root: string }) {
      build = new Build(config.root, options);
    },
    buildStart(this: ThisParameterType<RollupPlugin['buildStart']>, input: { plugins?: unknown }) {
      // While serving, a watched file would become an import.
      if (isServing) build.start();
      else plugin.buildStart.call(this, input);
    },
    configureServer(server: DevServer) {
      isServing = true;
      reloadStale(server);
      server.watcher.on('all', (_event, file) => {
        const mayMatter =
          fileOf(file) || file.endsWith('enclose.config.json') || build.watchedFiles().includes(resolve(file));
        try {
          if (mayMatter) reloadStale(server);
        } catch (error) {
          server.config.logger.error((error as Error).message);
        }
      });
    },
    /** Vitest can keep transformed modules on disk. */
    configureVitest(context: Partial<Record<`${'' | 'experimental_'}defineCacheKeyGenerator`, DefineCacheKey>>) {
      (context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator)?.(({ id, sourceCode }) => {
        const file = fileOf(id);
        if (!file) return undefined;
        stamps.set(id, build.stamp(file, sourceCode));
        return stamps.get(id) ?? false;
      });
    },
  };

  return {
    ...plugin,
    ...hooks,
    enforce: 'pre',
    transform: {
      order: 'pre',
      handler(text, id) {
        // Set first, so that a rejected file is tried again.
        if (isServing && fileOf(id)) stamps.set(id, undefined);
        const result = plugin.transform.handler(text, id);
        if (isServing && result) stamps.set(id, result.meta.enclose.stamp);
        return result;
      },
    },
  };
}
