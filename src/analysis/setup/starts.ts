// Finds the expressions that stand for a package's export or a global, under whatever name the project gave them.
import ts from 'typescript';
import type { PackageExport } from '../../runtime/definition';
import type { Codebase } from '../codebase';
import { isGlobal, usesOf } from '../program/calls';
import { OWN_PACKAGE, packageNameOf } from '../program/resolver';
import {
  type Binding,
  bindingDeclaredBy,
  isConstant,
  referencesTo,
  statementOf,
  topLevelBindings,
} from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { commonJsExports, importOf, requiredSpecifier } from '../syntax/module-syntax';
import { isFunctionNode, keyOf, unwrap, wrapped } from '../syntax/nodes';
import { accessOn, writeOf } from '../syntax/roles';

export interface Start {
  node: ts.Expression;
  /** Absent for the global object. */
  from?: PackageExport;
  /** The expression that imports it. */
  importedBy?: ts.Expression;
  /** The keys that lead from there to the node's value. */
  keys: string[];
  /** The node may hold something else as well. */
  uncertain?: true;
}

const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);
const PLATFORM_OBJECTS = new Set(['crypto', 'performance', 'navigator']);

function packageStarts({ modules }: Codebase, file: ts.SourceFile): Start[] {
  const starts: Start[] = [];
  const add = (node: ts.Expression, target: ReturnType<typeof modules.targetOfExpression>): void => {
    if (target?.kind !== 'package' || packageNameOf(target.module) === OWN_PACKAGE) return;
    if (/^(?:node:)?(?:process|console)$/.test(target.module)) return;
    starts.push({ node, from: { module: target.module, export: target.export }, importedBy: node, keys: [] });
  };
  for (const binding of topLevelBindings(file)) {
    if (!importOf(binding) || ts.isVariableStatement(statementOf(binding.declarations[0]))) continue;
    const target = modules.targetOf(binding);
    if (target.kind === 'package') for (const reference of referencesTo(binding)) add(reference, target);
  }
  for (const { parent } of indexOf(file).specifiers) {
    if (requiredSpecifier(parent)) add(parent as ts.Expression, modules.targetOfExpression(parent as ts.Expression));
  }
  return starts;
}

/** `Object.keys(x)` and `new Map()` are nearly all of a built-in's uses, and none needs its scope looked up. */
function mayLeadToWrite(node: ts.Expression): boolean {
  const access = accessOn(node);
  const { parent } = wrapped(access ?? node);
  const isInvoked =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === wrapped(access ?? node);
  return !isInvoked || (!!access && keyOf(access) === 'defineMetadata');
}

function globalStarts(file: ts.SourceFile): Start[] {
  return [...indexOf(file).references].flatMap(([name, references]): Start[] => {
    const isObject = GLOBAL_OBJECTS.has(name);
    const isKnown = isObject || PLATFORM_OBJECTS.has(name) || (/^[A-Z]/.test(name) && name in globalThis);
    const candidates = references.filter((node) => (isKnown && mayLeadToWrite(node)) || writeOf(node));
    return candidates.filter(isGlobal).map((node) => ({
      node,
      keys: isObject ? [] : [name],
      ...(isObject && name !== 'globalThis' && { uncertain: true }),
    }));
  });
}

function parameterFor({ modules }: Codebase, argument: ts.Node): ts.ParameterDeclaration | undefined {
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return undefined;
  const target = modules.targetOfExpression(call.expression);
  const declared =
    target?.kind === 'binding' ? target.binding.declarations.at(-1) : target?.kind === 'node' && target.node;
  const callee =
    declared && ts.isVariableDeclaration(declared) && declared.initializer ? unwrap(declared.initializer) : declared;
  if (!callee || !isFunctionNode(callee)) return undefined;
  const parameter = callee.parameters[call.arguments.indexOf(argument as ts.Expression)];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

function startsBoundBy(
  codebase: Codebase,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  start: Start,
): Start[] {
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) => {
      const key = keyOf(element);
      return key === undefined ? [] : startsBoundBy(codebase, element, { ...start, keys: [...start.keys, key] });
    });
  }
  const binding: Binding | undefined = bindingDeclaredBy(declaration);
  if (!binding) return [];
  const uses = usesOf(codebase, binding).filter((node) => !writeOf(node));
  return uses.map((node) => ({ ...start, node, ...(!isConstant(binding) && { uncertain: true }) }));
}

/** The other names that the value, or a member of it, is given where the start stands. */
function aliasesOf(codebase: Codebase, start: Start): Start[] {
  let { node, keys } = start;
  for (let access = accessOn(node); access; access = accessOn(node)) {
    const key = keyOf(access);
    if (key === undefined) return [];
    [node, keys] = [access, [...keys, key]];
  }
  const held = wrapped(node);
  const { parent } = held;
  const alias = { ...start, keys };
  const usesOfExport = (exported: ts.Node): Start[] =>
    codebase.modules.importsOf(exported).map((use) => ({ ...alias, node: use }));
  if (ts.isVariableDeclaration(parent) && parent.initializer === held) return startsBoundBy(codebase, parent, alias);
  if (ts.isExportAssignment(parent) && !parent.isExportEquals) return usesOfExport(node);
  if (commonJsExports(node.getSourceFile()).includes(held as ts.Expression)) return usesOfExport(node.getSourceFile());
  const parameter = parameterFor(codebase, held);
  return parameter ? startsBoundBy(codebase, parameter, { ...alias, uncertain: true }) : [];
}

export function findStarts(codebase: Codebase): Start[] {
  const starts = codebase.files.flatMap((file) => [...packageStarts(codebase, file), ...globalStarts(file)]);
  const seen = new Set<ts.Node>(starts.map(({ node }) => node));
  for (const start of starts) {
    for (const alias of aliasesOf(codebase, start)) {
      if (!seen.has(alias.node)) starts.push(alias);
      seen.add(alias.node);
    }
  }
  return starts;
}
