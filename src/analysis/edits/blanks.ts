// Only its constructor can give an object a class's private names. So that an instance can come back from a worker,
// the constructor gets guards, with which the runtime can run it for a blank: an instance for which none of its code ran.
import ts from 'typescript';
import { instanceFieldsOf } from '../captures/captures';
import { isSuperCall } from '../code/class-fields';
import type { Configurations } from '../program/compiler-options';
import { optionsFor } from '../program/options-for';
import { bindingOf } from '../syntax/bindings';
import {
  constructorOf,
  decoratorsOf,
  hasModifier,
  heritageOf,
  isFunctionLiteral,
  isStatic,
  type Unit,
  unwrap,
  walk,
} from '../syntax/nodes';
import type { FileEdits } from './file-edits';

const Kind = ts.SyntaxKind;
const KEYWORD_VALUES = new Set([Kind.TrueKeyword, Kind.FalseKeyword, Kind.NullKeyword]);

const privateMembersOf = (node: ts.ClassLikeDeclaration): ts.ClassElement[] =>
  node.members.filter((it) => it.name && ts.isPrivateIdentifier(it.name));

function hasComputedKey(node: ts.Node): boolean {
  let found = false;
  walk(node, (child) => void (found ||= ts.isComputedPropertyName(child)));
  return found;
}

/** Whether the class needs guards, and they can keep all of its code from running. */
export function canBeBlank(configurations: Configurations, node: ts.ClassLikeDeclaration): boolean {
  if (privateMembersOf(node).every(isStatic) || hasModifier(node, Kind.DeclareKeyword)) return false;
  const isLegacy = optionsFor(configurations, node).experimentalDecorators;
  const addsToConstructor = (member: ts.ClassElement): boolean =>
    !isStatic(member) && (hasModifier(member, Kind.AccessorKeyword) || (!isLegacy && decoratorsOf(member).length > 0));
  return !(
    node.members.some(addsToConstructor) ||
    // Within a guard, a class would lose its name.
    instanceFieldsOf(node).some(({ initializer }) => initializer && ts.isClassExpression(unwrap(initializer))) ||
    constructorOf(node)?.parameters.some(({ name }) => hasComputedKey(name))
  );
}

/** Whether evaluating it can neither do nor throw anything. A blank's parameters all have values. */
function isInert(node: ts.Expression, constructor: ts.ConstructorDeclaration | undefined): boolean {
  if (ts.isIdentifier(node)) return !!constructor && bindingOf(node)?.scope === constructor;
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  return ts.isLiteralExpression(node) || KEYWORD_VALUES.has(node.kind) || isFunctionLiteral(node);
}

function guardConstructor(edits: FileEdits, node: ts.ClassLikeDeclaration): void {
  const constructor = constructorOf(node);
  const isBlank = `${edits.marks}.isBlank()`;
  const guard = (expression: ts.Expression): void => {
    const value = unwrap(ts.isSpreadElement(expression) ? expression.expression : expression);
    if (!isInert(value, constructor)) edits.wrap(value, `guard(${isBlank} || (`, '))');
  };
  for (const { initializer } of instanceFieldsOf(node)) if (initializer) guard(initializer);

  const body = constructor?.body;
  if (!body?.statements.length) return;
  if (!heritageOf(node)) return edits.statement(body, `if (${isBlank}) return;`);
  const [first, second] = body.statements;
  const call = ts.isExpressionStatement(first) ? first.expression : undefined;
  // TypeScript lowers fields only after a `super()` at the top level, so that one is used wherever it can be.
  if (!call || !isSuperCall(call)) return edits.statement(body, `if (${isBlank}) { super(); return; }`);
  call.arguments.forEach(guard);
  if (second) edits.statementAfter(body, first, `if (${isBlank}) return;`);
}

/** Guards go outside every other wrap of an expression. */
export function guardConstructors(
  configurations: Configurations,
  units: ReadonlySet<Unit>,
  editsAt: (node: ts.Node) => FileEdits,
): void {
  for (const unit of units) {
    if (ts.isClassLike(unit) && canBeBlank(configurations, unit)) guardConstructor(editsAt(unit), unit);
  }
}

/** The code of the class's `PrivateAccess`. */
export function privateAccessCode(node: ts.ClassLikeDeclaration): string {
  const members = privateMembersOf(node);
  const entries = [...new Set(members.map(({ name }) => (name as ts.PrivateIdentifier).text))].map((name) => {
    const declarations = members.filter((it) => (it.name as ts.PrivateIdentifier).text === name);
    const read = declarations.every(ts.isSetAccessor) ? 'void 0' : `(object) => object.${name}`;
    const isWritable = declarations.some((it) => ts.isPropertyDeclaration(it) || ts.isSetAccessor(it));
    return `"${name}": [${read}${isWritable ? `, (object, value) => { object.${name} = value; }` : ''}]`;
  });
  return `() => ({ ${entries.join(', ')} })`;
}
