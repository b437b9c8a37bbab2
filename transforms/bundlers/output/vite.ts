// What Vite needs beyond Rollup's part: its dev server, and builds whose chunks a worker cannot share.
import { sep } from 'node:path';
import { CONTENTS, LATE, WEB_ENTRY, WEB_START } from './modules';
import type { Project } from './package-table';
import { generatedName, RollupOutput, type GraphContext } from './rollup';

interface BundlerOptions {
  output?: object | object[];
}

export interface ViteBuildOptions {
  lib?: unknown;
  rollupOptions?: BundlerOptions;
  rolldownOptions?: BundlerOptions;
}

/** What the dev server bundles ahead. Those of a later round would get a second copy of the runtime, and a reload. */
export const BROWSER_ENTRIES = ['enclose-ts', 'enclose-ts/marks', 'enclose-ts/web', 'enclose-ts/web/worker'];

const PRELOAD_HELPER = '\0vite/preload-helper.js';
const DEV_PAGE = 'page.mjs';
const DEV_BUNDLE = 'bundle.mjs';

/** A chunk that the user put together may hold code that needs a DOM, and only ES modules load each other. */
export function canShareChunks({ lib, rollupOptions, rolldownOptions }: ViteBuildOptions): boolean {
  const outputs = [rollupOptions?.output, rolldownOptions?.output].flat() as (Record<string, unknown> | undefined)[];
  const isArranged = ({
    manualChunks,
    advancedChunks,
    codeSplitting,
    format = 'es',
    inlineDynamicImports,
  }: Record<string, unknown> = {}): boolean =>
    !!(manualChunks || advancedChunks || inlineDynamicImports) ||
    (codeSplitting ?? true) !== true ||
    !/^(?:esm?|module)$/.test(String(format));
  return !lib && !outputs.some(isArranged);
}

/** Vite makes the worker from this, in a build of its own or on the dev server. */
const START_BY_VITE = `export const startWorker = () => new Worker(new URL("./${WEB_ENTRY}", import.meta.url), { type: "module" });`;

export class ViteOutput extends RollupOutput {
  private readonly ofPage = new Map<string | undefined, Promise<string>>();

  constructor(
    build: Project,
    private readonly sharesChunks: boolean,
  ) {
    super(build);
  }

  protected override async startWeb(context: GraphContext): Promise<string> {
    if (this.sharesChunks) return super.startWeb(context);
    for (const name of LATE) this.ofPage.set(name, this.late(context, name));
    await Promise.all(this.ofPage.values());
    return START_BY_VITE;
  }

  /** For the worker's own build, which has none of the project's files. */
  loadInWorker(context: GraphContext, id: string): Promise<string> | string | null {
    if (generatedName(id) !== WEB_START) return this.ofPage.get(generatedName(id)) ?? this.load(context, id);
    return 'export const startWorker = () => new Worker(location.href, { type: "module" });';
  }

  /** Vite preloads a chunk's dependencies through the document, which a worker lacks. */
  guardPreloading(code: string, id: string): { code: string; map: null } | null {
    if (id !== PRELOAD_HELPER) return null;
    return {
      code: code
        .replace(/\bdeps\.length > 0/, '$& && typeof document !== "undefined"')
        .replace('window.dispatchEvent', 'globalThis.dispatchEvent'),
      map: null,
    };
  }
}

/** The dev server has no list of a page's files, but it loads a package only when a payload names it. */
export class ViteDevOutput extends RollupOutput {
  private served?: string;

  /** The runtime is bundled before any plugin sees it, so a module of the page tells it what we have. */
  get pageImport(): string {
    return `\nimport ${JSON.stringify(this.idOf(DEV_PAGE))};\n`;
  }

  override load(context: GraphContext, id: string): Promise<string> | string | null {
    const link = (name: string): string => JSON.stringify(this.idOf(name));
    switch (generatedName(id)) {
      case undefined:
        return null;
      case WEB_START:
        return START_BY_VITE;
      case WEB_ENTRY:
        return `import ${link(DEV_BUNDLE)};\nimport { serve } from "enclose-ts/web/worker";\nserve();`;
      case DEV_PAGE:
        return `import ${link(DEV_BUNDLE)};\nimport { startWorker } from ${link(WEB_START)};
globalThis[Symbol.for("enclose-ts.start-worker.1")] = startWorker;`;
      case DEV_BUNDLE:
        return `import * as contents from ${link(CONTENTS)};
Object.assign((globalThis[Symbol.for("enclose-ts.bundle.1")] ??= {}), contents);`;
      default:
        return super.load(context, id);
    }
  }

  /** The next edit may need any part of the runtime. */
  protected override trimmed(): undefined {
    return undefined;
  }

  private list(): Promise<string> {
    return this.modules.lateCodeOf(CONTENTS, {
      files: async () => this.build.watchedFiles().slice(),
      // Resolving a package makes the server bundle it, and this one may be for Node only. A page has no `require`.
      resolve: async (wanted) =>
        wanted.loader === 'import'
          ? this.resolved(wanted, wanted.importer.slice(0, wanted.importer.lastIndexOf(sep)))
          : undefined,
    });
  }

  protected override async late(): Promise<string> {
    return (this.served = await this.list());
  }

  /** The id of the list of packages, if a page has one that an edit has outdated. */
  async staleModule(): Promise<string | undefined> {
    return this.served !== undefined && this.served !== (await this.list()) ? this.idOf(CONTENTS) : undefined;
  }
}
