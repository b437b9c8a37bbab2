// Marks the methods and accessors of classes and object literals.
import ts from 'typescript';
import type { ClassFields } from '../../plan/types';
import type { ClassDefinition, MemberDefinition, PrivateName } from '../../runtime/definition';
import { printExpression } from '../code/print';
import type { Codebase } from '../codebase';
import { labelOf } from '../syntax/labels';
import {
  decoratorsOf,
  hasModifier,
  heritageOf,
  isErased,
  isFunctionLiteral,
  isMethod,
  isStatic,
  keyOfName,
  mayCollide,
  type Method,
  type Unit,
  unwrap,
  walk,
} from '../syntax/nodes';
import { hasEffects } from '../syntax/roles';
import { defineFunction, positionOf, type ScopeEntries } from './definitions';
import type { FileEdits } from './file-edits';
import { forEachStyle, markArguments } from './functions';

/** Whether the mark can evaluate it again, from a static block or beside the literal. */
function isRepeatable(expression: ts.Expression): boolean {
  let usesThis = false;
  walk(expression, (node) => void (usesThis ||= node.kind === ts.SyntaxKind.ThisKeyword));
  return !usesThis && !hasEffects(expression);
}

const computedKeyOf = ({ name }: ts.NamedDeclaration): ts.Expression | undefined =>
  name && ts.isComputedPropertyName(name) && keyOfName(name) === undefined ? name.expression : undefined;

/** A mark finds its member by key, so it must be sure that no later member without a mark has taken that key. */
function markable(all: readonly ts.NamedDeclaration[], units: ReadonlySet<Unit>): Method[] {
  const members = all.filter((it) => !isErased(it) && !ts.isPropertyDeclaration(it));
  const hasUnknownKey = (it: ts.NamedDeclaration): boolean =>
    isMethod(it) && !!computedKeyOf(it) && !isRepeatable(computedKeyOf(it)!);
  const replaces = (later: ts.NamedDeclaration, member: Method): boolean =>
    isStatic(later) === isStatic(member) &&
    keyOfName(later.name) !== undefined &&
    keyOfName(later.name) === keyOfName(member.name) &&
    (later.kind === member.kind || !ts.isAccessor(later) || !ts.isAccessor(member));
  const firstSafe = members.findLastIndex(hasUnknownKey) + 1;
  return members.filter(
    (member, index): member is Method =>
      index >= firstSafe &&
      isMethod(member) &&
      units.has(member) &&
      !members.some((later, at) => at > index && replaces(later, member)),
  );
}

function defineMembers(
  codebase: Codebase,
  members: Method[],
  scope: ScopeEntries,
  fields: ClassFields,
): [MemberDefinition[], keys: string[]] {
  const keys: string[] = [];
  const definitions = members.map((member): MemberDefinition => {
    const computed = computedKeyOf(member);
    return {
      key: computed ? keys.push(printExpression(computed)) - 1 : keyOfName(member.name)!,
      ...(isStatic(member) && { static: true }),
      ...(ts.isPrivateIdentifier(member.name) && { private: true }),
      ...(decoratorsOf(member).length > 0 && { decorated: true }),
      ...defineFunction(codebase, member, scope, fields),
    };
  });
  return [definitions, keys.length > 0 ? [`[${keys.join(', ')}]`] : []];
}

export function markObject(
  codebase: Codebase,
  edits: FileEdits,
  node: ts.ObjectLiteralExpression,
  units: ReadonlySet<Unit>,
): void {
  const members = markable(node.properties, units);
  if (members.length === 0) return;
  const rest = forEachStyle(codebase, members, (fields) => {
    const scope: ScopeEntries = new Map();
    const [definitions, keys] = defineMembers(codebase, members, scope, fields);
    return `, ${markArguments({ members: definitions }, scope, ...keys)})`;
  });
  edits.wrap(node, 'object(', rest);
  const anyKeyMayCollide = members.some((it) => mayCollide(it.name));
  for (const later of node.properties.filter((it) => it.pos > members[0].pos)) {
    const mayReplace = ts.isPropertyAssignment(later) && (anyKeyMayCollide || mayCollide(later.name));
    const value = ts.isSpreadAssignment(later) ? later.expression : mayReplace ? later.initializer : undefined;
    if (value && !isFunctionLiteral(unwrap(value)) && !ts.isClassExpression(unwrap(value)))
      edits.wrap(unwrap(value), 'foreign(', ')');
  }
}

function privateNamesOf(node: ts.ClassLikeDeclaration): PrivateName[] {
  const names = new Map<string, PrivateName>();
  for (const member of node.members) {
    if (!member.name || !ts.isPrivateIdentifier(member.name)) continue;
    const kind = ts.isAccessor(member) ? 'accessor' : ts.isMethodDeclaration(member) ? 'method' : 'field';
    names.set(member.name.text, { name: member.name.text, kind, ...(isStatic(member) && { static: true }) });
  }
  return [...names.values()];
}

/** Wraps the decorator that runs first. */
function watchDecorator(edits: FileEdits, node: ts.Node, classId: string, index: number): boolean {
  const innermost = decoratorsOf(node).at(-1);
  const expression = innermost && unwrap(innermost.expression);
  if (expression)
    edits.wrap(expression, 'decorator(', `${receiverArgument(expression)}, ${JSON.stringify(classId)}, ${index})`);
  return expression !== undefined;
}

const receiverArgument = (decorator: ts.Expression): string =>
  ts.isPropertyAccessExpression(decorator) && isRepeatable(decorator)
    ? `.bind(${printExpression(decorator.expression)})`
    : '';

export function markClass(
  codebase: Codebase,
  edits: FileEdits,
  node: ts.ClassLikeDeclaration,
  units: ReadonlySet<Unit>,
): void {
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return;
  const id = positionOf(codebase, node);
  const members = markable(node.members, units);
  const privateNames = privateNamesOf(node);
  const heritage = heritageOf(node);
  const parentInScope = !!heritage && isRepeatable(heritage) && !ts.isClassExpression(unwrap(heritage));
  const decorated = watchDecorator(edits, node, id, -1);
  members.forEach((member, index) => watchDecorator(edits, member, id, index));

  const code = forEachStyle(codebase, units.has(node) ? [node, ...members] : members, (fields) => {
    const scope: ScopeEntries = new Map();
    const [definitions, keys] = defineMembers(codebase, members, scope, fields);
    const definition: ClassDefinition = {
      id,
      at: id,
      label: labelOf(node),
      members: definitions,
      ...(units.has(node) && { construct: defineFunction(codebase, node, scope, fields) }),
      ...(heritage && { derived: true }),
      ...(parentInScope && { parentInScope }),
      ...(privateNames.length > 0 && { privateNames }),
      ...(decorated && { decorated }),
    };
    if (parentInScope) scope.set('extends', `() => ${printExpression(heritage)}`);
    for (const { name, kind } of privateNames) if (kind === 'field') scope.set(name, `(object) => object.${name}`);
    // Under legacy decorators, TypeScript gives a static block no `this`.
    const self = decorated && node.name ? node.name.text : 'this';
    return `static { ${edits.marks}.type(${self}, ${markArguments(definition, scope, ...keys)}); }`;
  });
  edits.member(node, code);
}
