// For Rollup and Vite, a worker's script is one more entry, so it shares the runtime and the packages with the sender.
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { digest } from '../../../src/files/digest';
import { GeneratedModules, isOwnFile, LATE, THREAD_ENTRY, THREAD_PATH, WEB_ENTRY, WEB_START } from './modules';
import type { Project, ResolvedPackage, WantedPackage } from './package-table';

interface Resolution {
  id: string;
  external?: boolean | 'absolute' | 'relative';
}

interface ModuleInfo {
  importedIds: readonly string[];
  dynamicallyImportedIds: readonly string[];
}

export interface GraphContext {
  resolve(source: string, importer?: string, options?: object): Promise<Resolution | null>;
  load(options: { id: string; resolveDependencies?: boolean }): Promise<ModuleInfo>;
  getModuleIds(): Iterable<string>;
  emitFile(file: { type: 'chunk'; id: string; name: string }): string;
}

export interface OutputOptions {
  file?: string;
  dir?: string;
  format?: string;
  entryFileNames?: unknown;
  chunkFileNames?: unknown;
  inlineDynamicImports?: boolean;
}

interface FileUrl {
  referenceId: string;
  relativePath: string;
  format: string;
}

const FOLDER = '@enclose-ts';
const GENERATED = /(?:^|\/)@enclose-ts\/([\w.-]+\.[cm]js)(?:\?|$)/;
const PACKAGE = 'enclose-ts-package:';

const posix = (path: string): string => path.split(sep).join('/');

export const generatedName = (id: string): string | undefined => GENERATED.exec(id)?.[1];

const isProjects = (id: string): boolean =>
  isAbsolute(id) && !id.includes('node_modules') && !generatedName(id) && !isOwnFile(resolve(id));

/** Waits for the project's modules only: a package's, or one of ours, may be waiting for the module that asks. */
async function listFiles(context: GraphContext): Promise<string[]> {
  const seen = new Set<string>();
  const visit = async (id: string): Promise<void> => {
    if (seen.has(id) || !isProjects(id)) return;
    seen.add(id);
    // The build reports a module that fails.
    const info = await context.load({ id, resolveDependencies: true }).catch(() => undefined);
    await Promise.all([...(info?.importedIds ?? []), ...(info?.dynamicallyImportedIds ?? [])].map(visit));
  };
  for (let known = -1; known < seen.size;) {
    known = seen.size;
    await Promise.all([...context.getModuleIds()].map(visit));
  }
  return [...new Set([...seen].map((id) => resolve(id.split('?')[0])))];
}

function resolveFor(context: GraphContext, { module, importer, loader }: WantedPackage): Promise<Resolution | null> {
  const asRequire = { kind: 'require-call', custom: { 'node-resolve': { isRequire: true } } };
  return context.resolve(module, posix(importer), loader === 'require' ? asRequire : {});
}

export class RollupOutput {
  protected readonly modules: GeneratedModules;
  private readonly packages = new Map<string, WantedPackage>();
  private threadReference?: string;
  private hasWorker = false;
  private hasContents = false;

  constructor(protected readonly build: Project) {
    this.modules = new GeneratedModules(build, (name) => this.idOf(name));
  }

  /** Vite up to 7 converts CommonJS only within node_modules, and many builds put all that is there in one chunk. */
  idOf(name: string): string {
    return posix(join(this.build.root, name.endsWith('.cjs') ? 'node_modules' : '', FOLDER, name));
  }

  resolveId(context: GraphContext, source: string): Promise<Resolution | null> | string | null {
    const wanted = this.packages.get(source);
    if (wanted) return resolveFor(context, wanted);
    const name = source.startsWith('\0') ? undefined : generatedName(source);
    return name ? this.idOf(name) + source.replace(/^[^?]*/, '') : null;
  }

  load(context: GraphContext, id: string): Promise<string> | string | null {
    const name = /^\0|\?commonjs/.test(id) ? undefined : generatedName(id);
    if (name && LATE.includes(name)) return this.late(context, name);
    if (name === WEB_START) return this.startWeb(context);
    if (name === THREAD_PATH) {
      this.threadReference = this.emit(context, THREAD_ENTRY);
      return `import { fileURLToPath } from "node:url";
export const path = fileURLToPath(import.meta.ROLLUP_FILE_URL_${this.threadReference});`;
    }
    if (name) return this.modules.codeOf(name) ?? null;
    if (!isAbsolute(id) || id.includes('?')) return null;
    const file = resolve(id);
    return this.modules.replacementOf(file) ?? this.modules.patchOf(file) ?? this.trimmed(file) ?? null;
  }

  /** A smaller text for a file of this package. */
  protected trimmed(file: string): string | undefined {
    return this.modules.pageModuleOf(file) ?? this.modules.standInFor(file);
  }

  protected late(context: GraphContext, name: string): Promise<string> {
    this.hasContents = true;
    return this.modules.lateCodeOf(name, {
      files: () => listFiles(context),
      resolve: async (wanted) => {
        const found = await resolveFor(context, wanted).catch(() => null);
        return found && !found.external ? this.resolved(wanted, found.id) : undefined;
      },
    });
  }

  protected resolved(wanted: WantedPackage, id: string): ResolvedPackage {
    const specifier = PACKAGE + digest(JSON.stringify(wanted));
    this.packages.set(specifier, wanted);
    return { id, specifier };
  }

  protected startWeb(context: GraphContext): Promise<string> | string {
    return `export const startWorker = () => new Worker(import.meta.ROLLUP_FILE_URL_${this.emit(context, WEB_ENTRY)}, { type: "module" });`;
  }

  private emit(context: GraphContext, entry: string): string {
    this.hasWorker = true;
    return context.emitFile({ type: 'chunk', id: this.idOf(entry), name: basename(entry, '.mjs') });
  }

  /** A thread's script is on the disk, where Vite would give its address on the site. */
  resolveFileUrl({ referenceId, relativePath, format }: FileUrl): string | null {
    if (referenceId !== this.threadReference) return null;
    const base = format === 'cjs' ? 'require("node:url").pathToFileURL(__filename)' : 'import.meta.url';
    return `new URL(${JSON.stringify(relativePath)}, ${base})`;
  }

  /** Makes room for our chunks in an output that was meant to be one file. The user's file keeps its name. */
  outputOptions(options: OutputOptions): OutputOptions | null {
    const { file, format = 'es', inlineDynamicImports } = options;
    if (!this.hasContents) return null;
    if (!this.hasWorker) {
      return file || /^(?:iife|umd)$/.test(format) ? { ...options, inlineDynamicImports: true } : null;
    }
    const split = inlineDynamicImports ? { ...options, inlineDynamicImports: false } : options;
    if (!file) return split;
    const chunkFileNames = options.chunkFileNames ?? `[name]-[hash]${/\.[cm]js$/.exec(file)?.[0] ?? '.js'}`;
    return { ...split, file: undefined, dir: dirname(file), entryFileNames: basename(file), chunkFileNames };
  }
}
