// Follows constants, imports and factories back to the one place that a value can come from.
import ts from 'typescript';
import type { Modules } from '../program/modules';
import { bindingOf, isConstant } from '../syntax/bindings';
import { isAccess, isFunctionNode, keyOf, keyOfName, unwrap } from '../syntax/nodes';
import { resultsOf } from '../syntax/roles';
import type { Types } from '../types/checker';
import { passedThrough, valueOfDefinition } from './calls';
import type { Properties } from './properties';

/** Gives the node itself where nothing further is certain. */
export type OriginOf = (node: ts.Node) => ts.Node;

export function followOrigins(modules: Modules, types: Types, properties: Properties): OriginOf {
  function stepBack(node: ts.Node, depth: number): ts.Node | undefined {
    if (!ts.isIdentifier(node) && !isAccess(node) && !ts.isCallExpression(node)) return undefined;
    const target = modules.targetOfExpression(node);
    if (target?.kind === 'node') return target.node;
    if (target?.kind === 'binding') {
      if (!isConstant(target.binding)) return undefined;
      const declaration = target.binding.declarations.find((it) => !ts.isModuleDeclaration(it));
      if (!declaration) return undefined;
      if (ts.isVariableDeclaration(declaration)) return declaration.initializer;
      return isFunctionNode(declaration) || ts.isClassLike(declaration) ? declaration : undefined;
    }
    if (target?.kind === 'package' || ts.isIdentifier(node)) return undefined;
    if (isAccess(node)) {
      const key = keyOf(node);
      const owner = key === undefined ? undefined : followBack(node.expression, depth + 1);
      if (!owner || !ts.isObjectLiteralExpression(owner) || owner.properties.some(ts.isSpreadAssignment)) {
        return undefined;
      }
      const definition = owner.properties.findLast((it) => keyOfName(it.name) === key);
      const isAssigned = properties.storesNamed(key!).length > 0 && properties.definitionsOf(node).some(isAccess);
      return definition && !isAssigned && !ts.isAccessor(definition) ? valueOfDefinition(definition) : undefined;
    }
    const argument = passedThrough(modules, types, node);
    if (argument) return argument;
    const callee = followBack(node.expression, depth + 1);
    const results =
      isFunctionNode(callee) &&
      !callee.asteriskToken &&
      !callee.modifiers?.some((it) => it.kind === ts.SyntaxKind.AsyncKeyword)
        ? resultsOf(callee)
        : [];
    const result = results.length === 1 ? followBack(results[0], depth + 1) : undefined;
    return result && isFunctionNode(result) ? result : undefined;
  }

  function followBack(start: ts.Node, depth: number): ts.Node {
    const node = ts.isExpression(start) ? unwrap(start) : start;
    const previous = depth < 16 ? stepBack(node, depth) : undefined;
    return previous ? followBack(previous, depth + 1) : node;
  }

  return (node) => followBack(node, 0);
}

/** The parameter that an expression merely passes on. */
export function parameterPassedBy(originOf: OriginOf, expression: ts.Node): ts.ParameterDeclaration | undefined {
  const origin = originOf(ts.isSpreadElement(expression) ? expression.expression : expression);
  const declaration = ts.isIdentifier(origin) ? bindingOf(origin)?.declarations[0] : undefined;
  return declaration && ts.isParameter(declaration) ? declaration : undefined;
}
