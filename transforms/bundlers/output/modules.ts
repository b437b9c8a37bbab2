// The modules that make a bundle run alone, the same for every bundler. A few small files of this package are
// replaced, so nothing is added to a bundle that leaves the package out, or uses no pool.
import { readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { digest } from '../../../src/files/digest';
import { asEsModule } from './as-es-module';
import { emittedCodeOf } from './emitted-code';
import { findCopies, tableOf, type Project, type ResolvePackage } from './package-table';
import { patchedPiscinaPool, piscinaWorker, withOwnPiscina, WORKER_FILES } from './patches';
import { isOnlyPage, standInFor } from './unused-parts';
import { valuePackagesIn } from './value-packages';

const SOURCES = join(__dirname, '../../../src');
const own = (file: string): string => join(SOURCES, file);

const ENTRIES = ['runtime/index.js', 'runtime/marks.js', 'engines/web/index.js', 'engines/web/worker.js'].map(own);

export const THREAD_ENTRY = 'enclose-thread.mjs';
export const WEB_ENTRY = 'enclose-worker.mjs';
/** Each bundler writes these two. The first exports the `path` of the thread's script, the second `startWorker()`. */
export const THREAD_PATH = 'thread-path.mjs';
export const WEB_START = 'web-start.mjs';
export const CONTENTS = 'contents.mjs';
export const EMITTED_CODE = 'enclose-code.mjs';
/** These wait for the list of the bundle's files. */
export const LATE = [CONTENTS, EMITTED_CODE];

export const isOwnFile = (file: string): boolean => file.startsWith(SOURCES + sep);

export interface Bundler {
  /** The project's files that are in the bundle. */
  files(): Promise<string[]>;
  resolve: ResolvePackage;
}

export class GeneratedModules {
  private readonly added = new Map<string, string>();

  constructor(
    private readonly build: Project,
    /** Gives the specifier of the generated module with this name. */
    private readonly specifierOf: (name: string) => string,
  ) {}

  private link(name: string): string {
    return JSON.stringify(this.specifierOf(name));
  }

  private readonly add = (name: string, code: string): string => {
    const unique = name.replace(
      /\.\w+$/,
      (extension) => `-${digest(code).slice(0, 8).replace(/\W/g, '_')}${extension}`,
    );
    this.added.set(unique, code);
    return this.link(unique);
  };

  /** The ES module that stands in for a file of this package. */
  replacementOf(file: string): string | undefined {
    switch (file) {
      case own('runtime/find/references/bundle.js'):
        return `import * as bundle from ${this.link(CONTENTS)};\nexport { bundle };`;
      case own('engines/web/start-worker.js'):
        return `export { startWorker } from ${this.link(WEB_START)};`;
      case own('engines/web/emitted-code.js'):
        return `export const loadEmittedCode = () => import(${this.link(EMITTED_CODE)});`;
      case own('engines/threads/worker-file.js'):
        return `import { path } from ${this.link(THREAD_PATH)};
export const workerFile = () => ((${WORKER_FILES} ??= new Set()).add(path), path);`;
      default:
        return undefined;
    }
  }

  /** The CommonJS text of a file that needs a change to be bundled. */
  patchOf(file: string): string | undefined {
    return dirname(file) === own('engines/threads')
      ? withOwnPiscina(readFileSync(file, 'utf8'))
      : patchedPiscinaPool(file);
  }

  /** The CommonJS text to bundle in place of a part of the runtime that the project does not need. */
  standInFor(file: string): string | undefined {
    const standIn = standInFor(this.build, file);
    return standIn && `module.exports = require(${JSON.stringify(standIn)});`;
  }

  isForPage(file: string): boolean {
    return isOwnFile(file) && file.endsWith('.js') && isOnlyPage(this.build);
  }

  /** For a page, a file of this package or its stand-in as an ES module, which bundles smaller. */
  pageModuleOf(file: string): string | undefined {
    if (!this.isForPage(file)) return undefined;
    const standIn = standInFor(this.build, file);
    if (standIn) return `export * from ${JSON.stringify(standIn)};`;
    const text = asEsModule(readFileSync(file, 'utf8'));
    // A default import of CommonJS gives all its exports.
    const asDefault = `import * as all$ from ${JSON.stringify(file)};\nexport default all$;\n`;
    return text && ENTRIES.includes(file) ? text + asDefault : text;
  }

  /** One of the `LATE` modules. */
  async lateCodeOf(name: string, { files, resolve }: Bundler): Promise<string> {
    const { build } = this;
    const bundled = (build.shipsCode() ? await files() : []).sort();
    if (name === EMITTED_CODE) return emittedCodeOf(bundled.flatMap((file) => build.rewriteOf(file) ?? []));
    const wanted = bundled.flatMap((importer) =>
      [...(build.rewriteOf(importer)?.packages ?? []), ...valuePackagesIn(build.textOf(importer) ?? '')].map((it) => ({
        ...it,
        importer,
      })),
    );
    return tableOf(await findCopies(this.build.root, wanted, resolve), this.add);
  }

  /** Any module but the late ones and the bundler's own two. */
  codeOf(name: string): string | undefined {
    if (name === WEB_ENTRY) return `import { serve } from ${JSON.stringify(own('engines/web/worker.js'))};\nserve();`;
    if (name !== THREAD_ENTRY) return this.added.get(name);
    // A chunk of all packages is loaded by the main thread too, so nothing may start until the entry asks.
    const handlers = `require(${JSON.stringify(own('engines/threads/worker.js'))})`;
    const start = `module.exports = () => require(${this.add('piscina-worker.cjs', piscinaWorker())})(${handlers});`;
    return `import start from ${this.add('start-thread.cjs', start)};\nstart();`;
  }
}
