// Digests of what closures depend on without asking for it.
import type ts from 'typescript';
import { digest } from '../../files/digest';
import { append, memoize, remember } from '../memo';
import type { Operators } from '../operators';
import type { ImportGraph } from '../program/import-graph';
import type { Modules } from '../program/modules';
import type { Setup } from '../setup/sites';
import type { Shipment } from '../shipment/shipment';
import { labelOf } from '../syntax/labels';

const digestOfSet = (items: unknown[]): string => digest(String(items.map((it) => JSON.stringify(it)).sort()));

/** Unlike a position, it outlasts an edit above the node. */
const nameOf = (node: ts.Node): string => `${node.getSourceFile().fileName} ${labelOf(node)}`;

const versions = memoize<ts.SourceFile, WeakMap<ImportGraph, string>>(() => new WeakMap());

export const versionOf = (graph: ImportGraph, file: ts.SourceFile): string =>
  remember(versions(file), graph, () => digest(`${graph.resolutionsOf(file.fileName)}\0${file.text}`));

/** The declarations that are loaded. Any of them may add to the global types. */
export const programContext = (program: ts.Program, modules: Modules): string =>
  digest(
    String(
      program
        .getSourceFiles()
        .flatMap(({ fileName }) => (modules.fileAt(fileName) ? [] : fileName))
        .sort(),
    ),
  );

export function operatorsContext(modules: Modules, operators: Operators): string {
  const { names, wrappers, codecs, neighbourhood, isEverywhere } = operators;
  const near = neighbourhood.files.length < modules.files.length ? neighbourhood.files : [];
  return digestOfSet([
    isEverywhere,
    ...names,
    ...Array.from(wrappers, ([node, operator]) => [nameOf(node), operator]),
    ...Array.from(codecs, (node) => ['codec', nameOf(node)]),
    near.map(({ fileName }) => fileName),
  ]);
}

/** All that decides whether a closure needs a site. One that does also depends on the site's file. */
export const setupContext = ({ sites, askedTypes }: Setup): string =>
  digestOfSet(
    sites.map(({ node, label, subject, users, global, decorates, isUnlisted, isQuiet, doubt }) => [
      [node.getSourceFile().fileName, label, subject, users, global, decorates && nameOf(decorates)],
      [isUnlisted, isQuiet, doubt, askedTypes],
    ]),
  );

/** By file, what a description shows though another closure may have found it. */
export function shownIn({ findings, recordings }: Shipment): Map<string, string> {
  const shown = new Map<string, unknown[]>();
  const add = (node: ts.Node, how: string): void =>
    append(shown, node.getSourceFile().fileName, [node.pos, node.end, how]);
  for (const node of findings.returned) add(node, '');
  for (const [node, name] of recordings.madeBy) add(node, name);
  return new Map(Array.from(shown, ([fileName, items]) => [fileName, digestOfSet(items)]));
}
