// Loads packages on the worker, from the user's root and not from where this package is installed.
import { bundle } from '../find/references/bundle';
import { EncloseError } from '../common/error';
import { types } from '../platform';
import { bundledPackage } from '../find/references/bundled';
import { defaultRoot, foldersFor, importModule, requireFrom, requireModule } from '../find/references/installed';
import { rememberLoaded } from '../find/references/packages';
import { remember, type Loader } from '../find/references/table';

/** A value in an array, so that an export with a `then` method is not taken for a promise. */
type Found = [value: unknown];
type Exports = Record<string, unknown> & { default?: Exports };

const asNamespace = (loaded: Exports): object =>
  Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(loaded), default: { value: loaded, enumerable: true } },
  );

/** Takes an export as the sender's toolchain did. `toSource` has the same rules for what `require` returns. */
function pick(loaded: Exports, exported: string, isImported: boolean): unknown {
  const isNamespace = types.isModuleNamespaceObject(loaded);
  if (exported === '=') return isImported && 'default' in loaded ? loaded.default : loaded;
  if (exported === '*') return isNamespace || loaded?.__esModule ? loaded : asNamespace(loaded);
  if (exported !== 'default') {
    return isImported && !(exported in loaded) ? loaded.default?.[exported] : loaded[exported];
  }
  const inner = isImported ? loaded.default : loaded;
  return inner?.__esModule || (isNamespace && !isImported) ? inner?.default : inner;
}

function unavailable(module: string, folders: string[], cause: unknown): EncloseError {
  const missing = folders.length > 0 ? `cannot be found from ${folders.join(' or ')}` : 'is not in this bundle';
  const problem = cause ? `failed to load: ${(cause as Error).message}` : missing;
  const fix =
    folders.length > 0
      ? "install it where the worker runs, or pass the folder that has it as unpack's `root`."
      : 'use a package that runs in a Web Worker, name it in an import, and build with enclose-ts/unplugin.';
  const message = `The shipped code needs the package '${module}', which ${problem}.\nFix: ${fix}`;
  return new EncloseError('unavailable-import', message, cause ? { cause } : {});
}

const MAX_REMEMBERED = 10_000;
const loadedExports = new Map<string, Found>();

/** Set-up may give an export another value, as `formatDefaultLocale` does to d3's `format`. */
export const forgetExports = (): void => loadedExports.clear();

export function importExport(location: string[], root: string | undefined): Found | Promise<Found> {
  const [module, loader, exported, folder] = location;
  const key = `${root ?? defaultRoot()}\n${location.join('\n')}`;
  const known = loadedExports.get(key);
  if (known) return known;
  const folders = foldersFor(module, folder, root);
  const bundled = bundledPackage(location);
  const take = ([loaded]: Found, isImported: boolean): Found => {
    // A bundler's namespace has no mark by which `pick` could know it.
    const found: Found = [bundled?.import && exported === '*' ? loaded : pick(loaded as Exports, exported, isImported)];
    rememberLoaded(found[0], { kind: 'import', module, exported, folder, loader: isImported ? 'import' : 'require' });
    if (loadedExports.size < MAX_REMEMBERED) loadedExports.set(key, found);
    return found;
  };

  if (bundled) {
    const load = async (): Promise<Found> =>
      bundled.import ? (await bundled.import()).default : [bundled.require?.()];
    return load().then(
      (loaded) => take(loaded, !!bundled.import),
      (error: unknown) => Promise.reject(unavailable(module, folders, error)),
    );
  }

  // The sender's way first. The other one serves a package that has only that form here, and jest, which cannot import.
  let failure: unknown;
  const tryRequire = (): Found | undefined => {
    try {
      const loaded = requireModule(module, folders);
      return loaded && take(loaded, false);
    } catch (error) {
      failure ??= error;
      return undefined;
    }
  };
  const tryImport = async (): Promise<Found> => {
    const loaded = await importModule(module, folders).catch((error: unknown) => {
      if (!/^ERR_VM_DYNAMIC_IMPORT/.test(String((error as { code?: string })?.code))) failure ??= error;
    });
    const found = loaded ? take(loaded, true) : loader === 'import' && tryRequire();
    if (!found) throw unavailable(module, folders, failure);
    return found;
  };
  return (loader === 'require' && tryRequire()) || tryImport();
}

function createRequire(folder: string, root: string | undefined): object {
  const installed = requireFrom(foldersFor('', folder, root)[0]);
  if (!bundle.packages.some((copy) => copy.require)) return installed;
  const load = (module: string): unknown =>
    (bundledPackage([module, 'require', '=', folder])?.require ?? (() => installed(module)))();
  return Object.assign(load, installed);
}

/** What shipped code has in place of its module's `require` or `import()`. */
export function createLoader(loader: Loader, folder: string, root: string | undefined): object {
  const dynamicImport = async (module: unknown, options?: ImportCallOptions): Promise<unknown> => {
    const bundled = bundledPackage([String(module), 'import', '*', folder]);
    if (bundled?.import) return (await bundled.import()).default[0];
    const folders = foldersFor(String(module), folder, root);
    const required = loader === 'lowered-import' && requireModule(String(module), folders);
    if (required) return pick(required[0] as Exports, '*', false);
    const loaded = await importModule(String(module), folders, options);
    if (!loaded) throw Object.assign(unavailable(String(module), folders, undefined), { code: 'ERR_MODULE_NOT_FOUND' });
    return loaded[0];
  };
  const load = loader === 'require' ? createRequire(folder, root) : dynamicImport;
  remember(load, { kind: 'loader', loader, folder });
  return load;
}
