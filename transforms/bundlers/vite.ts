import { resolve } from 'node:path';
import type { Options } from '../../src/plan/types';
import { Build } from './build';
import { BROWSER_ENTRIES, canShareChunks, ViteDevOutput, ViteOutput, type ViteBuildOptions } from './output/vite';
import { fileOf, outputHooks, rollupPlugin, type RollupPlugin } from './rollup';

interface DevServer {
  config: { logger: { error(message: string): void } };
  watcher: {
    add(files: string[]): unknown;
    emit(event: 'change', file: string): unknown;
    on(event: 'all', listener: (event: string, file: string) => void): unknown;
  };
  ws: { send(message: { type: 'full-reload' }): void };
  moduleGraph: { getModuleById(id: string): object | undefined; invalidateModule(module: object): void };
}

interface ResolvedConfig {
  root: string;
  command: string;
  build: ViteBuildOptions;
}

type DefineCacheKey = (generate: (module: { id: string; sourceCode: string }) => string | false | undefined) => void;

export interface VitePlugin extends RollupPlugin {
  enforce: 'pre';
  configResolved(config: ResolvedConfig): void;
  configureServer(server: DevServer): void;
}

export function vite(options?: Options): VitePlugin {
  let build: Build;
  let isServing = false;
  let output: ViteOutput | ViteDevOutput;
  const plugin = rollupPlugin(
    () => build,
    () => output,
  );
  const inWorker = {
    name: 'enclose-ts:worker',
    ...outputHooks(() => ({
      resolveId: (context, source) => output.resolveId(context, source),
      load: (context, id) => (output instanceof ViteOutput ? output.loadInWorker(context, id) : null),
    })),
  };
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

  /** A worker keeps the list of packages that it started with. */
  async function reloadPackages(server: DevServer): Promise<void> {
    const id = output instanceof ViteDevOutput && (await output.staleModule());
    const module = id && server.moduleGraph.getModuleById(id);
    if (!module) return;
    server.moduleGraph.invalidateModule(module);
    server.ws.send({ type: 'full-reload' });
  }

  const hooks = {
    config: () => ({
      ...(!process.env.VITEST && { optimizeDeps: { include: BROWSER_ENTRIES } }),
      worker: { plugins: () => [inWorker] },
    }),
    configResolved(config: ResolvedConfig) {
      build = new Build(config.root, options);
      output =
        config.command === 'serve' ? new ViteDevOutput(build) : new ViteOutput(build, canShareChunks(config.build));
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
        const reload = async (): Promise<void> => (reloadStale(server), reloadPackages(server));
        if (mayMatter) reload().catch((error: Error) => server.config.logger.error(error.message));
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
      handler(text, id, options?: { ssr?: boolean }) {
        const helper = output instanceof ViteOutput && output.guardPreloading(text, id);
        if (helper) return helper;
        // Set first, so that a rejected file is tried again.
        if (isServing && fileOf(id)) stamps.set(id, undefined);
        const result = plugin.transform.handler(text, id);
        if (isServing && result) stamps.set(id, result.meta?.enclose.stamp);
        const usesRuntime = result && !options?.ssr && /['"]enclose-ts(?:\/web)?['"]/.test(text);
        if (!usesRuntime || !(output instanceof ViteDevOutput)) return result;
        return { map: null, ...result, code: (result.code ?? text) + output.pageImport };
      },
    },
  };
}
