// Marks the methods and accessors of classes and object literals.
import ts from 'typescript';
import type { ClassFields } from '../../plan/class-fields';
import type { ClassDefinition, MemberDefinition, PrivateName } from '../../runtime/format/definition';
import { classDeclaring } from '../captures/uses';
import { anchorFor } from '../code/definitions';
import type { Printer } from '../code';
import { lateFieldsOf } from '../code/late-fields';
import type { ScopeEntries } from '../code/literals';
import { printExpression } from '../code/print';
import type { Locations } from '../locations/locations';
import { isGlobal } from '../origins/calls';
import type { Configurations } from '../program/compiler-options';
import { isStable } from '../syntax/bindings';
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
  rootOf,
  type Unit,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { alternativesOf, hasEffects, maySuspend, writeOf } from '../syntax/roles';
import { canBeBlank, privateAccessCode } from './blanks';
import type { FileEdits } from './file-edits';
import { forEachStyle, markArguments, noteKey } from './functions';

const computedKeyOf = ({ name }: ts.NamedDeclaration): ts.Expression | undefined =>
  name && ts.isComputedPropertyName(name) && keyOfName(name) === undefined ? name.expression : undefined;

/** A mark finds its member by key, so it must be sure that no later member without a mark has taken that key. */
function markable(all: readonly ts.NamedDeclaration[], units: ReadonlySet<Unit>): Method[] {
  const members = all.filter((it) => !isErased(it) && !ts.isPropertyDeclaration(it));
  const hasUnknownKey = (it: ts.NamedDeclaration): boolean => {
    const key = isMethod(it) ? computedKeyOf(it) : undefined;
    return !!key && maySuspend(it.parent) && (ts.isClassLike(it.parent) || !isStable(key));
  };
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
  printer: Printer,
  members: Method[],
  scope: ScopeEntries,
  fields: ClassFields,
): MemberDefinition[] {
  return members.map((member) => ({
    key: keyOfName(member.name),
    ...(isStatic(member) && { static: true }),
    ...(ts.isPrivateIdentifier(member.name) && { private: true }),
    ...(decoratorsOf(member).length > 0 && { decorated: true }),
    ...printer.define(member, scope, fields),
  }));
}

function noteKeys(locations: Locations, edits: FileEdits, members: Method[]): void {
  for (const member of members) {
    const key = computedKeyOf(member);
    if (key) noteKey(edits, key, locations.positionOf(member));
  }
}

export function markObject(
  locations: Locations,
  printer: Printer,
  edits: FileEdits,
  node: ts.ObjectLiteralExpression,
  units: ReadonlySet<Unit>,
): void {
  const members = markable(node.properties, units);
  if (members.length === 0) return;
  // While a literal awaits, another evaluation of it may note other keys. So such a one notes its own when it is complete.
  const late = members.filter((it) => computedKeyOf(it) && maySuspend(node));
  const notes = late.map(
    (it) => `${edits.marks}.key((${printExpression(computedKeyOf(it)!)}), ${JSON.stringify(locations.positionOf(it))})`,
  );
  const rest = forEachStyle(printer, members, (fields) => {
    const scope: ScopeEntries = new Map();
    return `, ${markArguments({ members: defineMembers(printer, members, scope, fields) }, scope, ...notes)})`;
  });
  edits.wrap(node, 'object(', rest);
  if (late.length === 0) noteKeys(locations, edits, members);
  const anyKeyMayCollide = members.some((it) => mayCollide(it.name));
  for (const later of node.properties.filter((it) => it.pos > members[0].pos)) {
    const mayReplace = ts.isPropertyAssignment(later) && (anyKeyMayCollide || mayCollide(later.name));
    const value = ts.isSpreadAssignment(later) ? later.expression : mayReplace ? later.initializer : undefined;
    if (value && !isFunctionLiteral(unwrap(value)) && !ts.isClassExpression(unwrap(value))) {
      edits.wrap(unwrap(value), 'foreign(', ')');
    }
  }
}

function privateNamesOf(node: ts.ClassLikeDeclaration): PrivateName[] {
  const names = new Map<string, PrivateName>();
  const late = lateFieldsOf(node);
  for (const member of node.members) {
    if (!member.name || !ts.isPrivateIdentifier(member.name)) continue;
    const kind = ts.isAccessor(member) ? 'accessor' : ts.isMethodDeclaration(member) ? 'method' : 'field';
    const name = member.name.text;
    names.set(name, { name, kind, ...(isStatic(member) && { static: true }), ...(late.has(name) && { late: true }) });
  }
  return [...names.values()];
}

/** The expression whose value is the method, if there is one that a call may stand in for. */
function valueOfPrivateMethod(read: ts.PropertyAccessExpression): ts.Node | undefined {
  const { parent } = wrapped(read);
  // `||=` and `??=` give the method, and every other write throws.
  if (writeOf(read)) return alternativesOf(parent)?.some((it) => unwrap(it) === read) ? parent : undefined;
  // A call in the middle of `a?.#m.name` would end the chain.
  const isMidChain = ts.isOptionalChain(parent) && !('questionDotToken' in parent && parent.questionDotToken);
  return isMidChain ? undefined : read;
}

/** No static block can reach a private method, so it is marked where it is read. */
export function markPrivateMethod(locations: Locations, edits: FileEdits, read: ts.PropertyAccessExpression): void {
  const value = valueOfPrivateMethod(read);
  if (!value) return;
  const owner = classDeclaring(read.name as ts.PrivateIdentifier)!;
  const { code, named } = anchorFor(owner, read);
  const rest = [locations.positionOf(owner), read.name.text, named].map((it) => JSON.stringify(it));
  edits.wrap(value, 'privateMethod(', `, ${code}, ${rest.join(', ')})`);
}

/** Wraps the decorator that runs first. */
function watchDecorator(edits: FileEdits, node: ts.Node, classId: string, index: number): boolean {
  const innermost = decoratorsOf(node).at(-1);
  const expression = innermost && unwrap(innermost.expression);
  if (expression) {
    edits.wrap(expression, 'decorator(', `${receiverArgument(expression)}, ${JSON.stringify(classId)}, ${index})`);
  }
  return expression !== undefined;
}

export const receiverArgument = (decorator: ts.Expression): string =>
  ts.isPropertyAccessExpression(decorator) && ts.isIdentifier(rootOf(decorator)) && !hasEffects(decorator)
    ? `.bind(${printExpression(decorator.expression)})`
    : '';

export function markClass(
  configurations: Configurations,
  locations: Locations,
  printer: Printer,
  edits: FileEdits,
  node: ts.ClassLikeDeclaration,
  units: ReadonlySet<Unit>,
): void {
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return;
  const id = locations.positionOf(node);
  const members = markable(node.members, units);
  const privateNames = privateNamesOf(node);
  const heritage = heritageOf(node);
  // Toolchains wrap only built-in parents.
  const parentInScope = !!heritage && isGlobal(unwrap(heritage));
  const decorated = watchDecorator(edits, node, id, -1);
  members.forEach((member, index) => watchDecorator(edits, member, id, index));
  noteKeys(locations, edits, members);
  const brand = privateNames.find((it) => !it.static)?.name;

  const code = forEachStyle(printer, units.has(node) ? [node, ...members] : members, (fields) => {
    const scope: ScopeEntries = new Map();
    const definition: ClassDefinition = {
      id,
      at: id,
      label: labelOf(node),
      members: defineMembers(printer, members, scope, fields),
      ...(units.has(node) && { construct: printer.define(node, scope, fields) }),
      ...(heritage && { derived: true }),
      ...(parentInScope && { parentInScope }),
      ...(privateNames.length > 0 && { privateNames }),
      ...(decorated && { decorated }),
    };
    if (parentInScope) scope.set('extends', `() => ${printExpression(heritage)}`);
    for (const { name, kind } of privateNames) if (kind === 'field') scope.set(name, `(object) => object.${name}`);
    if (brand) scope.set('#', `(object) => ${brand} in object`);
    if (units.has(node) && canBeBlank(configurations, node)) scope.set('#access', privateAccessCode(node));
    // Under legacy decorators, TypeScript gives a static block no `this`.
    const self = decorated && node.name ? node.name.text : 'this';
    return `static { ${edits.marks}.type(${self}, ${markArguments(definition, scope)}); }`;
  });
  edits.member(node, code);
}
