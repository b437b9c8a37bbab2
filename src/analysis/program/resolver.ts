import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { remember } from '../memo';
import { type Configurations, resolutionOptions } from './compiler-options';
import type { Resolution, Workspaces } from './workspaces';

export const OWN_PACKAGE = 'enclose-ts';

export type { Resolution };

const PACKAGE_SPECIFIER = /^(?:@[\w.-]+\/)?\w[\w.-]*(?:\/|$)/;
const DECLARATION = /\.d\.([cm]?)ts$/;

export const packageNameOf = (specifier: string): string =>
  specifier
    .replace(/^node:/, '')
    .split('/', specifier.startsWith('@') ? 2 : 1)
    .join('/');

/** Tells the project's own files from packages. */
export class Resolver {
  private readonly resolutions = new Map<string, Resolution>();
  private readonly caches = new Map<ts.CompilerOptions, [ts.CompilerOptions, ts.ModuleResolutionCache]>();

  constructor(
    private readonly root: string,
    private readonly configurations: Configurations,
    private readonly host: ts.ModuleResolutionHost,
    private readonly workspaces: Workspaces,
  ) {}

  resolve(specifier: string, importer: string): Resolution {
    const folder = path.dirname(importer);
    const isFromDeclaration = DECLARATION.test(importer);
    return remember(this.resolutions, `${folder}\0${specifier}\0${isFromDeclaration}`, () => {
      if (isBuiltin(specifier)) return { importable: true };
      const user = this.isInstalled(importer) ? this.configurations.main : this.configurations.in(folder);
      const [options, cache] = remember(this.caches, user, () => {
        const options = resolutionOptions(user);
        return [options, ts.createModuleResolutionCache(this.root, (name) => name, options)];
      });
      const lookUp = (name: string | undefined): ts.ResolvedModuleFull | undefined =>
        name === undefined ? undefined : ts.resolveModuleName(name, importer, options, this.host, cache).resolvedModule;
      const found = (isFromDeclaration ? undefined : lookUp(this.compiledFrom(specifier, folder))) ?? lookUp(specifier);
      // Hosts know a file by its real path, which TypeScript finds only for packages.
      const types = found && {
        ...found,
        resolvedFileName: this.host.realpath!(found.resolvedFileName).replaceAll(path.sep, '/'),
      };
      if (isFromDeclaration) return { types, importable: false };
      return this.workspaces.resolve(specifier, importer, options, this.classify(specifier, types));
    });
  }

  /** Whether a file belongs to an installed package. The project itself may stand within a `node_modules` folder. */
  isInstalled(file: string): boolean {
    return path.relative(this.root, file).split(path.sep).includes('node_modules');
  }

  /** A referenced project's `../lib/out/a` is compiled from `../lib/src/a`, and the marks must go there. */
  private compiledFrom(specifier: string, folder: string): string | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const target = path.resolve(folder, specifier);
    const { outDir, rootDir, configFilePath } = this.configurations.in(path.dirname(target));
    if (!outDir || path.relative(outDir, target).startsWith('..')) return undefined;
    return path.join(rootDir ?? path.dirname(configFilePath as string), path.relative(outDir, target));
  }

  private classify(specifier: string, types: ts.ResolvedModuleFull | undefined): Resolution {
    const isBare = PACKAGE_SPECIFIER.test(specifier) || specifier.startsWith('node:');
    if (!types) return { importable: isBare };
    const file = types.resolvedFileName;
    if (packageNameOf(specifier) === OWN_PACKAGE || this.isInstalled(file)) return { types, importable: isBare };
    const importable = isBare && !!types.isExternalLibraryImport;
    if (!DECLARATION.test(file)) {
      return { types: { ...types, isExternalLibraryImport: false }, source: file, importable };
    }
    // A built workspace is a package like any other. Beside the project's own declarations stands the code that they describe.
    const code = file.replace(DECLARATION, '.$1js');
    if (isBare && (importable || !this.host.fileExists(code))) return { types, importable: true };
    if (!this.host.fileExists(code)) return { types, importable };
    return { types: { resolvedFileName: code, extension: path.extname(code) }, source: code, importable };
  }
}
