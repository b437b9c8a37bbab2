// The packages and the globals that shipped code can get at.
import ts from 'typescript';
import { partsOf } from '../captures/captures';
import { memoize } from '../memo';
import { isGlobal, packageOf } from '../origins/calls';
import { packageNameOf } from '../program/resolver';
import { requiredSpecifier } from '../syntax/module-syntax';
import { isAccess, keyOf, type Unit, unwrap, walk } from '../syntax/nodes';
import { accessOn, invocationOf, isReference } from '../syntax/roles';
import type { Type } from '../types/checker';
import type { SetupInput } from './input';

export interface InUse {
  /** By package, a module of it and a file that imports that, where there is one. */
  packages: Map<string, { module: string; importer: string }>;
  globals: Set<string>;
  /** It reads the global object by a computed key, or lets it escape. */
  anyGlobal?: boolean;
  /** It calls a method of an untyped value, which any package may have made. */
  anyPackage?: boolean;
  readsMetadata?: boolean;
}

export const createInUse = (): InUse => ({ packages: new Map(), globals: new Set() });

export function addInUse(all: InUse, more: InUse): InUse {
  for (const [name, place] of more.packages) if (!all.packages.has(name)) all.packages.set(name, place);
  for (const name of more.globals) all.globals.add(name);
  all.anyGlobal ||= more.anyGlobal;
  all.anyPackage ||= more.anyPackage;
  all.readsMetadata ||= more.readsMetadata;
  return all;
}

export function addModule(inUse: InUse, module: string, node: ts.Node): void {
  const name = packageNameOf(module);
  if (!inUse.packages.has(name)) inUse.packages.set(name, { module, importer: node.getSourceFile().fileName });
}

const MAX_TYPE_DEPTH = 3;

/** Answers once for each function. What types say is asked for apart, since it costs far more. */
export class UseFinder {
  constructor(private readonly input: SetupInput) {}

  readonly bySyntax = memoize((unit: Unit): InUse => {
    const inUse = createInUse();
    for (const { package: imported } of this.input.capturesOf(unit).variables.values()) {
      if (imported) addModule(inUse, imported.module, unit);
    }
    for (const part of partsOf(unit)) walk(part, (node) => this.visit(node, inUse));
    for (const { file, packages } of this.input.lazyFiles.bodiesRunFor(this.input.capturesOf(unit))) {
      for (const { module } of packages.values()) addModule(inUse, module, file);
      for (const statement of file.statements) walk(statement, (node) => this.visit(node, inUse));
    }
    return inUse;
  });

  readonly byTypes = memoize((unit: Unit): InUse => {
    const inUse = createInUse();
    const visit = (node: ts.Node): void => {
      if (!(ts.isIdentifier(node) && isReference(node)) && !isAccess(node)) return;
      const access = accessOn(node);
      const type = this.input.types.of(node);
      if (access && invocationOf(access) && this.input.types.isUntyped(type)) inUse.anyPackage = true;
      for (const name of this.packagesIn(type, access ? MAX_TYPE_DEPTH : 0)) addModule(inUse, name, node);
    };
    for (const part of partsOf(unit)) walk(part, visit);
    return inUse;
  });

  private visit(node: ts.Node, inUse: InUse): void {
    const specifier =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
        ? node.arguments[0]
        : requiredSpecifier(node);
    if (specifier && ts.isStringLiteralLike(specifier) && this.input.modules.resolve(specifier).importable) {
      addModule(inUse, specifier.text, node);
    }
    if (!ts.isIdentifier(node)) return;
    if (/^(?:get|has)(?:Own)?Metadata/.test(node.text)) inUse.readsMetadata = true;
    if (!isReference(node)) return;
    const origin = isGlobal(node) ? node : this.aliasedBy(node);
    const module = origin && ts.isExpression(origin) && !isGlobal(origin) && packageOf(this.input.modules, origin);
    if (module) addModule(inUse, module, origin);
    if (!origin || !isGlobal(origin)) return;
    if (!/^(?:globalThis|global|window|self)$/.test(origin.text)) return void inUse.globals.add(origin.text);
    const access = accessOn(node);
    const key = access && keyOf(access);
    if (key !== undefined) inUse.globals.add(key);
    else if (!ts.isTypeOfExpression(node.parent)) inUse.anyGlobal = true;
  }

  /** What a constant or a default export is another name for. */
  private aliasedBy(node: ts.Identifier): ts.Node | undefined {
    const target = this.input.modules.targetOfExpression(node);
    const declaration = target?.kind === 'binding' ? target.binding.declarations[0] : undefined;
    const value =
      target?.kind === 'node'
        ? target.node
        : declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
    const isName = value && ts.isExpression(value) && (ts.isIdentifier(unwrap(value)) || isAccess(unwrap(value)));
    return isName ? this.input.originOf(node) : undefined;
  }

  /** A value that is handed on whole takes along the packages of the values within it. */
  private packagesIn(type: Type, depth: number): string[] {
    const { types } = this.input;
    return types.objects(type).flatMap((object) => {
      const provenances = types.declarationsOf(object).map((it) => types.provenanceOf(it));
      const modules = provenances.flatMap(({ kind, module }) => (kind === 'package' && module ? [module] : []));
      if (modules.length > 0 || depth >= MAX_TYPE_DEPTH || types.mayBeFunction(object)) return modules;
      const isOwn = provenances.some(({ kind }) => kind === 'project');
      const members = isOwn
        ? [...types.propertiesOf(object).values()].map((it) => types.typeOfProperty(it))
        : types.typeArguments(object);
      return [...new Set(members)].flatMap((member) => this.packagesIn(member, depth + 1));
    });
  }
}
