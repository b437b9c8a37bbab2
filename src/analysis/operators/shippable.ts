// Functions that are operators because a parameter is `Shippable`.
import ts from 'typescript';
import { memoize } from '../memo';
import { OWN_PACKAGE } from '../program/resolver';
import { isErased } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Candidates } from './candidates';

const NAME = 'Shippable';

/** Remembered, since the platform's declarations are megabytes of text that every analysis would search again. */
const spellsName = memoize((file: ts.SourceFile): boolean => file.text.includes(NAME));

function isShippable(types: Types, type: ts.Node | undefined, depth = 0): boolean {
  if (!type || depth > 8) return false;
  const within = (inner: ts.Node | undefined): boolean => isShippable(types, inner, depth + 1);
  if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) return type.types.some(within);
  if (ts.isArrayTypeNode(type)) return within(type.elementType);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type) || ts.isJSDocTypeExpression(type)) {
    return within(type.type);
  }
  const name = ts.isTypeReferenceNode(type) ? type.typeName : ts.isImportTypeNode(type) ? type.qualifier : undefined;
  if (!name) return false;
  if (ts.isIdentifier(name) && /^(?:Readonly)?Array$/.test(name.text)) {
    return within((type as ts.TypeReferenceNode).typeArguments?.[0]);
  }
  return types.declarationsNamed(ts.isIdentifier(name) ? name : name.right).some((declaration) => {
    if (ts.isTypeParameterDeclaration(declaration)) return within(declaration.constraint);
    if (ts.isJSDocTypedefTag(declaration)) return within(declaration.typeExpression);
    if (!ts.isTypeAliasDeclaration(declaration)) return false;
    return (
      (declaration.name.text === NAME && types.provenanceOf(declaration).module === OWN_PACKAGE) ||
      within(declaration.type)
    );
  });
}

/** The positions of a signature's `Shippable` parameters. */
export function shippableParameters(types: Types, signature: ts.SignatureDeclaration): number[] {
  if (types.provenanceOf(signature).kind === 'platform') return [];
  const parameters = signature.parameters.filter((it) => !isErased(it));
  return parameters.flatMap((it, index) => (isShippable(types, it.type ?? ts.getJSDocType(it)) ? [index] : []));
}

/** The signatures with such a parameter, in the project and in its packages. */
export function shippableSignatures(
  program: ts.Program,
  types: Types,
  candidates: Candidates,
): ts.SignatureDeclaration[] {
  const typeNames = [...candidates.spread([NAME])].filter((name) => /^[A-Z]\w*$/.test(name));
  const mentions = new RegExp(`\\b(?:${typeNames.join('|')})\\b`);
  const signatures: ts.SignatureDeclaration[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isFunctionLike(node) && shippableParameters(types, node).length > 0) signatures.push(node);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) {
    if (!spellsName(file) && (file.isDeclarationFile || !mentions.test(file.text))) continue;
    visit(file);
  }
  return signatures;
}
