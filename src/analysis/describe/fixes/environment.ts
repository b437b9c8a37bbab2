// Lets the closure read a credential from the worker's own environment.
import ts from 'typescript';
import type { Repair } from '../../../diagnostics/types';
import { contains, isAccess, isFunctionLiteral, unwrap } from '../../syntax/nodes';
import type { Reach, Value } from '../reach/reach';
import { holderOf } from './holders';
import { Patch } from './patch';

const VARIABLE = /^process\.env(?:\.\w+|\[(['"])\w+\1\])/;

/** `process.env.KEY`, or that with a literal to fall back on. */
function readsOnlyEnvironment(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (!ts.isBinaryExpression(node)) return isAccess(node) && VARIABLE.exec(node.getText())?.[0] === node.getText();
  return readsOnlyEnvironment(node.left) && ts.isLiteralExpression(node.right);
}

export function readOnWorker(
  { modules, locations, types, properties, site }: Reach,
  { declaration, path }: Value,
): Repair | undefined {
  const holder = holderOf(modules, types, properties, declaration);
  const closure = site.closures.map(unwrap).find(isFunctionLiteral);
  if (!holder || !closure || !readsOnlyEnvironment(holder.made) || site.operator.as === 'source') return undefined;
  const { made } = holder;
  const text = isAccess(made) || ts.isNonNullExpression(made) ? made.getText() : `(${made.getText()})`;
  const patch = new Patch(locations);
  for (const read of holder.reads.filter((it) => contains(closure, it))) {
    patch.replace(read, ts.isShorthandPropertyAssignment(read.parent) ? `${holder.name}: ${text}` : text);
  }
  const edits = patch.finish();
  const [variable] = VARIABLE.exec(unwrap(made).getText()) ?? [];
  return edits?.length && variable ? { text: `${variable} in place of ${path}`, edits } : undefined;
}
