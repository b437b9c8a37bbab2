// Whether a call is of a described operator, going by what its callee resolves to.
import path from 'node:path';
import ts from 'typescript';
import type { OriginOf } from '../origins/origin';
import { toPosix } from '../program/load';
import type { Modules } from '../program/modules';
import { packageNameOf } from '../program/resolver';
import { ownName } from '../syntax/labels';
import { type Invocation, isAccess, lastName, receiverOf, unwrap } from '../syntax/nodes';
import type { Type, Types } from '../types/checker';
import { memberNameOf, type Operator, ownerNameOf } from './descriptions';
import type { OperatorsInput } from './input';
import type { Presumption, Presumptions } from './untyped';

export interface Callee {
  /** As it is called, and as it was exported or declared. */
  names: Set<string>;
  signatures: ts.SignatureDeclaration[];
  /** Untyped packages that it may come from. */
  packages: string[];
  /** What it is a member of. */
  owners: Presumption[];
  origin: ts.Node;
}

export const PAGE_METHOD = /^(?:\$\$?eval|evaluate\w*|waitForFunction|addInitScript)$/;

/** The declaration that gives a signature its name: itself, or the variable, property or class around it. */
function holderOf(signature: ts.SignatureDeclaration): ts.Node {
  if (signature.name || ts.isFunctionDeclaration(signature)) return signature;
  return (
    ts.findAncestor(signature.parent, (it) => !!(it as ts.NamedDeclaration).name || ts.isStatement(it)) ?? signature
  );
}

export function calleeOf(
  modules: Modules,
  types: Types,
  originOf: OriginOf,
  presumptions: Presumptions,
  call: Invocation,
): Callee {
  let origin = originOf(call.expression);
  if (ts.isCallExpression(origin) && lastName(origin.expression) === 'bind') {
    origin = unwrap(receiverOf(origin) ?? origin);
  }
  const presumed = presumptions.of(isAccess(origin) ? origin : call.expression);
  const signatures = presumed.flatMap((it) => (typeof it === 'string' ? [] : types.callablesOf(it)));
  const target = ts.isExpression(origin) ? modules.targetOfExpression(origin) : undefined;
  const names = [
    lastName(call.expression),
    ts.isExpression(origin) ? lastName(origin) : undefined,
    ...signatures.map((it) => ownName(holderOf(it))),
  ];
  if (target?.kind === 'package') names.push(target.export === '=' ? 'default' : target.export);
  const receiver = isAccess(origin) ? origin.expression : receiverOf(call);
  return {
    names: new Set(names.filter((name) => name !== undefined)),
    signatures,
    packages: [
      ...presumed.filter((it) => typeof it === 'string'),
      ...(target?.kind === 'package' ? [packageNameOf(target.module)] : []),
    ],
    owners: presumptions.of(receiver),
    origin,
  };
}

/** Whether a declaration is in a description's module, or exported from it under a name. */
function isFrom(
  { program, resolver, modules, locations, types }: OperatorsInput,
  operator: Operator,
  declaration: ts.Node,
  name: string,
): boolean {
  const { module } = operator;
  const provenance = types.provenanceOf(declaration);
  if (module === undefined) return provenance.kind !== 'platform' || provenance.module !== undefined;
  if (provenance.module === packageNameOf(module)) return true;
  const { types: declared, source } = resolver.resolve(module, path.join(locations.root, 'index.ts'));
  const described = source ?? declared?.resolvedFileName ?? toPosix(path.resolve(locations.root, module));
  if (declaration.getSourceFile().fileName === described) return true;
  const file = source === undefined ? undefined : program.getSourceFile(source);
  const exported = file && modules.exported(file, name);
  return exported?.kind === 'binding' && exported.binding.scope === declaration.getSourceFile();
}

/** The classes, interfaces and objects that a callee is a member of, with all that they extend or implement. */
function ownerDeclarations(types: Types, callee: Callee): ts.Node[] {
  const typed = callee.owners.filter((it): it is Type => typeof it !== 'string');
  const declarations: ts.Node[] = typed.flatMap((it) => types.lineageOf(it)).flatMap((it) => types.declarationsOf(it));
  const implemented = declarations
    .filter(ts.isClassLike)
    .flatMap((it) => it.heritageClauses?.flatMap((clause) => clause.types) ?? [])
    .flatMap((it) => types.declarationsNamed(it.expression));
  const declaring = callee.signatures
    .map(holderOf)
    .map(({ parent }) => (ts.isTypeLiteralNode(parent) || ts.isModuleBlock(parent) ? parent.parent : parent));
  return [...declarations, ...implemented, ...declaring].filter((it) => !ts.isSourceFile(it));
}

export function isDescribedBy(input: OperatorsInput, callee: Callee, operator: Operator): boolean {
  const { modules, types, properties } = input;
  const member = memberNameOf(operator);
  if (!callee.names.has(member)) return false;
  const owner = ownerNameOf(operator);
  if (callee.signatures.length === 0) {
    if (operator.module === undefined) return owner === undefined || isAccess(callee.origin);
    if (callee.packages.includes(packageNameOf(operator.module))) return true;
    // Nothing at all is known of the receiver, and only a browser's driver has a method of this name.
    const isUnknown =
      isAccess(callee.origin) && callee.owners.length === 0 && properties.definitionsOf(callee.origin).length === 0;
    return isUnknown && operator.imports === false && PAGE_METHOD.test(member);
  }
  if (owner !== undefined) {
    return ownerDeclarations(types, callee).some((it) => ownName(it) === owner && isFrom(input, operator, it, owner));
  }
  if (operator.module !== undefined && callee.packages.includes(packageNameOf(operator.module))) return true;
  const isFree = (signature: ts.SignatureDeclaration): boolean =>
    operator.module === undefined ||
    !ts.isClassElement(signature) ||
    ts.isConstructorDeclaration(signature) ||
    !modules.isOwn(signature);
  return callee.signatures.some((it) => isFree(it) && isFrom(input, operator, it, member));
}
