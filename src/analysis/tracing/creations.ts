// What a demand does where it ends: at the code that creates a function, a class, an object or a namespace.
import ts from 'typescript';
import { memoize } from '../memo';
import { valueOfDefinition } from '../origins/calls';
import { bindingDeclaredBy, namespaceExport, referencesTo } from '../syntax/bindings';
import { receiversIn } from '../syntax/file-index';
import {
  constructorOf,
  type FunctionNode,
  heritageOf,
  isAccess,
  isAssignment,
  isParameterProperty,
  keyOf,
  keyOfName,
  lastName,
  wrapped,
} from '../syntax/nodes';
import { accessOn, resultsOf, writeOf } from '../syntax/roles';
import { type Demand, SHIP, SHIP_WHOLE, storeOf } from './demands';
import { isStoredInto } from './foreign-calls';
import { watchParameter } from './parameters';
import { computedKeyOf } from './symbols';
import type { Tracer } from './tracer';

export function reachFunction(tracer: Tracer, node: FunctionNode, demand: Demand): void {
  if (demand.goal === 'ship') tracer.ship(node);
  else if (demand.goal === 'parameter') watchParameter(tracer, node, demand.index, demand.then);
  else if (demand.goal === 'result') for (const result of resultsOf(node)) tracer.need(result, demand.then);
  // Few functions hold anything, and following each to all its uses in search of a store would cover the project.
  if (!demand.deep) {
    return demand.goal === 'ship' && isGivenProperties(tracer, node) ? tracer.need(node, SHIP_WHOLE) : undefined;
  }
  if (isGivenProperties(tracer, node)) tracer.watch(node, storeOf(demand));
  for (const self of receiversIn(node)) tracer.watch(self, storeOf(demand));
}

/** Whether code that names a function assigns to a member of it, or hands it to something like `Object.assign`. */
export function isGivenProperties({ properties }: Tracer, node: FunctionNode | ts.Expression): boolean {
  const holder = ts.isExpression(node) ? wrapped(node).parent : node;
  const binding = bindingDeclaredBy(holder as ts.NamedDeclaration);
  // A constructor may be kept in a property, and given its prototype's methods from there.
  const key = !ts.isFunctionExpression(node)
    ? undefined
    : isAssignment(holder)
      ? lastName(holder.left)
      : ts.isPropertyAssignment(holder)
        ? keyOfName(holder.name)
        : undefined;
  const uses = [
    ...(ts.isExpression(node) ? [node] : []),
    ...(binding ? referencesTo(binding) : []),
    ...(key ? properties.readsNamed(key).filter(isAccess) : []),
  ];
  return uses.some(isGivenProperty);
}

const isGivenProperty = memoize((use: ts.Node): boolean => {
  for (let access = accessOn(use); access; access = accessOn(access)) {
    if (writeOf(access) || keyOf(access) === 'prototype') return true;
  }
  return isStoredInto(use);
});

export function reachClass(tracer: Tracer, node: ts.ClassLikeDeclaration, demand: Demand): void {
  tracer.need(heritageOf(node), demand);
  const constructor = constructorOf(node);
  if (demand.goal === 'ship') tracer.find({ kind: 'classes', node });
  if (demand.goal === 'parameter' && constructor) watchParameter(tracer, constructor, demand.index, demand.then);
  if (!demand.deep) return;
  if (demand.goal === 'ship') tracer.ship(node);
  tracer.watch(node, storeOf(demand));
  for (const parameter of constructor?.parameters.filter(isParameterProperty) ?? []) {
    tracer.need(parameter.name, demand);
  }
  for (const member of node.members) {
    tracer.need(valueOfDefinition(member), demand);
    if (demand.goal === 'ship') tracer.need(computedKeyOf(member), SHIP);
    for (const self of receiversIn(member)) tracer.watch(self, storeOf(demand));
  }
}

export function reachLiteral(
  tracer: Tracer,
  node: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  demand: Demand,
): void {
  if (!demand.deep) return;
  for (const item of ts.isArrayLiteralExpression(node) ? node.elements : node.properties) {
    tracer.need(valueOfDefinition(item) ?? item, demand);
    if (demand.goal === 'ship' && ts.isObjectLiteralElement(item)) tracer.need(computedKeyOf(item), SHIP);
  }
  tracer.watch(node, storeOf(demand));
}

export function reachNamespace(tracer: Tracer, node: ts.ModuleDeclaration, demand: Demand): void {
  if (!demand.deep || !node.body) return;
  if (!ts.isModuleBlock(node.body)) return tracer.need(node.body, demand);
  for (const statement of node.body.statements) {
    for (const declaration of ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement]) {
      const name = keyOfName((declaration as ts.NamedDeclaration).name);
      if (name) tracer.need(namespaceExport([node], name), demand);
    }
  }
}
