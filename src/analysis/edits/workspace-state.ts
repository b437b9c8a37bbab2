// If a workspace's code turns out to have no marks, the worker imports it. That is wrong once the sender has changed its state.
import path from 'node:path';
import ts from 'typescript';
import { isWithin } from '../../files/paths';
import type { CapturesOf } from '../captures/captures';
import { writesThrough } from '../captures/writes';
import { remember } from '../memo';
import type { Modules } from '../program/modules';
import { packageAround } from '../program/packages';
import type { Resolver } from '../program/resolver';
import { referencesTo } from '../syntax/bindings';
import { labelOf } from '../syntax/labels';
import { isFunctionNode, type Unit, walk } from '../syntax/nodes';
import type { Findings } from '../tracing/findings';

const WORD = /[$\p{ID_Continue}]+/gu;

/** What other code calls the outermost function around a node. Nothing, if the node runs as its file loads. */
function entryAround(node: ts.Node): string | undefined {
  let outermost: Unit | undefined;
  for (let it = node.parent; it; it = it.parent) if (isFunctionNode(it)) outermost = it;
  return outermost && (labelOf(outermost).match(WORD)?.at(-1) ?? 'default');
}

/** Whether code outside the package mentions a function that leads to one of these. */
function areCalledFromOutside(files: ts.SourceFile[], home: string, names: Set<string>): boolean {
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
function isChangedBySender(modules: Modules, capturesOf: CapturesOf, { units }: Findings, home: string): boolean {
  const isInside = (node: ts.Node): boolean => isWithin(home, node.getSourceFile().fileName);
  const state = [...units]
    .filter(isInside)
    .flatMap((unit) => [...capturesOf(unit).variables.values()])
    .flatMap(({ target }) => (target?.kind === 'binding' ? target.binding : []));
  const writes = [...new Set(state)]
    .flatMap((binding) => [...referencesTo(binding), ...modules.importsOf(binding)])
    .filter((use) => writesThrough(use).length > 0 && !ts.findAncestor(use, (it) => units.has(it as Unit)));
  if (!writes.every(isInside)) return true;
  return areCalledFromOutside(modules.files, home, new Set(writes.flatMap((use) => entryAround(use) ?? [])));
}

/** With no record of its import, `pack` refuses such a package's unmarked functions. */
export function withoutUnsafeFallbacks(
  resolver: Resolver,
  modules: Modules,
  capturesOf: CapturesOf,
  findings: Findings,
): Findings['imports'] {
  const imports = new Map(findings.imports);
  const changed = new Map<string, boolean>();
  for (const [node, { module, fallback }] of findings.imports) {
    const source = fallback && resolver.resolve(module, node.getSourceFile().fileName).source;
    const home = source && packageAround(path.dirname(source))?.folder;
    if (home && remember(changed, home, () => isChangedBySender(modules, capturesOf, findings, home))) {
      imports.delete(node);
    }
  }
  return imports;
}
