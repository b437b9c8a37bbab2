// Corners of the language in which code sees more of a value, or of its scope, than its syntax shows.
import ts from 'typescript';
import { bindingOf } from './bindings';
import { indexOf, isSloppy } from './file-index';
import { contains, unwrap } from './nodes';
import { activationOf } from './roles';

const isText = (node: ts.Expression): boolean =>
  ts.isStringLiteralLike(unwrap(node)) || ts.isTemplateExpression(unwrap(node));

/** Whether the value is turned into a string here. For a function, that is its source. */
export function isPrinted(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  if (ts.isBinaryExpression(parent)) {
    return parent.operatorToken.kind === ts.SyntaxKind.PlusToken && (isText(parent.left) || isText(parent.right));
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return false;
  return ts.isIdentifier(parent.expression) && parent.expression.text === 'String';
}

/** Whether a direct `eval` in a sloppy function or script around the node may have declared a variable for it. */
export function isBelowEval(node: ts.Node): boolean {
  const uses = indexOf(node.getSourceFile()).references.get('eval') ?? [];
  return uses.some((use) => {
    const isDirect = ts.isCallExpression(use.parent) && use.parent.expression === use && !bindingOf(use);
    return isDirect && isSloppy(use) && contains(activationOf(use), node);
  });
}
