// What a free identifier stands for: which capture, and how the shipped code will say it.
import ts from 'typescript';
import { DATA_TYPES } from '../../runtime/common/known-types';
import { type PackageExport, RESERVED_PREFIX } from '../../runtime/format/definition';
import { isGlobal } from '../origins/calls';
import type { OriginOf } from '../origins/origin';
import type { Modules, Target } from '../program/modules';
import { type Binding, bindingOf, isExported, isShared, mayBeUninitialised } from '../syntax/bindings';
import { receiversIn } from '../syntax/file-index';
import { pathText } from '../syntax/labels';
import { isRequire, requiredSpecifier } from '../syntax/module-syntax';
import { accessText, contains, freshName, isFunctionNode, keyOf, type Unit } from '../syntax/nodes';
import { isBelowEval } from '../syntax/oddities';
import { accessOn, thisContainerOf, writeOf } from '../syntax/roles';
import type { Types } from '../types/checker';

export interface Variable {
  /** Its name in the shipped code. */
  name: string;
  /** As the user wrote it. */
  path: string;
  kind: 'value' | 'namespace' | 'shared' | 'self' | 'import' | 'require' | 'dynamic-import' | 'module';
  /** Code that reads it where the function is defined. */
  reader?: string;
  late?: boolean;
  /** It is a global, unless an `eval` declared it. */
  ifDeclared?: true;
  target?: Target;
  package?: PackageExport;
  /** Names the project file that a `module` loads. */
  specifier?: ts.StringLiteralLike;
}

export type Meaning =
  | {
      variable: Variable;
      /** The identifier, or the longer expression that the capture replaces. */
      site: ts.Expression;
      /** It means `name.member`. */
      member?: string;
      /** It is assigned here, but cannot be. */
      refusal?: 'throws' | 'ignores';
    }
  | { inlined: string | number; site: ts.Expression };

const MODULE_LOCALS = new Set(['module', 'exports', '__dirname', '__filename']);

function kindOf(target: Target | undefined): Variable['kind'] {
  if (target?.kind === 'package') return 'import';
  if (target?.kind === 'namespace' || (target?.kind === 'commonjs' && target.key === undefined)) return 'namespace';
  return target?.kind === 'binding' && isShared(target.binding) ? 'shared' : 'value';
}

function variableFor(path: string, name: string, reader: string, late: boolean, target?: Target): Variable {
  const variable: Variable = { name, path, kind: kindOf(target), reader, late, target };
  return target?.kind === 'package'
    ? { ...variable, package: { module: target.module, export: target.export } }
    : variable;
}

export const nameForExpression = (site: ts.Node, text: string): string =>
  freshName(site.getSourceFile(), `${text.replace(/\W/g, (it) => (it === '.' ? '$' : `_${it.charCodeAt(0)}`))}$`);

/** A function that is called as `ns.f()` and looks at `this` needs its namespace. */
const readsReceiver = (target: Target): boolean =>
  target.kind === 'binding' &&
  target.binding.declarations.some((it) => isFunctionNode(it) && receiversIn(it).length > 0);

/** `ns.member` is a variable of another file, and is captured as if it had been imported by name. */
function throughNamespaces(
  modules: Modules,
  start: ts.Expression,
  reader: string,
  first: Target,
): [ts.Expression, string, Target] {
  let [site, target] = [start, first];
  for (
    let access = accessOn(site);
    access && target.kind === 'namespace' && !writeOf(access);
    access = accessOn(site)
  ) {
    const member = modules.targetOfExpression(access);
    if (!member || readsReceiver(member)) break;
    [site, reader, target] = [access, reader + accessText(keyOf(access)!), member];
  }
  return [site, reader, target];
}

/** Only these can be or lead to a `const enum`, so only they are worth a question to the checker. */
const mayBeErased = (target: Target): boolean =>
  target.kind === 'package' ||
  target.kind === 'unknown' ||
  (target.kind === 'binding' &&
    target.binding.declarations.some((it) => ts.isEnumDeclaration(it) || ts.isModuleDeclaration(it)));

export function inlinedAt(types: Types, start: ts.Expression): Meaning | undefined {
  for (let site = accessOn(start); site; site = accessOn(site)) {
    const inlined = types.inlinedValue(site);
    if (inlined !== undefined) return { inlined, site };
  }
  return undefined;
}

function meaningOfUnbound(types: Types, node: ts.Identifier, unit: Unit): Meaning | undefined {
  const name = node.text;
  if (MODULE_LOCALS.has(name)) {
    // Code that tests for a module system asks about the place where it runs.
    if (!name.startsWith('_') && unit.getText().includes(`typeof ${name}`)) return undefined;
    return {
      variable: variableFor(name, name, `typeof ${name} === "undefined" ? undefined : ${name}`, false),
      site: node,
    };
  }
  if (name in globalThis) return undefined;
  if (isBelowEval(unit)) return { variable: { ...variableFor(name, name, name, true), ifDeclared: true }, site: node };
  return /^[A-Z]/.test(name) ? inlinedAt(types, node) : undefined;
}

/** TypeScript keeps a namespace's exported variable in the namespace object, where other code may change it. */
function namespaceOwning(binding: Binding, node: ts.Node): ts.ModuleDeclaration | undefined {
  if (!ts.isModuleBlock(binding.scope) || !isExported(binding)) return undefined;
  const isVariable = binding.declarations.some(
    (it) => ts.isVariableDeclaration(it) && !(it.parent.flags & ts.NodeFlags.Const),
  );
  return isVariable || !contains(binding.scope, node) ? binding.scope.parent : undefined;
}

/** Whether this `this` or `super` is one that the sender supplies. A constructor makes its own. */
export const isReceiverOf = (unit: Unit, node: ts.Node): boolean =>
  ts.isArrowFunction(unit) ? !contains(unit, thisContainerOf(node)) : thisContainerOf(node) === unit;

/** Whether it names a built-in class, or one in which `pack` would see a `Symbol.hasInstance`. */
export function isKnownClass(originOf: OriginOf, expression: ts.Expression, unit: Unit): boolean {
  const origin = originOf(expression);
  if (isGlobal(origin)) return DATA_TYPES.some((name) => name === origin.text);
  return ts.isClassLike(origin) && !contains(unit, origin);
}

/** Globals, and the unit's own variables, have no meaning here: they need nothing. */
export function meaningOf(modules: Modules, types: Types, node: ts.Identifier, unit: Unit): Meaning | undefined {
  const binding = bindingOf(node);
  const isOwnName = binding?.scope === unit && binding.declarations[0] === unit;
  if (binding && !isOwnName && contains(unit, binding.scope)) return undefined;
  const name = node.text;
  if (isOwnName && !ts.isClassLike(unit)) {
    return { variable: { name, path: name, kind: 'self', target: { kind: 'binding', binding } }, site: node };
  }

  if (isRequire(node)) {
    const specifier = requiredSpecifier(node.parent);
    if (!specifier || !modules.resolve(specifier).source) {
      return { variable: { name, path: name, kind: 'require' }, site: node };
    }
    const call = node.parent as ts.Expression;
    const reader = `require(${JSON.stringify(specifier.text)})`;
    const target = modules.targetOfExpression(call);
    return {
      variable: variableFor(reader, nameForExpression(call, `require.${specifier.text}`), reader, true, target),
      site: call,
    };
  }
  if (!binding) return meaningOfUnbound(types, node, unit);

  const [site, reader, target] = throughNamespaces(modules, node, name, modules.targetOf(binding));
  const inlined = mayBeErased(target) ? inlinedAt(types, site) : undefined;
  if (inlined) return inlined;
  const namespace = namespaceOwning(binding, node)?.name;
  if (namespace && ts.isIdentifier(namespace)) {
    const owner = bindingOf(namespace);
    const variable = variableFor(
      namespace.text,
      namespace.text,
      namespace.text,
      true,
      owner && { kind: 'binding', binding: owner },
    );
    return { variable, site, member: name };
  }
  const keepsName = site === node && !name.startsWith(RESERVED_PREFIX);
  const late = mayBeUninitialised(binding, unit);
  return {
    variable: variableFor(pathText(site), keepsName ? name : nameForExpression(site, reader), reader, late, target),
    site,
  };
}
