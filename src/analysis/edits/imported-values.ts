// Puts on record which import each package's value came from.
import path from 'node:path';
import ts from 'typescript';
import { printExpression } from '../code/print';
import type { Locations } from '../locations/locations';
import { bindingOf } from '../syntax/bindings';
import { rootOf } from '../syntax/nodes';
import type { ImportedValue } from '../tracing/findings';
import type { FileEdits } from './file-edits';

export function recordImport(
  locations: Locations,
  edits: FileEdits,
  node: ts.Expression,
  { module, export: name, fallback }: ImportedValue,
): void {
  const file = node.getSourceFile();
  // In a monorepo, a package may be installed for the importing package alone.
  const folder = locations.monorepo() && path.posix.dirname(locations.markedPathOf(file));
  const rest = folder ? `, ${fallback}, ${JSON.stringify(folder)}` : fallback ? ', true' : '';
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return edits.wrap(node, 'importing(', `, ${JSON.stringify(module)}${folder ? `, ${JSON.stringify(folder)}` : ''})`);
  }
  if (ts.isCallExpression(node)) return edits.wrap(node, 'required(', `, ${JSON.stringify(module)}${rest})`);
  const root = rootOf(node);
  if (!ts.isIdentifier(root) || bindingOf(root)?.scope !== file) return;
  edits.statement(
    file,
    `${edits.marks}.imported(() => ${printExpression(node)}, ${JSON.stringify(module)}, ${JSON.stringify(name)}${rest});`,
  );
}
