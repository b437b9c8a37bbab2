// Wraps each site, so that it enters the journal when it runs.
import ts from 'typescript';
import { DEFINITION_VERSION } from '../../runtime/format/definition';
import type { SetupSite } from '../../runtime/format/setup-site';
import { printExpression } from '../code/print';
import type { Codebase } from '../codebase';
import { jsonLiteral } from '../edits/definitions';
import type { FileEdits } from '../edits/file-edits';
import { receiverArgument } from '../edits/members';
import type { ExtraEdits } from '../edits/plan-rewrites';
import { isFunctionNode, unwrap } from '../syntax/nodes';
import { decoratorsIn } from './decorators';
import { filesAfter } from './loads';
import type { Setup, Site } from './sites';

function importsOf({ node, mark }: Site): ExtraEdits['imports'] {
  if (mark && 'start' in mark) return mark.start.from ? [[node, mark.start.from]] : [];
  const modules = mark && !mark.load.computed ? [mark.host, mark.load.module] : [];
  return modules.flatMap((module): ExtraEdits['imports'] => (module ? [[node, { module, export: '*' }]] : []));
}

export function setupEdits(
  codebase: Codebase,
  { sites, classes, callbacks }: Setup,
  isQuiet: (site: Site) => boolean,
): ExtraEdits {
  const filesWithSites = new Set(sites.map(({ node }) => node.getSourceFile()));

  function literalOf(
    site: Site,
    details: Pick<SetupSite, 'from' | 'keys' | 'uncertain' | 'isLazy' | 'precedes' | 'host'>,
  ): string {
    const { node, label, subject, users, global, mark } = site;
    const { kind, moves, guessed } = mark!;
    const written: SetupSite = {
      at: codebase.positionOf(node),
      label,
      kind,
      moves,
      ...details,
      guessed,
      ...(!global && subject && { subject, users: [...new Set([subject, ...users])] }),
      ...(global && { users }),
      ...(isQuiet(site) && { quiet: true }),
    };
    return jsonLiteral({ v: DEFINITION_VERSION, ...written });
  }

  function markLoad(edits: FileEdits, site: Site): void {
    if (!site.mark || !('load' in site.mark)) return;
    const { node, module, computed } = site.mark.load;
    const later = ts.isImportDeclaration(node) ? filesAfter(codebase, node).filter((it) => filesWithSites.has(it)) : [];
    const precedes = later.length > 0 ? later.map(codebase.markedPathOf).sort() : undefined;
    const literal = literalOf(site, { from: { module, export: '*' }, keys: [], precedes, host: site.mark.host });
    if (ts.isImportDeclaration(node)) edits.following(node, `${edits.marks}.loaded(null, ${literal});`);
    else edits.wrap(node, 'loaded(', `, ${literal}${computed ? `, ${printExpression(computed.expression)}` : ''})`);
  }

  function markStart(edits: FileEdits, site: Site, isInner: boolean): void {
    if (!site.mark || !('start' in site.mark)) return;
    const {
      start: { node, from, keys, uncertain, loadedBy },
      isBare,
    } = site.mark;
    if (isInner !== (!isBare && !ts.isCallExpression(node))) return;
    edits.wrap(
      isBare ? site.node : node,
      isBare ? 'assigned(' : 'setup(',
      `, ${literalOf(site, { from, keys, uncertain, isLazy: loadedBy && true })})`,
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
            `${receiverArgument(unwrap(expression))}, ${JSON.stringify(codebase.positionOf(type))})`,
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
