// esbuild has no way to add an entry, so a worker's script is a build of its own, which becomes an asset.
import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { GeneratedModules, isOwnFile, LATE, THREAD_ENTRY, THREAD_PATH, WEB_ENTRY, WEB_START } from './modules';
import type { Project, ResolvePackage, WantedPackage } from './package-table';

export interface BuildOptions {
  absWorkingDir?: string;
  bundle?: boolean;
  format?: string;
  loader?: Record<string, string>;
  outdir?: string;
  outfile?: string;
  platform?: string;
  plugins?: Plugin[];
  publicPath?: string;
  sourcemap?: boolean | string;
}

interface Resolution {
  path: string;
  namespace: string;
  external: boolean;
  errors: unknown[];
}

interface ResolveArguments {
  path: string;
  importer: string;
  kind: string;
}

type Answer = object | undefined | Promise<object | undefined>;

export interface PluginBuild {
  initialOptions: BuildOptions;
  esbuild: { build(options: object): Promise<{ outputFiles?: { path: string; contents: Uint8Array }[] }> };
  resolve(path: string, options: object): Promise<Resolution>;
  onStart(callback: () => object | undefined): void;
  onResolve(options: { filter: RegExp }, callback: (args: ResolveArguments) => Answer): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (args: { path: string }) => Answer): void;
}

export interface Plugin {
  name: string;
  setup(bundler: PluginBuild): void;
}

const GENERATED = 'enclose-ts';
const PACKAGE = 'enclose-ts-package';
const BUILT_IN = 'enclose-ts-built-in';
const SCRIPT = 'enclose-ts-script';

const OUR_DEPENDENCIES = /[\\/](?:piscina|cli-progress)[\\/]/;

const withoutPrefix = (path: string): string => path.slice(path.indexOf(':') + 1);

function resolveFor(bundler: PluginBuild, { module, importer, loader }: WantedPackage): Promise<Resolution> {
  const kind = loader === 'require' ? 'require-call' : 'import-statement';
  return bundler.resolve(module, { importer, namespace: 'file', resolveDir: dirname(importer), kind });
}

/** In an inner build, the user's plugins resolve and load, but must not clean, copy or restart anything. */
const withoutLifecycle = (plugin: Plugin): Plugin => ({
  name: plugin.name,
  setup: (bundler) => plugin.setup({ ...bundler, onStart() {}, onEnd() {}, onDispose() {} } as PluginBuild),
});

class Output {
  private readonly modules: GeneratedModules;
  private readonly options: BuildOptions;
  private readonly format: string;
  private files?: Promise<string[]>;

  constructor(
    private readonly main: PluginBuild,
    private readonly build: Project,
    private readonly self: Plugin,
  ) {
    this.modules = new GeneratedModules(build, (name) => `${GENERATED}:${name}`);
    this.options = main.initialOptions;
    const { format, platform = 'browser' } = this.options;
    this.format = format ?? { browser: 'iife', node: 'cjs' }[platform] ?? 'esm';
    main.onStart(() => void (this.files = undefined));
    this.serve(main);
  }

  private innerBuild(options: object, setup: Plugin['setup']): ReturnType<PluginBuild['esbuild']['build']> {
    const others = (this.options.plugins ?? []).filter((it) => it !== this.self).map(withoutLifecycle);
    const plugins = [{ name: GENERATED, setup }, ...others];
    return this.main.esbuild.build({ ...this.options, write: false, logLevel: 'silent', plugins, ...options });
  }

  /** A plugin cannot wait for the other modules of its build, so a quick one goes ahead to list them. */
  private async listFiles(): Promise<string[]> {
    const files: string[] = [];
    const listing = this.innerBuild({ minify: false, sourcemap: false }, (inner) => {
      inner.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
        return isOwnFile(path) ? { contents: 'module.exports = {};' } : void files.push(path);
      });
    });
    // The main build reports what is wrong with these files.
    await listing.catch(() => undefined);
    return files;
  }

  private readonly resolve: ResolvePackage = async (wanted) => {
    const { path, namespace, external, errors } = await resolveFor(this.main, wanted);
    if (external || errors.length > 0) return undefined;
    return { id: `${namespace}:${path}`, specifier: `${PACKAGE}:${JSON.stringify(wanted)}` };
  };

  private async buildScript(entry: string): Promise<Uint8Array> {
    const { sourcemap } = this.options;
    const options = {
      ...{ entryPoints: [`${GENERATED}:${entry}`], stdin: undefined, outdir: undefined, outfile: 'script.js' },
      ...{ splitting: false, globalName: undefined, outExtension: undefined, entryNames: undefined, footer: undefined },
      format: entry === WEB_ENTRY ? 'esm' : this.format === 'esm' ? 'esm' : 'cjs',
      sourcemap: sourcemap === 'inline' && sourcemap,
    };
    const { outputFiles = [] } = await this.innerBuild(options, (inner) => this.serve(inner, entry));
    return outputFiles.find(({ path }) => path.endsWith('script.js'))!.contents;
  }

  /** `entry` is the worker's script that is being built, which may start workers of its own. */
  private locate(name: string, entry: string | undefined): string {
    const isModule = this.format === 'esm';
    const { publicPath = '' } = this.options;
    if (name === WEB_START) {
      const base = isModule
        ? 'import.meta.url'
        : 'globalThis.document?.currentScript?.src || globalThis.location?.href';
      const head = entry
        ? 'const file = "", base = location.href;'
        : `import file from "${SCRIPT}:enclose-worker.js";\nconst base = ${base};`;
      return `${head}\nexport const startWorker = () => new Worker(new URL(file, base), { type: "module" });`;
    }
    const file = entry
      ? 'const file = basename(here);'
      : `import given from "${SCRIPT}:enclose-thread.${isModule ? 'mjs' : 'cjs'}";\nconst file = given.slice(${publicPath.length});`;
    return `import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
const here = ${isModule ? 'fileURLToPath(import.meta.url)' : '__filename'};
${file}
export const path = join(here, "..", file);`;
  }

  private async generate(name: string, entry: string | undefined): Promise<string | undefined> {
    if (name === THREAD_PATH || name === WEB_START) return this.locate(name, entry);
    if (!LATE.includes(name)) return this.modules.codeOf(name);
    return this.modules.lateCodeOf(name, { files: () => (this.files ??= this.listFiles()), resolve: this.resolve });
  }

  private serve(bundler: PluginBuild, entry?: string): void {
    const resolveDir = this.build.root;
    const hasFolder = !!(this.options.outdir ?? this.options.outfile);
    bundler.onResolve({ filter: /^enclose-ts(-script)?:/ }, ({ path }) => ({
      namespace: path.split(':')[0],
      path: withoutPrefix(path),
    }));
    bundler.onResolve({ filter: /^enclose-ts-package:/ }, ({ path }) =>
      resolveFor(bundler, JSON.parse(withoutPrefix(path))),
    );
    bundler.onLoad({ filter: /^/, namespace: GENERATED }, async ({ path }) => ({
      contents: await this.generate(path, entry),
      resolveDir,
    }));
    bundler.onLoad({ filter: /^/, namespace: SCRIPT }, ({ path }) =>
      this.buildScript(path.includes('thread') ? THREAD_ENTRY : WEB_ENTRY).then(
        (contents) => ({ contents, loader: 'file' }),
        (error: Error & { errors?: object[] }) => ({ errors: error.errors ?? [{ text: error.message }] }),
      ),
    );
    bundler.onLoad({ filter: /[\\/]dist[\\/].*\.js$/, namespace: 'file' }, ({ path }) => {
      // An output that is only text has no room for a second file.
      if (!hasFolder && !path.endsWith('bundle.js')) return undefined;
      const { modules } = this;
      const forPage = this.options.platform === 'node' ? undefined : modules.pageModuleOf(path);
      const contents = modules.replacementOf(path) ?? modules.patchOf(path) ?? forPage ?? modules.standInFor(path);
      return contents === undefined ? undefined : { contents };
    });
    if (this.format === 'esm' && this.options.platform === 'node') this.importBuiltIns(bundler, !!entry);
  }

  /** An ES module has no `require`, and esbuild leaves CommonJS's calls of it as they are. */
  private importBuiltIns(bundler: PluginBuild, isForAll: boolean): void {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, importer, kind }) => {
      if (kind !== 'require-call' || !isBuiltin(path)) return undefined;
      return isForAll || isOwnFile(importer) || OUR_DEPENDENCIES.test(importer)
        ? { path, namespace: BUILT_IN }
        : undefined;
    });
    bundler.onLoad({ filter: /^/, namespace: BUILT_IN }, ({ path }) => ({
      contents: `import builtIn from ${JSON.stringify(path)};\nmodule.exports = builtIn;`,
    }));
  }
}

export function completeOutput(bundler: PluginBuild, build: Project, self: Plugin): void {
  if (bundler.initialOptions.bundle) new Output(bundler, build, self);
}
