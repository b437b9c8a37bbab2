// Where untyped code was too tangled to search, marking all of it is cheaper than losing a function.
import path from 'node:path';
import type ts from 'typescript';
import { indexOf, isJavaScript } from '../syntax/file-index';
import { isFunctionNode, walk } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import { SHIP, SHIP_WHOLE } from '../tracing/demands';
import type { Solver } from '../tracing/solver';
import { fileOf } from '../tracing/subjects';

/** Marks every function of the JavaScript files that shipped values come from, in the folders where a search gave up. */
export function saturate(tracer: Solver, program: ts.Program): void {
  const { modules } = tracer;
  const folderOf = (file: ts.SourceFile): string => path.dirname(file.fileName);
  const tangled = new Set([...tracer.filesWithCutSearches].filter(isJavaScript).map(folderOf));
  if (tangled.size === 0) return;
  const shipped = [SHIP, SHIP_WHOLE].flatMap((demand) => tracer.trails.subjectsOf(demand));
  const files = new Set(shipped.map(fileOf).filter((file) => tangled.has(folderOf(file))));
  for (const file of files) {
    for (const specifier of indexOf(file).specifiers) {
      const { source } = modules.resolve(specifier);
      const imported = source === undefined ? undefined : program.getSourceFile(source);
      if (imported && isJavaScript(imported)) files.add(imported);
    }
    walk(file, (node) => {
      if (isFunctionNode(node) && !invocationOf(node)) tracer.ship(node);
    });
  }
  tracer.solve();
}
