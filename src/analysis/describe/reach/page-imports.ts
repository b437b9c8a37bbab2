// The packages that page functions import, which travel inside the function's source.
import { posix } from 'node:path';
import type ts from 'typescript';
import { type ResolvedImport, resolveForPage } from '../../../runtime/write/source/page-bundle';
import type { PageObstacle } from '../../../runtime/write/source/page-types';
import type { Locations } from '../../locations/locations';
import { remember } from '../../memo';
import type { OperatorCall } from '../../operators/calls';
import { loaderOf } from '../../syntax/loaders';

/** An operator call, and what its closure imports. */
export type CallImports = [call: ts.Node, imports: ResolvedImport[]];

export class PageImports {
  private readonly resolved = new Map<string, ResolvedImport | PageObstacle>();
  private readonly wanted = new Map<{ site: OperatorCall }, ResolvedImport[]>();

  constructor(private readonly locations: Locations) {}

  /** Puts a module in a closure's bundle, or says why it cannot go there. */
  add(closure: { site: OperatorCall }, module: string, name: string, file: ts.SourceFile): PageObstacle | undefined {
    const { locations } = this;
    const folder = posix.dirname(locations.markedPathOf(file)).replace(/^\.$/, '');
    const imported = { module, folder, exports: [name], loader: loaderOf(file, module) };
    const found = remember(this.resolved, JSON.stringify(imported), () => resolveForPage(locations.root, imported));
    if (!('file' in found)) return found;
    remember(this.wanted, closure, () => []).push(found);
    return undefined;
  }

  list(): CallImports[] {
    return Array.from(this.wanted, ([{ site }, imports]) => [site.call, imports]);
  }
}
