// If a workspace's code turns out to have no marks, the worker imports it. That is wrong once the sender has changed its state.
import path from 'node:path';
import ts from 'typescript';
import { isWithin } from '../../files/paths';
import { writesThrough } from '../captures/writes';
import type { Codebase } from '../codebase';
import { remember } from '../memo';
import { packageAround } from '../program/packages';
import { referencesTo } from '../syntax/bindings';
import { labelOf } from '../syntax/labels';
import { isFunctionNode, type Unit, walk } from '../syntax/nodes';
import type { Findings } from './tracer';

const WORD = /[$\p{ID_Continue}]+/gu;

/** What other code calls the outermost function around a node. Nothing, if the node runs as its file loads. */
function entryAround(node: ts.Node): string | undefined {
  let outermost: Unit | undefined;
  for (let it = node.parent; it; it = it.parent) if (isFunctionNode(it)) outermost = it;
  return outermost && (labelOf(outermost).match(WORD)?.at(-1) ?? 'default');
}

/** Whether code outside the package mentions a function that leads to one of these. */
function areCalledFromOutside({ files }: Codebase, home: string, names: Set<string>): boolean {
  const inside = files.filter((file) => isWithin(home, file.fileName));
  for (let known = 0; known !== names.size;) {
    known = names.size;
    for (const file of inside) {
      walk(file, (node) => {
        const entry = ts.isIdentifier(node) && names.has(node.text) ? entryAround(node) : undefined;
        if (entry) names.add(entry);
      });
    }
  }
  const mentions = (file: ts.SourceFile): boolean => !!file.text.match(WORD)?.some((word) => names.has(word));
  return names.size > 0 && files.some((file) => !isWithin(home, file.fileName) && mentions(file));
}

/** A write by shipped code itself does not count: it is a cache, which the worker's copy fills too. */
function isChangedBySender(codebase: Codebase, { units }: Findings, home: string): boolean {
  const isInside = (node: ts.Node): boolean => isWithin(home, node.getSourceFile().fileName);
  const state = [...units]
    .filter(isInside)
    .flatMap((unit) => [...codebase.capturesOf(unit).variables.values()])
    .flatMap(({ target }) => (target?.kind === 'binding' ? target.binding : []));
  const writes = [...new Set(state)]
    .flatMap((binding) => [...referencesTo(binding), ...codebase.modules.importsOf(binding)])
    .filter((use) => writesThrough(use).length > 0 && !ts.findAncestor(use, (it) => units.has(it as Unit)));
  if (!writes.every(isInside)) return true;
  return areCalledFromOutside(codebase, home, new Set(writes.flatMap((use) => entryAround(use) ?? [])));
}

/** With no record of its import, `pack` refuses such a package's unmarked functions. */
export function dropUnsafeFallbacks(codebase: Codebase, findings: Findings): void {
  const changed = new Map<string, boolean>();
  for (const [node, { module, fallback }] of findings.imports) {
    const source = fallback && codebase.loaded.resolver.resolve(module, node.getSourceFile().fileName).source;
    const home = source && packageAround(path.dirname(source))?.folder;
    if (home && remember(changed, home, () => isChangedBySender(codebase, findings, home))) {
      findings.imports.delete(node);
    }
  }
}
