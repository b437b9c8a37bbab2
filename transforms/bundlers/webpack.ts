import type { Options } from '../../src/plan/types';
import { isProjectCode } from '../text/rewrite-file';
import { Build } from './build';
import { WebpackOutput, type GraphCompilation, type LoaderContext } from './output/webpack';

export interface WebpackModule {
  /** The persistent cache keeps it too. */
  buildInfo: { enclose?: { file: string; stamp?: string } };
}

interface Compilation extends GraphCompilation {
  errors: Error[];
  fileDependencies: { addAll(files: string[]): void };
}

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => unknown): void;
}

interface Compiler {
  context: string;
  options: { module: { rules: unknown[] } };
  hooks: {
    thisCompilation: Hook<[Compilation]>;
    compilation: Hook<[Compilation]>;
    finishMake: { tapPromise(name: string, callback: (compilation: Compilation) => Promise<void>): void };
  };
  webpack: {
    WebpackError: new (message: string) => Error;
    NormalModule: {
      getCompilationHooks(compilation: Compilation): {
        loader: Hook<[context: LoaderContext & { encloseBuild?: Build }]>;
        needBuild: Hook<[WebpackModule]>;
      };
    };
  };
}

export interface WebpackPlugin {
  apply(compiler: object): void;
}

const NAME = 'enclose-ts';

export function webpack(options?: Options): WebpackPlugin {
  return { apply: (compiler) => install(compiler as Compiler, options) };
}

function install({ context, options: { module }, hooks, webpack }: Compiler, options: Options | undefined): void {
  const build = new Build(context, options);

  // Loaders run from last to first, so this one sees the file as it is on disk.
  module.rules.push({
    enforce: 'pre',
    test: isProjectCode,
    dependency: { not: 'url' },
    loader: require.resolve('./webpack-loader'),
  });

  const output = new WebpackOutput(build);
  module.rules.push(...output.rules());
  hooks.finishMake.tapPromise(NAME, (compilation) => output.finish(compilation));

  hooks.thisCompilation.tap(NAME, (compilation) => {
    try {
      build.start();
    } catch (error) {
      compilation.errors.push(new webpack.WebpackError((error as Error).message));
    }
    compilation.fileDependencies.addAll(build.watchedFiles());
  });

  hooks.compilation.tap(NAME, (compilation) => {
    const { loader, needBuild } = webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap(NAME, (loaderContext) => {
      loaderContext.encloseBuild = build;
      loaderContext.encloseOutput = (file, name) => output.load(compilation, file, name);
    });
    needBuild.tap(NAME, ({ buildInfo: { enclose } }) => {
      try {
        return enclose && !build.isCurrent(enclose.file, enclose.stamp) ? true : undefined;
      } catch {
        // The loader reports it.
        return true;
      }
    });
  });
}
