// A file that shipped code loads with `import()` may be loaded on the sender or not, and so may each file that it loads.
import type ts from 'typescript';
import { projectFileOf } from '../captures/lazy-imports';
import type { Uses } from '../captures/uses';
import { isCommonJs, valueExportsOf } from '../lazy/exports';
import { isFunctionNode } from '../syntax/nodes';
import type { Tracer } from './tracer';

/** The file will tell `pack` that it is loaded, and so will those whose exports it passes on. */
function announce(tracer: Tracer, path: string | undefined, announced: Set<ts.SourceFile>): void {
  const { modules } = tracer;
  const file = path === undefined ? undefined : modules.fileAt(path);
  if (!file || announced.has(file)) return;
  announced.add(file);
  tracer.find({ kind: 'announced', node: file });
  for (const entry of (!isCommonJs(file) && valueExportsOf(modules, file)?.values()) || []) {
    if ('specifier' in entry) announce(tracer, projectFileOf(modules, entry.specifier), announced);
    // Its mark gives it the name by which it is read, and keeps the name that it has.
    else if ('node' in entry && isFunctionNode(entry.node)) tracer.ship(entry.node);
  }
}

/** `needExport` asks for all of one export of a module, or of the module itself. */
export function shipLazyModule(
  tracer: Tracer,
  importer: ts.SourceFile,
  start: { specifier: ts.StringLiteralLike; uses: Uses },
  needExport: (specifier: ts.StringLiteralLike, name: string) => void,
): void {
  const { modules, lazyFiles } = tracer;
  const [announced, carried] = [new Set<ts.SourceFile>(), new Set<string>()];
  const edges = [start];
  for (const { specifier, uses } of edges) {
    const path = projectFileOf(modules, specifier)!;
    const file = modules.fileAt(path);
    announce(tracer, path, announced);
    const isWhole = uses.whole || uses.call || uses.construct || uses.instanceOf || uses.isArgument;
    for (const name of isWhole ? ['*'] : [...uses.members.values()].map(({ key }) => key)) needExport(specifier, name);
    if (carried.has(path) || lazyFiles.loadedWith(importer).has(path)) continue;
    carried.add(path);
    tracer.find({ kind: 'carried', node: importer, value: path });
    if (file && !lazyFiles.bodyOf(file).refusal) edges.push(...lazyFiles.bodyOf(file).dependencies.values());
  }
}
