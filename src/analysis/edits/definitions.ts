// Writes the definition of one function: its code, and what that code does with its captures.
import ts from 'typescript';
import { wordFinding } from '../../diagnostics/catalogue';
import type { ClassFields } from '../../plan/class-fields';
import type { Capture, FunctionDefinition, MemberUsage, Usage } from '../../runtime/format/definition';
import type { CapturedVariable } from '../captures/captures';
import { projectFileOf } from '../captures/lazy-imports';
import { parameterUsesOf } from '../captures/parameters';
import { unnamedMembersOf } from '../captures/unnamed-members';
import { passingsOf, type Uses } from '../captures/uses';
import { formOf, printCode, USUAL_FIELDS } from '../code/print';
import type { Codebase } from '../codebase';
import { moduleIdOf } from '../lazy/ids';
import { lookUp } from '../syntax/bindings';
import { isSloppy } from '../syntax/file-index';
import { labelOf } from '../syntax/labels';
import { hasModifier, isIdentifierName, isMethod, isStatic, type Unit } from '../syntax/nodes';

/** The properties of a mark's `Scope`, each with the code of its value. */
export type ScopeEntries = Map<string, string>;

export function usageOf(codebase: Codebase, uses: Uses): Usage {
  const members = [...uses.members.values()].map((member): MemberUsage => {
    const usage = usageOf(codebase, member);
    return member.declaredBy ? [member.key, usage, codebase.positionOf(member.declaredBy)] : [member.key, usage];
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

function captureOf(codebase: Codebase, variable: CapturedVariable, scope: ScopeEntries): Capture {
  const { name, kind, reader, late, uses } = variable;
  if (kind === 'require' || kind === 'dynamic-import') return { name, kind };
  if (kind === 'import') {
    if (reader) scope.set(name, `[() => ${reader}]`);
    return { name, kind, ...variable.package! };
  }
  const usage = usageOf(codebase, uses);
  if (kind === 'module') {
    return {
      name,
      kind,
      id: moduleIdOf(codebase, projectFileOf(codebase, variable.specifier!)!),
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

function withinOf(codebase: Codebase, unit: Unit, scope: ScopeEntries): FunctionDefinition['within'] {
  const { privateNamesOf, superOf } = codebase.capturesOf(unit);
  const owner = privateNamesOf ?? (superOf?.parent as ts.ClassLikeDeclaration | undefined);
  if (!owner) return undefined;
  const classId = codebase.positionOf(owner);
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
  codebase: Codebase,
  unit: Unit,
  scope: ScopeEntries,
  fields: ClassFields,
): FunctionDefinition {
  const captures = codebase.capturesOf(unit);
  const head = { at: codebase.positionOf(unit), label: labelOf(unit), form: formOf(unit) };
  if (captures.unshippable) {
    const { message, fix } = wordFinding({
      code: 'unshippable-function',
      label: head.label,
      syntax: captures.unshippable.syntax,
    });
    return { ...head, code: '', captures: [], refusal: `${message} Fix: ${fix}` };
  }
  const usual = codebase.codeOf(unit);
  const { code, prelude } =
    fields === USUAL_FIELDS || !usual.dependsOnFields ? usual : printCode(codebase, captures, fields);
  const sloppy = isSloppy(unit);
  const coroutine = !ts.isClassLike(unit) && (!!unit.asteriskToken || hasModifier(unit, ts.SyntaxKind.AsyncKeyword));
  const within = withinOf(codebase, unit, scope);
  const unnamed = unnamedMembersOf(codebase, unit);
  const parameters = parameterUsesOf(codebase, unit).map((it): Usage =>
    it.whole ? { whole: true } : usageOf(codebase, it),
  );
  if (sloppy) scope.set('use strict', '(function () { return !this; })()');
  if (captures.this && ts.isArrowFunction(unit)) scope.set('this', 'this');
  return {
    ...head,
    code,
    ...(prelude && { prelude }),
    ...(sloppy && { sloppy }),
    ...(coroutine && { coroutine }),
    captures: [...captures.variables.values()].map((variable) => captureOf(codebase, variable, scope)),
    ...(captures.this && { this: usageOf(codebase, captures.this) }),
    ...(captures.super && { super: usageOf(codebase, captures.super) }),
    ...(parameters.some((it) => !it.whole) && { parameters }),
    ...(within && { within }),
    ...(unnamed && { unnamed }),
  };
}

export const keyCode = (key: string): string =>
  key === '__proto__' ? '["__proto__"]' : isIdentifierName(key) ? key : JSON.stringify(key);

export const scopeCode = (scope: ScopeEntries): string =>
  `() => ({ ${[...scope].map(([key, value]) => `${keyCode(key)}: ${value}`).join(', ')} })`;

/** JSON in a string literal: parsed only when packed, and out of reach of minifiers and coverage tools. */
export function jsonLiteral(value: object): string {
  const json = JSON.stringify(value).replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${json.replace(/[\\']/g, '\\$&')}'`;
}
