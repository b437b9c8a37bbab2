import { isAbsolute, resolve } from 'node:path';
import type { Options } from '../../src/plan/types';
import { isProjectCode, type SourceMap } from '../text/rewrite-file';
import { Build } from './build';

interface Context {
  meta: { watchMode: boolean };
  addWatchFile(file: string): void;
  warn(message: string): void;
}

interface Transformed {
  code?: string;
  map?: SourceMap;
  meta: { enclose: { stamp?: string } };
}

export interface RollupPlugin {
  name: string;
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
  return rollupPlugin(() => build);
}

export function rollupPlugin(build: () => Build): RollupPlugin {
  return {
    name: 'enclose-ts',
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
        return file && !build().isCurrent(file, (meta as Partial<Transformed['meta']>).enclose?.stamp) ? true : null;
      },
    },
  };
}

/** The source file whose code a module holds. With some queries it holds a wrapper instead. */
export function fileOf(id: string): string | undefined {
  const [path, query = ''] = id.split('?');
  if (/(?:^|&)(?:raw|url|inline|worker|sharedworker|commonjs-[\w-]+)(?:[&=]|$)/.test(query)) return undefined;
  return isAbsolute(path) && isProjectCode(path) ? resolve(path) : undefined;
}
