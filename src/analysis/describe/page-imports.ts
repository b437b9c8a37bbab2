// The packages that page functions import, bundled so that they can travel inside the function's source.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import {
  bundleForPage,
  mergeImports,
  resolveForPage,
  type ResolvedImport,
} from '../../runtime/write/source/page-bundle';
import type { PageBundle, PageObstacle } from '../../runtime/write/source/page-types';
import type { Codebase } from '../codebase';
import { memoize, remember } from '../memo';
import { loaderOf } from '../syntax/loaders';
import { isAccess, unwrap } from '../syntax/nodes';
import type { Reach, Value } from './reach';

const stateOf = memoize<
  Codebase,
  {
    resolved: Map<string, ResolvedImport | PageObstacle>;
    wanted: Map<Reach, ResolvedImport[]>;
  }
>(() => ({ resolved: new Map(), wanted: new Map() }));

/** The export that a value is, or is a member of, and an expression that names it. */
function exportOf(codebase: Codebase, { site, origin, declaration }: Value): [name: string, at: ts.Node] {
  for (const start of [site, origin, declaration]) {
    for (let node = start && ts.isExpression(start) ? unwrap(start) : undefined; node;) {
      const target = codebase.modules.targetOfExpression(node);
      if (target?.kind === 'package') return [target.export, node];
      node = isAccess(node) ? unwrap(node.expression) : undefined;
    }
  }
  return ['*', site];
}

/** Puts a module in the closure's bundle, or says why it cannot go there. */
export function addToPage(reach: Reach, module: string, name: string, file: ts.SourceFile): PageObstacle | undefined {
  const { codebase } = reach;
  const { resolved, wanted } = stateOf(codebase);
  const folder = posix.dirname(codebase.markedPathOf(file)).replace(/^\.$/, '');
  const imported = { module, folder, exports: [name], loader: loaderOf(file, module) };
  const found = remember(resolved, JSON.stringify(imported), () => resolveForPage(codebase.root, imported));
  if (!('file' in found)) return found;
  remember(wanted, reach, () => []).push(found);
  return undefined;
}

/** `true` if there is no telling more than that the other side has no loader. */
export function importIntoPage(reach: Reach, value: Value, module: string): PageObstacle | true | undefined {
  const { as, endsAsSource } = reach.site.operator;
  // A package's function that is itself the closure goes to the engine as it is.
  if (isBuiltin(module) || !(as === 'source' || endsAsSource) || reach.code.size === 0) return true;
  const [name, at] = exportOf(reach.codebase, value);
  return addToPage(reach, module, name, at.getSourceFile());
}

/** Each closure's bundle, with its operator call. Call it once the closures are described. */
export function pageBundlesOf(codebase: Codebase): [call: ts.Node, bundle: PageBundle][] {
  const bundles = new Map<string, PageBundle>();
  return Array.from(stateOf(codebase).wanted, ([reach, wanted]) => {
    const imports = mergeImports(wanted);
    return [reach.site.call, remember(bundles, JSON.stringify(imports), () => bundleForPage(codebase.root, imports))];
  });
}
