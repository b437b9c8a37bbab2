// The modules through which a worker loads the bundle's packages. Each loads only when a payload names it, since
// loading a package may be set-up, or may need a DOM.
import { posix } from 'node:path';
import { Disk } from '../../../src/files/disk';
import { monorepoAround } from '../../../src/files/monorepo';
import { relativePosix } from '../../../src/files/paths';
import type { PackageImport, Rewrite } from '../../../src/plan/types';
import { quote } from '../../../src/runtime/format/quote';

export interface WantedPackage extends PackageImport {
  importer: string;
}

/** What the generated modules need to know of the project. */
export interface Project {
  readonly root: string;
  shipsCode(): boolean;
  /** Nothing, unless it is code of the project's. */
  textOf(file: string): string | undefined;
  rewriteOf(file: string): Rewrite | undefined;
  watchedFiles(): string[];
}

export interface ResolvedPackage {
  /** The same for the same copy of a module. */
  id: string;
  /** What generated code imports it by. */
  specifier: string;
}

export interface Copy extends ResolvedPackage, Pick<PackageImport, 'module' | 'loader'> {
  folders: Set<string>;
  exports: Set<string>;
}

/** Gives nothing for a package that is external or missing: the worker then looks for it on its disk. */
export type ResolvePackage = (wanted: WantedPackage) => Promise<ResolvedPackage | undefined>;

export async function findCopies(root: string, wanted: WantedPackage[], resolve: ResolvePackage): Promise<Copy[]> {
  const copies = new Map<string, Copy>();
  const disk = new Disk(root);
  const top = monorepoAround((file) => disk.read(file), root) ?? root;
  const resolved = await Promise.all(wanted.map(resolve));
  wanted.forEach(({ module, loader, export: name, importer }, index) => {
    const found = resolved[index];
    if (!found) return;
    const key = [module, loader, found.id].join('\0');
    const copy = copies.get(key) ?? { ...found, module, loader, folders: new Set(), exports: new Set() };
    copies.set(key, copy);
    copy.folders.add(posix.dirname(relativePosix(top, importer)).replace(/^\.$/, ''));
    copy.exports.add(name === '=' ? '*' : name);
  });
  return [...copies.values()];
}

/** Names each export, so that the bundler can drop the others. */
export function facadeOf({ specifier, exports }: Pick<Copy, 'specifier' | 'exports'>): string {
  const getters = [...exports].map((name) => `get ${quote(name)}() { return loaded[${quote(name)}]; }`);
  const namespace = exports.has('*') ? 'loaded' : `{ ${getters.join(', ')} }`;
  return `import * as loaded from ${JSON.stringify(specifier)};\nexport default [${namespace}];`;
}

/** `add` makes a module of some code, and gives its specifier. */
export function tableOf(copies: Copy[], add: (name: string, code: string) => string): string {
  const required = copies.filter(({ loader }) => loader === 'require');
  const loaders = required.map(({ specifier }) => `() => require(${JSON.stringify(specifier)})`);
  const rows = copies.map((copy) => {
    const load = required.includes(copy)
      ? `require: required[${required.indexOf(copy)}]`
      : `import: () => import(${add(`${copy.module.replace(/\W+/g, '-')}.mjs`, facadeOf(copy))})`;
    const [folders, exports] = [copy.folders, copy.exports].map((names) => [...names].map(quote).join(', '));
    return `  { module: ${quote(copy.module)}, folders: [${folders}], exports: [${exports}], ${load} },`;
  });
  const head = required.length > 0 ? add('required.cjs', `module.exports = [${loaders.join(', ')}];`) : undefined;
  return `${head ? `import required from ${head};\n` : ''}export const packages = [\n${rows.join('\n')}\n];`;
}
