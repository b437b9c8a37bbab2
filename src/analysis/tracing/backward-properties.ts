// From a read of a property to what may have been stored in it.
import ts from 'typescript';
import { memoize } from '../memo';
import { bindingDeclaredBy } from '../syntax/bindings';
import { type PropertyRead, receiversIn } from '../syntax/file-index';
import { type Access, isAccess, keyOf, lastName, wrapped } from '../syntax/nodes';
import { accessOn, invocationOf, writeOf } from '../syntax/roles';
import { needAssigned, needDefinition } from './assignments';
import { deepen, type Demand, storeOf } from './demands';
import { STORES_IN_FIRST_ARGUMENT } from './foreign-calls';
import { needAwaitedExport, needCommonJs } from './imports';
import type { Tracer } from './tracer';

/** `this[name] = this[name].bind(this)` and `Object.assign(this, options)` may replace any member of a class. */
function storesByAnyName(tracer: Tracer, node: ts.ClassLikeDeclaration, demand: Demand): void {
  for (const store of unnamedStoresIn(node)) {
    if (isAccess(store)) needAssigned(tracer, store, demand);
    else for (const source of store.arguments.slice(1)) tracer.need(source, deepen(demand));
  }
}

const unnamedStoresIn = memoize((node: ts.ClassLikeDeclaration): (Access | ts.CallExpression)[] =>
  node.members.flatMap(receiversIn).flatMap((self): (Access | ts.CallExpression)[] => {
    const [access, call] = [accessOn(self), wrapped(self).parent];
    if (access) return keyOf(access) === undefined && writeOf(access) ? [access] : [];
    const isTarget = ts.isCallExpression(call) && call.arguments[0] === wrapped(self);
    return isTarget && STORES_IN_FIRST_ARGUMENT.has(lastName(call.expression) ?? '') ? [call] : [];
  }),
);

export function needProperty(tracer: Tracer, read: PropertyRead, demand: Demand): void {
  const { types, modules, classifier, properties } = tracer;
  const owner = isAccess(read) ? read.expression : read.parent.parent;
  const key = keyOf(read);
  if (key === undefined || key === 'prototype' || key === 'constructor') return tracer.need(owner, deepen(demand));
  const module = isAccess(read) ? modules.targetOfExpression(read.expression) : undefined;
  if (module?.kind === 'commonjs' && module.key === undefined) return needCommonJs(tracer, module.file, key, demand);
  if (needAwaitedExport(tracer, owner, key, demand)) return;

  const definitions = properties.definitionsOf(read);
  for (const definition of definitions) needDefinition(tracer, definition, demand);
  if (demand.deep) for (const definition of definitions) tracer.watch(definition, storeOf(demand));
  for (const { parent } of definitions) if (ts.isClassLike(parent)) storesByAnyName(tracer, parent, demand);
  if (
    demand.goal === 'ship' &&
    key.startsWith('#') &&
    !invocationOf(read) &&
    definitions.some(ts.isMethodDeclaration)
  ) {
    tracer.find({ kind: 'privateMethodReads', node: read as ts.PropertyAccessExpression });
  }
  const owners = types.objects(properties.ownerTypeOf(read));
  const { declarations } = types.member(owners, key);
  // Types tell an export of a module that no name leads to, such as one that is imported lazily.
  for (const declaration of declarations) {
    const isExport =
      ts.isVariableDeclaration(declaration) ||
      ts.isFunctionDeclaration(declaration) ||
      ts.isClassDeclaration(declaration);
    if (isExport && modules.isOwn(declaration)) tracer.need(bindingDeclaredBy(declaration) ?? declaration, demand);
  }
  // A property that may have been set by a computed key is anything within its owner.
  const isBuiltIn = declarations.length > 0 && declarations.every((it) => types.provenanceOf(it).kind === 'platform');
  const isOpen = (type: ts.Type): boolean => types.isMapped(type) || classifier.sortOf(type).kind !== 'structure';
  const hasValue = definitions.some((it) => !ts.isPropertyDeclaration(it) || it.initializer);
  if (!isBuiltIn && (!hasValue || declarations.length === 0 || owners.some(isOpen))) tracer.need(owner, deepen(demand));
}
