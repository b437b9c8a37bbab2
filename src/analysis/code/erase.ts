// Turns source into the syntax that travels: no types, and captures as the worker will hold them.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { Captures } from '../captures/captures';
import type { Meaning } from '../captures/variables';
import { hasModifier, isAssignment, isErased, isUnit, isWrapper, unwrap } from '../syntax/nodes';
import { invocationOf } from '../syntax/roles';
import type { ClassFieldStyle } from './class-fields';

const { factory } = ts;
const Kind = ts.SyntaxKind;

const TYPE_MODIFIERS = new Set([
  ...[Kind.PublicKeyword, Kind.PrivateKeyword, Kind.ProtectedKeyword],
  ...[Kind.ReadonlyKeyword, Kind.OverrideKeyword, Kind.AbstractKeyword],
]);

/** Syntax that is not plain JavaScript once its types are gone. */
const needsLowering = (node: ts.Node): boolean =>
  ts.isEnumDeclaration(node) ||
  ts.isJsxOpeningLikeElement(node) ||
  ts.isJsxFragment(node) ||
  ts.isDecorator(node) ||
  hasModifier(node, Kind.AccessorKeyword) ||
  (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0);

function literalOf(value: string | number): ts.Expression {
  if (typeof value === 'string') return factory.createStringLiteral(value);
  return factory.createParenthesizedExpression(factory.createIdentifier(Object.is(value, -0) ? '-0' : String(value)));
}

/** On a worker a capture is a plain variable, so an assignment to a constant is given a target that fails as it does. */
function readOnly(read: string, refusal: 'throws' | 'ignores'): ts.Expression {
  const setter = refusal === 'throws' ? ', set value(next) { const constant = 0; constant = next; }' : '';
  return factory.createIdentifier(`({ get value() { return ${read}; }${setter} }).value`);
}

function expressionFor(meaning: Meaning): ts.Expression {
  if ('inlined' in meaning) return literalOf(meaning.inlined);
  const name = factory.createIdentifier(meaning.variable.name);
  const member = meaning.variable.kind === 'shared' ? 'value' : meaning.member;
  if (meaning.refusal) return readOnly(member === undefined ? name.text : `${name.text}.${member}`, meaning.refusal);
  if (member === undefined) return name;
  const access = factory.createPropertyAccessExpression(name, member);
  // A variable is called with no receiver.
  return invocationOf(meaning.site)
    ? factory.createParenthesizedExpression(factory.createComma(factory.createNumericLiteral(0), access))
    : access;
}

type MarkNested = (node: ts.Node, erased: ts.Node, keepName: typeof withName) => ts.Node;

/** Adds marks to the functions within a piece of shipped code. */
export type NestedMarker = (outer: Captures, fields: ClassFields) => MarkNested;

function withName(value: ts.Expression, name: string): ts.Expression {
  const key = factory.createStringLiteral(name);
  const holder = factory.createObjectLiteralExpression([factory.createPropertyAssignment(key, value)]);
  return factory.createElementAccessExpression(holder, key);
}

export class Eraser {
  /** Set once it has met syntax that TypeScript must lower. */
  leftTypeScript = false;

  constructor(
    private readonly replacements: ReadonlyMap<ts.Node, Meaning>,
    private readonly placeholders: ReadonlyMap<ts.Node, string>,
    private readonly style: ClassFieldStyle,
    private readonly markNested?: MarkNested,
  ) {}

  erase<T extends ts.Node | undefined>(node: T): T {
    return (node && this.visit(node)) as T;
  }

  parameters(parameters: readonly ts.ParameterDeclaration[]): ts.ParameterDeclaration[] {
    return parameters.filter((it) => !isErased(it)).map((it) => this.erase(it));
  }

  /** An anonymous function is named after its variable or its private field, but not where shipped code assigns it. */
  named(value: ts.Expression, name: string): ts.Expression {
    const inner = unwrap(value);
    return !isUnit(inner) || inner.name ? this.erase(value) : withName(this.erase(value), name);
  }

  private readonly visit = (node: ts.Node): ts.Node | undefined => {
    if (isErased(node) || TYPE_MODIFIERS.has(node.kind)) return undefined;
    const placeholder = this.placeholders.get(node);
    if (placeholder) return factory.createIdentifier(placeholder);
    const meaning = this.replacements.get(node);
    if (meaning) return expressionFor(meaning);
    if (isWrapper(node) && !ts.isParenthesizedExpression(node)) return this.visit(node.expression);
    this.leftTypeScript ||= needsLowering(node);

    if (ts.isShorthandPropertyAssignment(node) && this.replacements.has(node.name)) {
      const value = expressionFor(this.replacements.get(node.name)!);
      const fallback = node.objectAssignmentInitializer && this.named(node.objectAssignmentInitializer, node.name.text);
      const key =
        node.name.text === '__proto__'
          ? factory.createComputedPropertyName(factory.createStringLiteral('__proto__'))
          : node.name;
      return factory.createPropertyAssignment(key, fallback ? factory.createAssignment(value, fallback) : value);
    }
    if (isAssignment(node) && ts.isIdentifier(node.left) && this.replacements.has(node.left)) {
      return factory.createBinaryExpression(
        this.erase(node.left),
        node.operatorToken,
        this.named(node.right, node.left.text),
      );
    }
    if (ts.isParameter(node)) {
      return factory.createParameterDeclaration(
        undefined,
        node.dotDotDotToken,
        this.erase(node.name),
        undefined,
        undefined,
        this.erase(node.initializer),
      );
    }
    if (ts.isVariableDeclaration(node)) {
      return factory.createVariableDeclaration(
        this.erase(node.name),
        undefined,
        undefined,
        this.erase(node.initializer),
      );
    }
    const erased = ts.visitEachChild(node, this.visit, undefined);
    if (ts.isPropertyDeclaration(erased)) {
      return factory.createPropertyDeclaration(erased.modifiers, erased.name, undefined, undefined, erased.initializer);
    }
    if (ts.isMethodDeclaration(erased) && erased.questionToken) {
      const { modifiers, asteriskToken, name, parameters, body } = erased;
      return factory.createMethodDeclaration(
        modifiers,
        asteriskToken,
        name,
        undefined,
        undefined,
        parameters,
        undefined,
        body,
      );
    }
    return ts.isClassLike(node)
      ? this.style.applyTo(node, erased as ts.ClassLikeDeclaration)
      : (this.markNested?.(node, erased, withName) ?? erased);
  };
}
