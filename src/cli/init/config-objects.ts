// Finds the literals that a configuration is made of, without running it.
import ts from 'typescript';
import { bindingOf, isConstant } from '../../analysis/syntax/bindings';
import { isFunctionNode, keyOfName, lastName, unwrap, walk } from '../../analysis/syntax/nodes';
import { resultsOf } from '../../analysis/syntax/roles';
import { CannotEdit, type ConfigFile } from './config-file';

/** Helpers that give back their last argument, or join its plugins to those of the others. */
const PASSES_ON = /^(?:define(?:Config|Project)|merge(?:Config)?|freeze)$/;
const MAX_DEPTH = 20;

export function nodesIn<T extends ts.Node>(file: ConfigFile, test: (node: ts.Node) => node is T): T[] {
  const nodes: T[] = [];
  walk(file.syntax, (node) => void (test(node) && nodes.push(node)));
  return nodes;
}

/** The strings of the code that are this text. A comment holds none. */
export const stringsIn = (file: ConfigFile, text: string): ts.Node[] =>
  nodesIn(file, ts.isStringLiteralLike).filter((it) => it.text === text);

export function cannotFollow(node: ts.Node, what: string): CannotEdit {
  const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  return new CannotEdit(`${what} computed on line ${line + 1}`);
}

function valueOfName(name: ts.Identifier): ts.Node | undefined {
  const binding = bindingOf(name);
  const declaration = binding && isConstant(binding) ? binding.declarations[0] : undefined;
  if (declaration && ts.isVariableDeclaration(declaration)) return declaration.initializer;
  return declaration && ts.isFunctionDeclaration(declaration) ? declaration : undefined;
}

function sourcesOf(node: ts.Node): ts.Node[] | undefined {
  if (ts.isIdentifier(node)) return [valueOfName(node) ?? []].flat();
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isFunctionNode(node)) return resultsOf(node);
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (PASSES_ON.test(lastName(callee) ?? '')) return node.arguments.slice(-1);
  if (!ts.isPropertyAccessExpression(callee)) return [callee];
  if (/^(?:filter|concat)$/.test(callee.name.text)) return [callee.expression];
  return callee.name.text === 'map' ? node.arguments.slice(0, 1) : undefined;
}

/** What an expression may be or give, through constants, branches and functions. The rest stands for itself. */
export function valuesOf(start: ts.Node, depth = 0): ts.Node[] {
  const node = ts.isExpression(start) ? unwrap(start) : start;
  const sources = depth < MAX_DEPTH ? sourcesOf(node) : undefined;
  const values = sources?.flatMap((it) => valuesOf(it, depth + 1)) ?? [];
  return values.length > 0 ? values : [node];
}

/** One configuration, or each of a list of them. */
export function objectsOf(expression: ts.Node, depth = 0): ts.ObjectLiteralExpression[] {
  return valuesOf(ts.isSpreadElement(expression) ? expression.expression : expression).flatMap((value) => {
    if (ts.isObjectLiteralExpression(value)) return [value];
    const isList = ts.isArrayLiteralExpression(value) && depth < MAX_DEPTH;
    if (isList) return value.elements.flatMap((it) => objectsOf(it, depth + 1));
    throw cannotFollow(expression, 'its configuration is');
  });
}

function exportedBy(statement: ts.Statement): ts.Node | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  if (ts.isFunctionDeclaration(statement)) {
    return ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default ? statement : undefined;
  }
  if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause)) {
    return statement.exportClause.elements.find(({ name }) => name.text === 'default')?.propertyName;
  }
  const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const isExport = expression && ts.isBinaryExpression(expression) && expression.left.getText() === 'module.exports';
  return isExport ? expression.right : undefined;
}

/** What a script exports, or the object that a JSON file is. */
export function exportedObjects({ isJson, syntax }: ConfigFile): ts.ObjectLiteralExpression[] {
  const exported = isJson
    ? (syntax.statements[0] as ts.ExpressionStatement | undefined)?.expression
    : syntax.statements.map(exportedBy).findLast(Boolean);
  const objects = exported ? objectsOf(exported) : [];
  if (objects.length === 0) throw new CannotEdit('no configuration was found in it');
  return objects;
}

/** The expressions that may give an object this property, also through what is spread into it. */
export function propertyOf(object: ts.ObjectLiteralExpression, key: string, depth = 0): ts.Node[] {
  for (const property of [...object.properties].reverse()) {
    if (ts.isSpreadAssignment(property)) {
      const spread = valuesOf(property.expression);
      const isKnown = depth < MAX_DEPTH && spread.every(ts.isObjectLiteralExpression);
      const found = isKnown ? spread.map((it) => propertyOf(it, key, depth + 1)) : undefined;
      if (found?.every((values) => values.length > 0)) return found.flat();
      if (!found || found.flat().length > 0) throw cannotFollow(property, `its ${key} may come from what is`);
    } else if (keyOfName(property.name) === key) {
      if (ts.isPropertyAssignment(property)) return [property.initializer];
      return [ts.isShorthandPropertyAssignment(property) ? property.name : property];
    }
  }
  return [];
}
