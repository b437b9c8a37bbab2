// Follows a file's Web Worker pools from `createPool` to all that is done with them.
import ts from 'typescript';
import { constantOf, lookUp, primitivesBy } from './expressions';
import { isQuiet } from './quiet-code';

function checkerOf(file: ts.SourceFile): ts.TypeChecker {
  const options = { noLib: true, noResolve: true, allowJs: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return ts.createProgram([file.fileName], options, host).getTypeChecker();
}

/** By their text. Names of members are among them, so they are more than the uses of a variable, and never fewer. */
function identifiersIn(file: ts.SourceFile): Map<string, ts.Identifier[]> {
  const found = new Map<string, ts.Identifier[]>();
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    if (!found.get(node.text)?.push(node)) found.set(node.text, [node]);
  };
  visit(file);
  return found;
}

const callOf = (callee: ts.Node): ts.CallExpression | undefined =>
  ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;

/** Only the walk can name the captures that take a payload over `maxBytes`. */
const keepsDefaultLimit = (options: ts.Expression): boolean =>
  ts.isObjectLiteralExpression(options) &&
  options.properties.every(({ name }) => !!name && /^(?:threads|closeTimeout)$/.test(name.getText()));

function importsOfPool(file: ts.SourceFile): readonly ts.ImportSpecifier[] | undefined {
  const bindings = file.statements
    .filter(ts.isImportDeclaration)
    .find(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === 'enclose-ts/web')?.importClause;
  if (!bindings?.namedBindings || bindings.name || !ts.isNamedImports(bindings.namedBindings)) return undefined;
  return bindings.namedBindings.elements.filter(
    ({ propertyName, name }) => (propertyName ?? name).text === 'createPool',
  );
}

/** `arrows` has the names that each marked arrow captures, by its end. */
export function onlyRunsArrows(path: string, text: string, arrows: Map<number, string[]>): boolean {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const checker = checkerOf(file);
  const isPrimitive = primitivesBy(checker);
  const identifiers = identifiersIn(file);
  const shipped = new Set<ts.Node>();
  const usesOf = (name: ts.Identifier): ts.Identifier[] =>
    identifiers
      .get(name.text)!
      .filter((use) => use !== name && lookUp(checker, use.text, use) === lookUp(checker, name.text, name));

  function isPrimitiveRun({ arguments: [arrow, ...args] }: ts.CallExpression): boolean {
    const captures = arrow && arrows.get(arrow.end);
    if (!captures || !ts.isArrowFunction(arrow) || !isQuiet(arrow, captures, checker)) return false;
    shipped.add(arrow);
    return captures.every((name) => isPrimitive(arrow, name)) && args.every((it) => isPrimitive(it));
  }

  function isUsedSimply(pool: ts.Node): boolean {
    const { parent } = pool;
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
      const isPrivate = !(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export);
      const isConstant = constantOf(lookUp(checker, parent.name.text, parent.name))?.initializer === pool;
      return isPrivate && isConstant && usesOf(parent.name).every(isUsedSimply);
    }
    const call = ts.isPropertyAccessExpression(parent) && parent.expression === pool && callOf(parent);
    if (!call) return false;
    const method = parent.name.text;
    if (method === 'with') return isUsedSimply(call);
    return method === 'run' ? isPrimitiveRun(call) : method === 'close';
  }

  const isSimplePool = (call: ts.CallExpression | undefined): boolean =>
    !!call && call.arguments.every(keepsDefaultLimit) && isUsedSimply(call);

  const isSimple = importsOfPool(file)?.every(({ name }) => usesOf(name).every((use) => isSimplePool(callOf(use))));
  return !!isSimple && shipped.size === arrows.size;
}
