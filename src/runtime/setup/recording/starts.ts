// Where a site's path starts, and whether a value that it wrapped is the one that the path leads to.
import type { PackageExport } from '../../format/definition';
import type { SetupSite } from '../../format/setup-site';
import { isObject, store } from '../../marking/store';
import { warnOf } from './entries';
import { MAX_SEARCHED, pathWithin } from './inside';

/** What the project's `import()` of each module gave. */
export const lazyImports = new Map<string, unknown>();

type Read = () => unknown;

/** Each holds until more has been imported. A helper that is marked may be called in a hot loop. */
const readers = new WeakMap<PackageExport, { imports: number; reads: Read[] }>();

/** Each file may have its own copy of a module's namespace. */
function readersOf(from: PackageExport): Read[] {
  const known = readers.get(from);
  if (known?.imports === store.imports.length) return known.reads;
  const [exact, required]: Read[][] = [[], []];
  const isWholeModule = from.export === 'default' || from.export === '*';
  for (const { module, exported, read } of store.imports) {
    if (module !== from.module) continue;
    if (exported === from.export) exact.push(read);
    else if (exported === '=') required.push(isWholeModule ? read : () => Reflect.get(read() as object, from.export));
  }
  const reads = [...exact, ...required];
  readers.set(from, { imports: store.imports.length, reads });
  return reads;
}

function startsOf({ from, isLazy }: SetupSite): unknown[] {
  if (!from) return [globalThis];
  if (isLazy) return [lazyImports.get(from.module)];
  const starts: unknown[] = [];
  for (const read of readersOf(from)) {
    try {
      starts.push(read());
    } catch {
      // Its module has not run yet.
    }
  }
  return starts;
}

/** Gives nothing unless the project is known to have imported it. */
export const startOf = (site: SetupSite): unknown => startsOf(site)[0];

const memberOf = (owner: unknown, key: string): unknown => (isObject(owner) ? Reflect.get(owner, key) : undefined);

/** The journal tells sites apart by identity. */
const sitesInside = new WeakMap<SetupSite, Map<string, SetupSite>>();

function siteAt(site: SetupSite, path: string[]): SetupSite {
  const sites = sitesInside.get(site) ?? new Map<string, SetupSite>();
  sitesInside.set(site, sites);
  const name = path.join('\0');
  if (!sites.has(name)) sites.set(name, { ...site, keys: [...site.keys, ...path] });
  return sites.get(name)!;
}

/** The site, with the keys that lead to this value. Nothing, if the value is not the package's or the global's. */
export function siteFor(value: object, site: SetupSite): SetupSite | undefined {
  if (!site.uncertain) return site;
  for (const start of startsOf(site)) {
    const end = site.keys.reduce(memberOf, start);
    if (value === end) return site;
    const path = site.isInside && pathWithin(end, value);
    if (path) return siteAt(site, path);
    if (path === null) warnOf(site, `it may write into one of more than ${MAX_SEARCHED} objects`);
  }
  return undefined;
}
