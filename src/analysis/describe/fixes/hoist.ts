// Moves an expression out of the closure, so that the sender works it out and only its result travels.
import ts from 'typescript';
import type { Repair } from '../../../diagnostics/types';
import { bindingOf } from '../../syntax/bindings';
import { contains, hasModifier, isFunctionLiteral, unwrap, walk } from '../../syntax/nodes';
import { activationOf, isReference, thisContainerOf } from '../../syntax/roles';
import type { Reach } from '../reach/reach';
import { breakBefore, Patch, unusedName } from './patch';
import { quote } from './quote';

/** The statement, or the body of an arrow function, that the operator call is part of. */
const anchorOf = (call: ts.Node): ts.Node =>
  ts.findAncestor(call, (it) => ts.isStatement(it) || ts.isClassElement(it) || ts.isArrowFunction(it.parent))!;

function meansTheSameAt(expression: ts.Node, anchor: ts.Node): boolean {
  let isSame = true;
  walk(expression, (node) => {
    const declared = ts.isIdentifier(node) && isReference(node) ? bindingOf(node)?.declarations[0] : undefined;
    if (declared && contains(anchor, declared) && !contains(expression, declared)) isSame = false;
    if (node.kind === ts.SyntaxKind.ThisKeyword && contains(anchor, thisContainerOf(node))) isSame = false;
  });
  return isSame;
}

/** An arrow that returns the operator's promise can become async, and its callers notice nothing. */
function allowAwait({ types }: Reach, anchor: ts.Node, patch: Patch): boolean {
  const home = activationOf(ts.isStatement(anchor) ? anchor : anchor.parent);
  if (hasModifier(home, ts.SyntaxKind.AsyncKeyword)) return true;
  if (ts.isSourceFile(home)) return /\.m[jt]s$/.test(home.fileName) || home.impliedNodeFormat === ts.ModuleKind.ESNext;
  const result = ts.isReturnStatement(anchor) ? anchor.expression : ts.isStatement(anchor) ? undefined : anchor;
  if (!result || types.nameOf(types.of(result)) !== 'Promise') return false;
  if (isFunctionLiteral(home)) patch.before(home, 'async ');
  else if (ts.isMethodDeclaration(home) && !home.asteriskToken) patch.before(home.name, 'async ');
  else if (!ts.isFunctionDeclaration(home) || home.asteriskToken) return false;
  else {
    patch.before(
      home.getChildren().find((it) => it.kind === ts.SyntaxKind.FunctionKeyword)!,
      'async ',
    );
  }
  return true;
}

/**
 * `enclosing` gives the expression around a use of the value that is to be moved. It must find one for every use of
 * the value in the closure, and the same each time.
 */
export function repairByHoisting(
  reach: Reach,
  use: ts.Node,
  wanted: string,
  enclosing: (use: ts.Node) => ts.Expression | undefined,
): Repair | undefined {
  const { locations, types, verdicts, site } = reach;
  const closure = site.closures.map(unwrap).find((it) => isFunctionLiteral(it) && contains(it, use));
  const anchor = anchorOf(site.call);
  const isInList = ts.isStatement(anchor) && 'statements' in anchor.parent;
  if (!closure || !(isInList || (ts.isExpression(anchor) && ts.isArrowFunction(anchor.parent)))) return undefined;
  const moved: (ts.Expression | undefined)[] = [];
  walk(closure, (node) => {
    const isUse = node.kind === use.kind && (!ts.isIdentifier(node) || isReference(node));
    if (isUse && node.getText() === use.getText()) moved.push(enclosing(node));
  });
  const [first] = moved;
  if (!first || !moved.every((it) => it?.getText() === first.getText() && meansTheSameAt(it, anchor))) return undefined;
  if (verdicts.judge(types.of(first)).verdict.status === 'rejected') return undefined;

  const patch = new Patch(locations);
  if (ts.isAwaitExpression(first) && !allowAwait(reach, anchor, patch)) return undefined;
  const places = moved as ts.Expression[];
  const name = unusedName(wanted, places);
  const declaration = `const ${name} = ${first.getText()};`;
  if (isInList) patch.before(anchor, declaration + breakBefore(anchor));
  else patch.before(anchor, `{ ${declaration} return `).after(anchor, '; }');
  for (const place of places) patch.replace(ts.isParenthesizedExpression(place.parent) ? place.parent : place, name);
  const [edits, text] = [patch.finish(), quote(first)];
  const step = text ? `write const ${name} = ${text}` : `keep the result in a constant, ${name},`;
  return edits && { text: `${step} before the call, and use ${name} in the closure`, edits };
}
