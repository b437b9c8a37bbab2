// Wraps each site, so that it enters the journal when it runs.
import ts from 'typescript';
import { DEFINITION_VERSION, type PackageExport } from '../../runtime/format/definition';
import type { SetupSite } from '../../runtime/format/setup-site';
import { jsonLiteral } from '../code/literals';
import { printExpression } from '../code/print';
import type { Locations } from '../locations/locations';
import type { Modules } from '../program/modules';
import { decoratorsIn } from '../setup/decorators';
import { filesAfter } from '../setup/loads';
import type { Setup, Site } from '../setup/sites';
import { type Wrapping, wrappingOf } from '../setup/wrapping';
import { isFunctionNode, unwrap } from '../syntax/nodes';
import type { FileEdits } from './file-edits';
import { receiverArgument } from './members';

/** Set-up's edits, which go outside the other wraps of an expression, or inside them. */
export type SetupEdits = Record<'outer' | 'inner', (editsAt: (node: ts.Node) => FileEdits) => void> & {
  /** What a worker imports because of them. */
  imports: [ts.Node, PackageExport][];
};

function importsOf({ node, mark }: Site): SetupEdits['imports'] {
  if (mark && 'start' in mark) return mark.start.from ? [[node, mark.start.from]] : [];
  const modules = mark && !mark.load.computed ? [mark.host, mark.load.module] : [];
  return modules.flatMap((module): SetupEdits['imports'] => (module ? [[node, { module, export: '*' }]] : []));
}

export function setupEdits(
  program: ts.Program,
  modules: Modules,
  locations: Locations,
  { sites, classes, callbacks }: Setup,
): SetupEdits {
  const filesWithSites = new Set(sites.map(({ node }) => node.getSourceFile()));

  function literalOf(
    site: Site,
    details: Pick<SetupSite, 'from' | 'keys' | 'uncertain' | 'isInside' | 'through' | 'isLazy' | 'precedes' | 'host'>,
  ): string {
    const { node, label, subject, users, global, mark } = site;
    const { kind, moves, guessed } = mark!;
    const written: SetupSite = {
      at: locations.positionOf(node),
      label,
      kind,
      moves,
      ...details,
      guessed,
      ...(!global && subject && { subject, users: [...new Set([subject, ...users])] }),
      ...(global && { users }),
      ...(site.isQuiet && { quiet: true }),
    };
    return jsonLiteral({ v: DEFINITION_VERSION, ...written });
  }

  function markLoad(edits: FileEdits, site: Site): void {
    if (!site.mark || !('load' in site.mark)) return;
    const { node, module, computed } = site.mark.load;
    const later = ts.isImportDeclaration(node)
      ? filesAfter(program, modules, node).filter((it) => filesWithSites.has(it))
      : [];
    const precedes = later.length > 0 ? later.map(locations.markedPathOf).sort() : undefined;
    const literal = literalOf(site, { from: { module, export: '*' }, keys: [], precedes, host: site.mark.host });
    if (ts.isImportDeclaration(node)) edits.following(node, `${edits.marks}.loaded(null, ${literal});`);
    else edits.wrap(node, 'loaded(', `, ${literal}${computed ? `, ${printExpression(computed.expression)}` : ''})`);
  }

  function markStart(edits: FileEdits, site: Site, isInner: boolean): void {
    if (!site.mark || !('start' in site.mark)) return;
    const {
      start: { from, keys, uncertain, isInside, loadedBy },
      isBare,
      givesTarget,
    } = site.mark;
    const { node, through } = wrappingOf(site.mark.start) ?? (site.mark.start as Wrapping);
    if (givesTarget && isInner) edits.wrap(site.node, 'written(', ')');
    if (isInner !== (!isBare && !ts.isCallExpression(node))) return;
    edits.wrap(
      isBare ? site.node : node,
      isBare ? 'assigned(' : 'setup(',
      `, ${literalOf(site, { from, keys, uncertain, isInside, through, isLazy: loadedBy && true })})`,
    );
  }

  const marked = sites.filter(({ mark }) => mark);
  const lazyImports = new Set(marked.flatMap(({ mark }) => ('start' in mark! && mark.start.loadedBy) || []));
  return {
    imports: marked.flatMap(importsOf),
    outer(editsAt) {
      for (const unit of callbacks) {
        if (!isFunctionNode(unit)) continue;
        const edits = editsAt(unit);
        if (ts.isBlock(unit.body!)) edits.statement(unit.body, `${edits.marks}.ran();`);
        else edits.wrap(unwrap(unit.body!), 'ran(', ')');
      }
      for (const type of classes) {
        for (const { expression } of decoratorsIn(type)) {
          editsAt(type).wrap(
            unwrap(expression),
            'decorating(',
            `${receiverArgument(unwrap(expression))}, ${JSON.stringify(locations.positionOf(type))})`,
          );
        }
      }
      for (const site of marked) markLoad(editsAt(site.node), site);
      for (const site of marked) markStart(editsAt(site.node), site, false);
    },
    inner(editsAt) {
      for (const site of marked) markStart(editsAt(site.node), site, true);
      for (const call of lazyImports) editsAt(call).wrap(call, 'loading(', `, ${printExpression(call.arguments[0])})`);
    },
  };
}
