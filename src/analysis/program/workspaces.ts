// Packages that are linked into node_modules. One is project code if the code that runs will have marks.
import path from 'node:path';
import ts from 'typescript';
import { ancestors, isInstalled, isWithin } from '../../files/paths';
import { packageOf, SPECIFIER } from '../../files/specifiers';
import { isDeclaration, isJavaScript } from '../../files/kinds';
import { type Member, memberAt, monorepoAround } from '../../files/monorepo';
import { walk } from '../../files/walk';
import type { AnalysisInput } from '../../plan/types';
import { once, remember } from '../memo';
import type { Configurations } from './compiler-options';
import { sourceOfOutput } from './outputs';

export interface Resolution {
  /** What the checker should read. */
  types?: ts.ResolvedModuleFull;
  /** The project's own source, which travels by value. */
  source?: string;
  /** The worker can import it by this specifier. A workspace has both this and a source. */
  importable: boolean;
  /** What runs is the output of the workspace's own build of that source. */
  isBuilt?: true;
}

interface Link {
  /** In node_modules. */
  path: string;
  /** The package's real folder. */
  home: string;
}

/** A bundle may hold the marks' own code, with the name of their store. */
const HAS_MARKS = /enclose-ts[/.]marks/;

const posix = (file: string): string => file.replaceAll(path.sep, '/');

const moduleAt = (file: string, isExternalLibraryImport: boolean): ts.ResolvedModuleFull => ({
  resolvedFileName: file,
  extension: path.extname(file),
  isExternalLibraryImport,
});

const listsPlugin = ({ plugins }: ts.CompilerOptions): boolean => JSON.stringify(plugins ?? []).includes('enclose-ts');

export class Workspaces {
  private readonly packages = new Map<string, Member | undefined>();
  private readonly links = new Map<string, Link | undefined>();
  private readonly entries = new Map<string, string | undefined>();
  private readonly verdicts = new Map<string, boolean>();
  private readonly monorepo = once(() => monorepoAround(this.host.readFile, this.input.root));

  constructor(
    private readonly input: Pick<AnalysisInput, 'root' | 'sources' | 'packages'>,
    private readonly configurations: Configurations,
    private readonly host: ts.ModuleResolutionHost,
  ) {}

  /** Corrects what TypeScript found through a package.json: it goes by declarations, and by what is built already. */
  resolve(specifier: string, importer: string, options: ts.CompilerOptions, found: Resolution): Resolution {
    if (!/^[#@\w]/.test(specifier) || path.isAbsolute(specifier)) return found;
    const name = packageOf(specifier);
    const file = found.types?.resolvedFileName;
    if (name === 'enclose-ts' || (file && isInstalled(this.input.root, file))) return found;
    const folder = posix(path.dirname(importer));
    const own = remember(this.packages, folder, () => this.packageAround(folder));
    if (own && (specifier.startsWith('#') || own.name === name)) {
      const entry = this.entryOf(specifier, importer, { path: own.folder, home: own.folder }, options);
      const source = entry && this.sourceOf(own.folder, entry);
      return source ? { types: moduleAt(source, false), source, importable: false } : found;
    }
    const link = this.linkTo(name, folder);
    if (!link || (file && !isWithin(link.home, file))) return found;
    // Whether `paths` hold at run time too is up to the host.
    if (found.source && !found.importable) return { ...found, importable: true };

    const entry = this.entryOf(specifier, importer, link, options);
    if (!entry || !isJavaScript(entry)) return found;
    const typed = file && !isDeclaration(file) && !isJavaScript(file) ? file : undefined;
    const source = typed ?? this.sourceOf(link.home, entry);
    const isNamed = Object.hasOwn(this.input.packages ?? {}, name);
    if (source && !isNamed && this.isProjectCode(link.home, entry, source, importer)) {
      return { types: moduleAt(source, false), source, importable: true, isBuilt: true };
    }
    if (!source && !isNamed) return found;
    return { types: moduleAt(file && !isJavaScript(file) ? file : (source ?? entry), true), importable: true };
  }

  private packageAround(folder: string): Member | undefined {
    const home = ancestors(folder).find((it) => this.host.fileExists(`${it}/package.json`));
    return home === undefined ? undefined : memberAt(this.host.readFile, home);
  }

  private linkTo(name: string, folder: string): Link | undefined {
    return remember(this.links, `${folder}\0${name}`, () => {
      const link = path.posix.join(folder, 'node_modules', name);
      const parent = path.posix.dirname(folder);
      if (!ts.sys.directoryExists(link)) return parent === folder ? undefined : this.linkTo(name, parent);
      const home = posix(this.host.realpath!(link));
      return isInstalled(this.input.root, home) ? undefined : { path: link, home };
    });
  }

  private sourceOf(home: string, output: string): string | undefined {
    const beside = output.replace(/js$/, 'ts');
    if (beside !== output && this.host.fileExists(beside)) return beside;
    return sourceOfOutput(home, output, this.configurations.in(home), this.host.fileExists);
  }

  /** The file that Node will load, once the package is built. */
  private entryOf(specifier: string, importer: string, link: Link, usual: ts.CompilerOptions): string | undefined {
    return remember(this.entries, `${link.home}\0${specifier}\0${usual.customConditions}`, () => {
      const real = (file: string): string => link.home + file.slice(link.path.length);
      const isInside = (file: string): boolean => file.startsWith(`${link.path}/`);
      const manifest = this.host.readFile(`${link.home}/package.json`) ?? '';
      // TypeScript would take `index.ts` for the `index.js` that is compiled beside it.
      const isShadow = (file: string): boolean =>
        /\.[cm]?ts$/.test(file) &&
        !manifest.includes(`${path.basename(file)}"`) &&
        this.host.fileExists(file.replace(/ts$/, 'js'));
      const willExist = (file: string): boolean =>
        this.host.fileExists(file)
          ? !isShadow(file)
          : isJavaScript(file) && !!this.sourceOf(link.home, file) && !this.host.fileExists(file.replace(/js$/, 'ts'));
      const host: ts.ModuleResolutionHost = {
        fileExists: (file) => (isInside(file) ? willExist(real(file)) : this.host.fileExists(file)),
        directoryExists: (folder) => isInside(folder) || ts.sys.directoryExists(folder),
        readFile: (file) => this.host.readFile(isInside(file) ? real(file) : file),
      };
      const options = { ...usual, paths: undefined, baseUrl: undefined, noDtsResolution: true, preserveSymlinks: true };
      const file = ts.resolveModuleName(specifier, importer, options, host).resolvedModule?.resolvedFileName;
      return file !== undefined && isInside(file) ? real(file) : undefined;
    });
  }

  private isProjectCode(home: string, entry: string, source: string, importer: string): boolean {
    const { root, sources } = this.input;
    if (isWithin(home, root)) return true;
    const hasPlugin = listsPlugin(this.configurations.in(home));
    const isLeftOut = !hasPlugin && listsPlugin(this.configurations.in(path.dirname(importer)));
    if (sources.has(source) && !isLeftOut) return true;
    // Only within a monorepo does a package's build know who uses it.
    const monorepo = this.monorepo();
    if (monorepo === undefined || !isWithin(monorepo, home)) return false;
    if (this.host.readFile(entry) !== undefined) return this.outputUsesUs(home, entry);
    return hasPlugin || !!memberAt(this.host.readFile, home)?.dependencies.includes('enclose-ts');
  }

  /** Whether the output has marks, or may hand a closure on to an operator. A tsconfig does not tell if `tsc` built it. */
  private outputUsesUs(home: string, entry: string): boolean {
    const folder = ancestors(entry).find((it) => path.posix.dirname(it) === home && it !== entry) ?? home;
    const known = this.verdicts.get(folder);
    if (known !== undefined) return known;
    this.verdicts.set(folder, false);
    const leadsToUs = (specifier: string, file: string): boolean => {
      if (packageOf(specifier) === 'enclose-ts') return true;
      const link = /^[@\w]/.test(specifier) ? this.linkTo(packageOf(specifier), home) : undefined;
      const next = link && this.entryOf(specifier, file, link, { moduleResolution: ts.ModuleResolutionKind.Bundler });
      return !!next && this.outputUsesUs(link.home, next);
    };
    const verdict = walk(folder, () => true).some(({ path: file }) => {
      const text = isJavaScript(file) ? (this.host.readFile(posix(file)) ?? '') : '';
      return HAS_MARKS.test(text) || [...text.matchAll(SPECIFIER)].some(([, it]) => leadsToUs(it, posix(file)));
    });
    this.verdicts.set(folder, verdict);
    return verdict;
  }
}
