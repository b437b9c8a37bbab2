// Writes the definition of one function: its code, and what that code does with its captures.
import ts from 'typescript';
import { wordFinding } from '../../diagnostics/catalogue';
import type { Capture, FunctionDefinition, MemberUsage, Usage } from '../../runtime/format/definition';
import type { CapturedVariable, CapturesOf } from '../captures/captures';
import { projectFileOf } from '../captures/lazy-imports';
import { passingsOf, type Uses } from '../captures/uses';
import type { Locations } from '../locations/locations';
import type { Modules } from '../program/modules';
import { lookUp } from '../syntax/bindings';
import { isSloppy } from '../syntax/file-index';
import { labelOf } from '../syntax/labels';
import { hasModifier, isMethod, isStatic, type Unit } from '../syntax/nodes';
import type { CodeInput } from './input';
import type { ScopeEntries } from './literals';
import { type Code, formOf } from './print';
import { unnamedMembersOf } from './unnamed-members';

export function usageOf(locations: Locations, uses: Uses): Usage {
  const members = [...uses.members.values()].map((member): MemberUsage => {
    const usage = usageOf(locations, member);
    return member.declaredBy ? [member.key, usage, locations.positionOf(member.declaredBy)] : [member.key, usage];
  });
  return {
    ...(uses.whole && { whole: true }),
    ...(uses.call && { call: true }),
    ...(uses.construct && { construct: true }),
    ...(uses.instanceOf && { instanceOf: true }),
    ...(uses.classTested && { classTested: true }),
    ...(uses.printed && { printed: true }),
    ...(uses.isOnlySought && { presence: true }),
    ...(uses.write && { write: uses.read ? 'also' : 'only' }),
    ...(members.length > 0 && { members }),
    ...(uses.receiverOf.length > 0 && { receiverOf: uses.receiverOf.map((it) => it.path) }),
    ...(uses.passes.length > 0 && !uses.whole && { argumentOf: passingsOf(uses) }),
  };
}

function captureOf(modules: Modules, locations: Locations, variable: CapturedVariable, scope: ScopeEntries): Capture {
  const { name, kind, reader, late, uses } = variable;
  if (kind === 'require' || kind === 'dynamic-import') return { name, kind };
  if (kind === 'import') {
    if (reader) scope.set(name, `[() => ${reader}]`);
    return { name, kind, ...variable.package! };
  }
  const usage = usageOf(locations, uses);
  if (kind === 'module') {
    return {
      name,
      kind,
      id: locations.moduleIdOf(projectFileOf(modules, variable.specifier!)!),
      form: 'dynamic',
      usage,
    };
  }
  if (kind === 'self') return { name, kind, usage };
  const certain = variable.certain && late ? ({ certain: true } as const) : {};
  if (kind === 'shared') {
    const value = reader === 'value' ? 'next' : 'value';
    // Babel parses added code as TypeScript, in which a statement that starts with this word declares a type.
    const target = reader === 'interface' ? `(${reader})` : reader;
    if (uses.write) scope.set(name, `[() => ${reader}, (${value}) => { ${target} = ${value}; }]`);
    else if (!scope.has(name)) scope.set(name, `[() => ${reader}]`);
    return { name, kind, usage, ...certain };
  }
  scope.set(name, late ? `[() => ${reader}]` : reader!);
  return { name, kind, usage, ...(late && { late }), ...(variable.ifDeclared ? { ifDeclared: true } : certain) };
}

/** Code that gives a class, or something on whose prototype chain it is, at a place within it. */
export function anchorFor(owner: ts.ClassLikeDeclaration, site: ts.Node): { code: string; named: boolean } {
  const name = owner.name?.text;
  const named = !!name && !!lookUp(name, site)?.declarations.includes(owner);
  return { code: named ? name : 'this', named };
}

function withinOf(
  locations: Locations,
  capturesOf: CapturesOf,
  unit: Unit,
  scope: ScopeEntries,
): FunctionDefinition['within'] {
  const { privateNamesOf, superOf } = capturesOf(unit);
  const owner = privateNamesOf ?? (superOf?.parent as ts.ClassLikeDeclaration | undefined);
  if (!owner) return undefined;
  const classId = locations.positionOf(owner);
  const isOwnMember = unit === owner || (isMethod(unit) && unit.parent === owner);
  const anchor = `class ${owner.name?.text ?? owner.pos}`;
  const { code, named } = anchorFor(owner, unit);
  if (!isOwnMember) scope.set(anchor, `() => ${code}`);
  return {
    classId,
    ...(!isOwnMember && { anchor, ...(named && { named }) }),
    ...(superOf && isStatic(superOf) && { static: true }),
    ...(privateNamesOf && { privateNames: true }),
  };
}

export function defineFunction(
  input: CodeInput,
  unit: Unit,
  scope: ScopeEntries,
  print: () => Code,
): FunctionDefinition {
  const { modules, locations, capturesOf, parameterUsesOf } = input;
  const captures = capturesOf(unit);
  const head = { at: locations.positionOf(unit), label: labelOf(unit), form: formOf(unit) };
  if (captures.unshippable) {
    const { message, fix } = wordFinding({
      code: 'unshippable-function',
      label: head.label,
      syntax: captures.unshippable.syntax,
    });
    return { ...head, code: '', captures: [], refusal: `${message} Fix: ${fix}` };
  }
  const { code, prelude } = print();
  const sloppy = isSloppy(unit);
  const coroutine = !ts.isClassLike(unit) && (!!unit.asteriskToken || hasModifier(unit, ts.SyntaxKind.AsyncKeyword));
  const within = withinOf(locations, capturesOf, unit, scope);
  const unnamed = unnamedMembersOf(input, unit);
  const parameters = parameterUsesOf(unit).map((it): Usage => (it.whole ? { whole: true } : usageOf(locations, it)));
  if (sloppy) scope.set('use strict', '(function () { return !this; })()');
  if (captures.this && ts.isArrowFunction(unit)) scope.set('this', 'this');
  return {
    ...head,
    code,
    ...(prelude && { prelude }),
    ...(sloppy && { sloppy }),
    ...(coroutine && { coroutine }),
    captures: [...captures.variables.values()].map((variable) => captureOf(modules, locations, variable, scope)),
    ...(captures.this && { this: usageOf(locations, captures.this) }),
    ...(captures.super && { super: usageOf(locations, captures.super) }),
    ...(parameters.some((it) => !it.whole) && { parameters }),
    ...(within && { within }),
    ...(unnamed && { unnamed }),
  };
}
