// Toolchains compile TypeScript's fields and parameter properties differently, and shipped classes must do as theirs does.
import ts from 'typescript';
import { CLASS_FIELD_STYLES, type ClassFields } from '../../plan/class-fields';
import { isJavaScript } from '../syntax/file-index';
import {
  constructorOf,
  decoratorsOf,
  heritageOf,
  isParameterProperty,
  isStatic,
  keyOfName,
  unwrap,
} from '../syntax/nodes';

const { factory } = ts;

export const assignmentTo = (name: ts.PropertyName, value: ts.Expression): ts.Expression =>
  factory.createAssignment(
    ts.isMemberName(name)
      ? factory.createPropertyAccessExpression(factory.createThis(), name)
      : factory.createElementAccessExpression(
          factory.createThis(),
          ts.isComputedPropertyName(name) ? name.expression : name,
        ),
    value,
  );

export const isSuperCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;

/** Puts the assignments where `this` begins: at the top, or after `super()`, which may stand in several branches. */
function withAssignments(
  statements: readonly ts.Statement[],
  assignments: ts.Expression[],
  isDerived: boolean,
): ts.Statement[] {
  const at = statements.findIndex((it) => ts.isExpressionStatement(it) && isSuperCall(unwrap(it.expression)));
  if (at >= 0 || !isDerived) {
    return statements.toSpliced(at + 1, 0, ...assignments.map(factory.createExpressionStatement));
  }
  const visit = (node: ts.Node): ts.Node => {
    if (!isSuperCall(node)) return ts.isClassLike(node) ? node : ts.visitEachChild(node, visit, undefined);
    return factory.createParenthesizedExpression(
      [node, ...assignments, factory.createThis()].reduce(factory.createComma),
    );
  };
  return statements.map((statement) => visit(statement) as ts.Statement);
}

function constructorWith(
  assignments: ts.Expression[],
  existing: ts.ConstructorDeclaration | undefined,
  isDerived: boolean,
): ts.ConstructorDeclaration {
  const forward = factory.createCallExpression(factory.createSuper(), undefined, [
    factory.createSpreadElement(factory.createIdentifier('arguments')),
  ]);
  const statements = existing?.body?.statements ?? (isDerived ? [factory.createExpressionStatement(forward)] : []);
  const body = factory.createBlock(withAssignments(statements, assignments, isDerived), true);
  return factory.createConstructorDeclaration(undefined, existing?.parameters ?? [], body);
}

export class ClassFieldStyle {
  /** Set once it has met a class that another style would compile differently. */
  mattered = false;

  constructor(private readonly style: ClassFields) {}

  applyTo(original: ts.ClassLikeDeclaration, erased: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration {
    const members = this.arrange(original, [...erased.members]);
    return ts.isClassDeclaration(erased)
      ? factory.createClassDeclaration(erased.modifiers, erased.name, undefined, erased.heritageClauses, members)
      : factory.createClassExpression(erased.modifiers, erased.name, undefined, erased.heritageClauses, members);
  }

  /** Takes a class's members with their types erased, and gives them as the toolchain would. */
  arrange(original: ts.ClassLikeDeclaration, members: ts.ClassElement[]): ts.ClassElement[] {
    const { assigns, keepsEmpty, parametersFirst } = CLASS_FIELD_STYLES[this.style];
    const names = (constructorOf(original)?.parameters ?? [])
      .filter(isParameterProperty)
      .map((it) => it.name as ts.Identifier);
    const fields = members.filter(ts.isPropertyDeclaration).filter((it) => decoratorsOf(it).length === 0);
    if (names.length === 0 && fields.length === 0) return members;
    this.mattered = true;

    // Babel takes an empty field for a type's declaration only in TypeScript.
    const dropsEmpty = !keepsEmpty && (this.style === 'assign' || !isJavaScript(original.getSourceFile()));
    const dropped = fields.filter((it) => dropsEmpty && !it.initializer && !ts.isPrivateIdentifier(it.name));
    const hasValue = (it: ts.PropertyDeclaration): boolean =>
      !!it.initializer || (!dropsEmpty && !ts.isPrivateIdentifier(it.name));
    const assigned = fields.filter(
      (it) => assigns && hasValue(it) && !isStatic(it) && keyOfName(it.name) !== undefined,
    );
    const ofParameters = names.map((name) => assignmentTo(name, name));
    const ofFields = assigned.map((field) => assignmentTo(field.name, field.initializer ?? factory.createVoidZero()));
    const assignments = parametersFirst ? [...ofParameters, ...ofFields] : [...ofFields, ...ofParameters];
    const declare = (name: ts.PropertyName): ts.ClassElement =>
      factory.createPropertyDeclaration(undefined, name, undefined, undefined, undefined);
    const existing = members.find(ts.isConstructorDeclaration);
    const kept = members.flatMap((member) => {
      if (!ts.isPropertyDeclaration(member)) return member === existing && assignments.length > 0 ? [] : [member];
      if (assigned.includes(member)) return ts.isPrivateIdentifier(member.name) ? [declare(member.name)] : [];
      return dropped.includes(member) ? [] : [member];
    });
    return [
      ...(parametersFirst && !assigns ? names.map(declare) : []),
      ...kept,
      ...(assignments.length > 0 ? [constructorWith(assignments, existing, !!heritageOf(original))] : []),
    ];
  }
}
