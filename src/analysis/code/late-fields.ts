// A worker gives an instance its private names in one step. A field that code could reach too early needs a step of its own.
import ts from 'typescript';
import { instanceFieldsOf } from '../captures/captures';
import { isFunctionLiteral, keyOf, unwrap, walk } from '../syntax/nodes';
import { accessOn } from '../syntax/roles';

/** Whether it uses the instance for more than the values of these fields. */
function usesInstance(initializer: ts.Expression, harmless: ReadonlySet<string | undefined>): boolean {
  let found = false;
  walk(initializer, (node) => {
    if (node.kind !== ts.SyntaxKind.ThisKeyword && node.kind !== ts.SyntaxKind.SuperKeyword) return;
    const access = accessOn(node);
    found ||= !access || !harmless.has(keyOf(access)) || !ts.isPropertyAccessExpression(access);
  });
  return found;
}

/** The private fields from the first initialiser on that may run other code of the instance. */
export function lateFieldsOf(node: ts.ClassLikeDeclaration): Set<string> {
  const late = new Set<string>();
  const harmless = new Set<string>();
  let isExposed = false;
  for (const { name, initializer } of instanceFieldsOf(node)) {
    const holdsInstance = !!initializer && usesInstance(initializer, harmless);
    isExposed ||= holdsInstance && !isFunctionLiteral(unwrap(initializer));
    if (isExposed && ts.isPrivateIdentifier(name)) late.add(name.text);
    if (!holdsInstance && ts.isMemberName(name)) harmless.add(name.text);
  }
  return late;
}
