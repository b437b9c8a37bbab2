// The expressions that give a primitive, whatever their operands are.
import ts from 'typescript';

const { SyntaxKind } = ts;

const LITERALS = new Set([
  ...[SyntaxKind.NumericLiteral, SyntaxKind.BigIntLiteral, SyntaxKind.StringLiteral, SyntaxKind.NullKeyword],
  ...[SyntaxKind.TrueKeyword, SyntaxKind.FalseKeyword, SyntaxKind.NoSubstitutionTemplateLiteral],
  ...[SyntaxKind.TemplateExpression, SyntaxKind.PrefixUnaryExpression, SyntaxKind.PostfixUnaryExpression],
  ...[SyntaxKind.TypeOfExpression, SyntaxKind.VoidExpression],
]);

const CHOOSES = /^(?:&&|\|\||\?\?)$/;
const COMPUTES = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|[<>]=?|[!=]==?)$/;
const CONSTANTS = /^(?:undefined|NaN|Infinity)$/;
const CONVERTERS = /^(?:Number|String|Boolean|BigInt|parseInt|parseFloat|Date\.now|JSON\.stringify)$/;

export const lookUp = (checker: ts.TypeChecker, name: string, at: ts.Node): ts.Symbol | undefined =>
  checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);

/** The declaration of a `const` that is given its value there. */
export function constantOf(symbol: ts.Symbol | undefined): ts.VariableDeclaration | undefined {
  const [declaration, ...others] = symbol?.declarations ?? [];
  if (!declaration || others.length > 0 || !ts.isVariableDeclaration(declaration)) return undefined;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
  return isConstant && declaration.initializer ? declaration : undefined;
}

/** The checker must know of one file and no library, so that a name which it cannot find is a global's. */
export function primitivesBy(checker: ts.TypeChecker): (node: ts.Node, name?: string) => boolean {
  function isPrimitiveName(name: string, at: ts.Node): boolean {
    const symbol = lookUp(checker, name, at);
    if (!symbol) return CONSTANTS.test(name);
    const constant = constantOf(symbol);
    // Looking only backwards ends any circle of constants.
    return !!constant && constant.end <= at.pos && isPrimitive(constant.initializer!);
  }

  function isPrimitive(node: ts.Node): boolean {
    if (ts.isIdentifier(node)) return isPrimitiveName(node.text, node);
    if (ts.isConditionalExpression(node)) return isPrimitive(node.whenTrue) && isPrimitive(node.whenFalse);
    if (ts.isBinaryExpression(node)) {
      const operator = node.operatorToken.getText();
      return CHOOSES.test(operator) ? isPrimitive(node.left) && isPrimitive(node.right) : COMPUTES.test(operator);
    }
    if (ts.isCallExpression(node)) {
      const callee = node.expression.getText();
      return CONVERTERS.test(callee) && !lookUp(checker, callee.split('.')[0], node);
    }
    const isWrapper = ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node);
    return isWrapper ? isPrimitive(node.expression) : LITERALS.has(node.kind);
  }

  return (node, name) => (name === undefined ? isPrimitive(node) : isPrimitiveName(name, node));
}
