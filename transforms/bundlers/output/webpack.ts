// webpack builds a worker's script from `new Worker(new URL(…))`, with the loaders, externals and chunks of the rest.
import { basename, dirname } from 'node:path';
import { GeneratedModules, LATE, THREAD_ENTRY, THREAD_PATH, WEB_ENTRY, WEB_START } from './modules';
import type { Project, ResolvedPackage, WantedPackage } from './package-table';
import { mayBeLeftOut } from './unused-parts';

export interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  cacheable(flag: boolean): void;
  /** The plugin puts it here. */
  encloseOutput?(file: string, name: string): string | undefined;
}

interface Module {
  resource?: string;
}

interface Resolver {
  resolve(
    info: object,
    folder: string,
    request: string,
    context: object,
    done: (error: unknown, file?: string | false) => void,
  ): void;
}

export interface GraphCompilation {
  modules: Iterable<Module>;
  moduleGraph: {
    getOutgoingConnections(
      module: Module,
    ): Iterable<{ dependency?: { request?: string; category?: string }; resolvedModule?: Module }>;
  };
  resolverFactory: { get(type: 'normal', options: object): Resolver };
  rebuildModule(module: Module, done: (error?: Error | null) => void): void;
}

const LOADER = require.resolve('./webpack-loader');
const specifierOf = (name: string): string => `./${basename(LOADER)}?${name}`;
const urlOf = (entry: string): string =>
  `/* webpackChunkName: "${basename(entry, '.mjs')}" */ new URL(${JSON.stringify(specifierOf(entry))}, import.meta.url)`;

const STARTS: Record<string, string | undefined> = {
  [WEB_START]: `export const startWorker = () => new Worker(${urlOf(WEB_ENTRY)});`,
  // Piscina makes the `Worker`, so this module's rule has `Array` stand for it. The file is not under the public path.
  [THREAD_PATH]: `import { fileURLToPath } from "node:url";
const [url] = new Array(${urlOf(THREAD_ENTRY)});
const start = new URL(__webpack_public_path__ + "_", __webpack_base_uri__).href.length - 1;
export const path = fileURLToPath(new URL(url.href.slice(start), __webpack_base_uri__));`,
};

/** The very module that the sender has, whatever aliases and conditions led to it. An external has no resource. */
async function resolveIn(
  compilation: GraphCompilation,
  modules: Module[],
  wanted: WantedPackage,
): Promise<ResolvedPackage | undefined> {
  const uses = modules.flatMap((importer) =>
    [...compilation.moduleGraph.getOutgoingConnections(importer)]
      .filter(({ dependency, resolvedModule }) => dependency?.request === wanted.module && resolvedModule)
      .map(({ dependency, resolvedModule }) => ({
        id: resolvedModule?.resource,
        // The file itself may get the package through another's re-export.
        rank:
          2 * Number(importer.resource?.split('?')[0] === wanted.importer) +
          Number((dependency?.category === 'commonjs') === (wanted.loader === 'require')),
      })),
  );
  const [best] = uses.sort((a, b) => b.rank - a.rank);
  if (best) return best.id === undefined ? undefined : { id: best.id, specifier: best.id };
  // Shipped JSX needs its runtime, though the sender may have been given the one for development.
  const resolver = compilation.resolverFactory.get('normal', { dependencyType: 'esm' });
  return new Promise((done) => {
    resolver.resolve({}, dirname(wanted.importer), wanted.module, {}, (_, id) =>
      done(id ? { id, specifier: id } : undefined),
    );
  });
}

export class WebpackOutput {
  private readonly modules: GeneratedModules;
  private readonly late = new WeakMap<GraphCompilation, Map<string, string>>();

  constructor(build: Project) {
    this.modules = new GeneratedModules(build, specifierOf);
  }

  rules(): object[] {
    const use = { enforce: 'post', loader: LOADER };
    const isGenerated = (file: string): boolean => file === LOADER;
    return [
      // This package's `type` would have webpack take its files for CommonJS, whatever their text.
      { ...use, test: (file: string) => mayBeLeftOut(file) || this.modules.isForPage(file), type: 'javascript/auto' },
      {
        ...use,
        test: isGenerated,
        resourceQuery: /\.mjs$/,
        type: 'javascript/esm',
        parser: { worker: ['Worker', 'Array'], url: true },
      },
      { ...use, test: isGenerated, resourceQuery: /\.cjs$/, type: 'javascript/dynamic' },
      { ...use, test: (file: string) => !!this.modules.replacementOf(file), type: 'javascript/esm' },
      { ...use, test: (file: string) => !!this.modules.patchOf(file) },
    ];
  }

  load(compilation: GraphCompilation, file: string, name: string): string | undefined {
    if (file !== LOADER) {
      return (
        this.modules.replacementOf(file)?.replaceAll('"./', () => JSON.stringify(`${dirname(LOADER)}/`).slice(0, -1)) ??
        this.modules.patchOf(file) ??
        this.modules.pageModuleOf(file) ??
        this.modules.standInFor(file)
      );
    }
    if (LATE.includes(name)) return this.late.get(compilation)?.get(name) ?? '';
    return STARTS[name] ?? this.modules.codeOf(name);
  }

  /** The late modules are empty until all the others are known, and are then built again. */
  async finish(compilation: GraphCompilation): Promise<void> {
    const modules = [...compilation.modules];
    const own = modules.filter(({ resource }) => resource && !resource.includes('node_modules'));
    const bundler = {
      files: async () => own.map(({ resource }) => resource!.split('?')[0]),
      resolve: (wanted: WantedPackage) => resolveIn(compilation, own, wanted),
    };
    const codes = new Map<string, string>();
    this.late.set(compilation, codes);
    for (const name of LATE) {
      for (const module of modules.filter(({ resource }) => resource === `${LOADER}?${name}`)) {
        codes.set(name, await this.modules.lateCodeOf(name, bundler));
        await new Promise<void>((done, fail) =>
          compilation.rebuildModule(module, (error) => (error ? fail(error) : done())),
        );
      }
    }
  }
}
