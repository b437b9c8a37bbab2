import { isAbsolute, resolve } from 'node:path';
import type { Options } from '../../src/plan/types';
import { isProjectCode, type SourceMap } from '../text/rewrite-file';
import { Build } from './build';
import { generatedName, RollupOutput, type GraphContext, type OutputOptions } from './output/rollup';

interface Context {
  meta: { watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
}

interface Transformed {
  code?: string;
  map?: SourceMap | null;
  meta?: { enclose: { stamp?: string } };
}

export interface OutputHooks {
  resolveId(this: GraphContext, source: string): ReturnType<RollupOutput['resolveId']>;
  load: { order: 'pre'; handler(this: GraphContext, id: string): ReturnType<RollupOutput['load']> };
}

export interface RollupPlugin extends OutputHooks {
  name: string;
  resolveFileUrl: { order: 'pre'; handler: RollupOutput['resolveFileUrl'] };
  outputOptions<Options extends OutputOptions>(options: Options): Options | null;
  buildStart(this: Context, options: { plugins?: unknown }): void;
  transform: { order: 'pre'; handler(text: string, id: string): Transformed | null };
  shouldTransformCachedModule: {
    order: 'pre';
    handler(module: { id: string; meta: Record<string, unknown> }): true | null;
  };
}

const TYPES_ARE_GONE =
  '@rollup/plugin-typescript compiles files before any plugin sees them, so captures cannot be checked by their types. ' +
  'Give it enclose-ts/transformer in place of this plugin: transformers: (program) => ({ before: [transformer(program)] }).';

export function rollup(options?: Options): RollupPlugin {
  const build = new Build(process.cwd(), options);
  const output = new RollupOutput(build);
  return rollupPlugin(
    () => build,
    () => output,
  );
}

export function outputHooks(output: () => Pick<RollupOutput, 'resolveId' | 'load'>): OutputHooks {
  return {
    // Not before the others: the CommonJS plugin has to see what our modules import.
    resolveId(source) {
      return output().resolveId(this, source);
    },
    load: {
      order: 'pre',
      handler(id) {
        return output().load(this, id);
      },
    },
  };
}

export function rollupPlugin(build: () => Build, output: () => RollupOutput): RollupPlugin {
  return {
    name: 'enclose-ts',
    ...outputHooks(output),
    resolveFileUrl: { order: 'pre', handler: (file) => output().resolveFileUrl(file) },
    outputOptions: (options) => output().outputOptions(options) as typeof options | null,
    buildStart({ plugins }) {
      const names: string[] = Array.isArray(plugins) ? plugins.map(({ name }) => name) : [];
      if (names.includes('typescript')) this.warn(TYPES_ARE_GONE);
      try {
        build().start();
      } finally {
        // Types and configuration are in no module graph.
        if (this.meta.watchMode) for (const file of build().watchedFiles()) this.addWatchFile(file);
      }
    },
    transform: {
      order: 'pre',
      handler(text, id) {
        const file = fileOf(id);
        if (!file) return null;
        return {
          ...build().rewrite(file, text),
          meta: { enclose: { stamp: build().stamp(file, text) } },
        };
      },
    },
    // The first plugin to answer decides, so we go first and never say no.
    shouldTransformCachedModule: {
      order: 'pre',
      handler({ id, meta }) {
        const file = fileOf(id);
        return file && !build().isCurrent(file, (meta as Partial<Required<Transformed>['meta']>).enclose?.stamp)
          ? true
          : null;
      },
    },
  };
}

/** The source file whose code a module holds. With some queries it holds a wrapper instead. */
export function fileOf(id: string): string | undefined {
  const [path, query = ''] = id.split('?');
  if (/(?:^|&)(?:raw|url|inline|worker|sharedworker|commonjs-[\w-]+)(?:[&=]|$)/.test(query)) return undefined;
  return isAbsolute(path) && isProjectCode(path) && !generatedName(path) ? resolve(path) : undefined;
}
