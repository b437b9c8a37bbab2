// The packages of source that runs where there is no module loader. They travel inside it, as one bundle.
import { EncloseError } from '../../common/error';
import { pageBundleTexts } from '../../marking/page-bundles';
import { parseDefinition } from '../../marking/parse';
import { isBuiltin } from '../../platform';
import { defaultRoot } from '../../find/references/installed';
import type * as Bundler from './page-bundle';
import { wordObstacle } from './page-obstacle';
import type { PageBundle, PageObstacle } from './page-types';

/** The arguments of an import node. */
type Location = readonly string[];

const bundler = (): typeof Bundler => require('./page-bundle') as typeof Bundler;

const pageBundles = (): PageBundle[] => Array.from(pageBundleTexts(), (text) => parseDefinition<PageBundle>(text));

function indexIn({ imports }: PageBundle, [module, , exported, folder]: Location): number {
  const holds = ({ module: name, exports }: PageBundle['imports'][number]): boolean =>
    name === module && ['*', exported === '=' ? 'default' : exported].some((it) => exports.includes(it));
  const own = imports.findIndex((it) => holds(it) && it.folder === folder);
  return own >= 0 ? own : imports.findIndex(holds);
}

const resolved = new Map<string, ReturnType<typeof Bundler.resolveForPage>>();

function resolveOnSender(location: Location): ReturnType<typeof Bundler.resolveForPage> {
  const [module, loader, exported, folder] = location;
  const wanted = { module, folder, exports: [exported], loader: loader as 'import' | 'require' };
  const found = resolved.get(location.join('\0')) ?? bundler().resolveForPage(defaultRoot(), wanted);
  resolved.set(location.join('\0'), found);
  return found;
}

const ON_THE_SENDER = 'use it on the sender, and capture the result';

/** For `WalkOptions`. A member that no shipped code names is left behind rather than bring a package along. */
export function whyNotInPage(location: Location, isNeeded: boolean): [reason: string, fix: string] | undefined {
  const [module] = location;
  if (isBuiltin(module) || !isNeeded) return ['the other side cannot import modules', `${ON_THE_SENDER}.`];
  if (pageBundles().some((bundle) => indexIn(bundle, location) >= 0)) return undefined;
  const found = resolveOnSender(location);
  if ('file' in found) return undefined;
  const { reason, fix = ON_THE_SENDER } = wordObstacle(module, found);
  return [reason, `${fix}.`];
}

function unavailable(module: string, obstacle: PageObstacle): EncloseError {
  const { reason, fix = ON_THE_SENDER } = wordObstacle(module, obstacle);
  return new EncloseError(
    'unavailable-import',
    `The function needs the package '${module}', and ${reason}.\nFix: ${fix}.`,
  );
}

const madeHere: PageBundle[] = [];

/** The smallest that has them all, of those that were made for the same folders if there are any. */
export function bundleFor(locations: Location[]): PageBundle {
  const strays = (bundle: PageBundle): number =>
    locations.filter((it) => it[3] !== '' && bundle.imports[indexIn(bundle, it)].folder !== it[3]).length;
  const [best] = [...pageBundles(), ...madeHere]
    .filter((bundle) => locations.every((location) => indexIn(bundle, location) >= 0))
    .sort((a, b) => strays(a) - strays(b) || a.code.length - b.code.length);
  if (best) return best;
  const imports: Bundler.ResolvedImport[] = [];
  for (const location of locations) {
    const found = resolveOnSender(location);
    if (!('file' in found)) throw unavailable(location[0], found);
    imports.push(found);
  }
  madeHere.push(bundler().bundleForPage(defaultRoot(), bundler().mergeImports(imports)));
  return madeHere[madeHere.length - 1];
}

/** Which of the bundle's loaders gives an import, and the name that it has there. */
export function placeIn(bundle: PageBundle, location: Location): [index: number, exported: string] {
  const index = indexIn(bundle, location);
  // The sender's default import gave it the whole of a CommonJS copy, and the page has the ES module.
  const isDefault = location[2] === '=' && bundle.imports[index].loader === 'import';
  return [index, isDefault ? 'default' : location[2]];
}
