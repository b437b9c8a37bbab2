// What can be told of calls and values without tracing: by names, constants and declarations.
import ts from 'typescript';
import type { Codebase } from '../codebase';
import { type Binding, bindingOf, isConstant, referencesTo } from '../syntax/bindings';
import {
  isAccess,
  isAssignment,
  isFunctionNode,
  isMethod,
  keyOf,
  keyOfName,
  lastName,
  rootOf,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { resultsOf } from '../syntax/roles';

/** Every expression that means a variable, in any file. */
export const usesOf = (codebase: Codebase, binding: Binding): ts.Expression[] => [
  ...referencesTo(binding),
  ...(ts.isSourceFile(binding.scope) || ts.isModuleBlock(binding.scope) ? codebase.modules.importsOf(binding) : []),
];

/** The argument that a package's or the platform's function is declared to give back: `enclose(f)`, `Object.freeze(o)`. */
export function passedThrough(codebase: Codebase, node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return undefined;
  const { types, modules } = codebase;
  const root = rootOf(node.expression);
  if (!ts.isIdentifier(root)) return undefined;
  const target = modules.targetOfExpression(root);
  if (!target) {
    return root.text === 'Object' && /^(?:freeze|seal|preventExtensions)$/.test(lastName(node.expression)!)
      ? node.arguments[0]
      : undefined;
  }
  if (target.kind !== 'package') return undefined;
  const [signature, ...overloads] = types.callablesOf(types.of(node.expression));
  const nameOf = (type?: ts.TypeNode): string | undefined =>
    type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined;
  const result = nameOf(signature?.type);
  if (overloads.length > 0 || !signature?.typeParameters?.some((it) => it.name.text === result)) return undefined;
  const positions = signature.parameters.flatMap((parameter, index) =>
    nameOf(parameter.type) === result ? [index] : [],
  );
  return positions.length === 1 ? node.arguments[positions[0]] : undefined;
}

/** The function, or the expression, that a definition gives its property. */
export function valueOfDefinition(definition: ts.Node): ts.Node | undefined {
  if (isMethod(definition)) return definition;
  if (ts.isPropertyDeclaration(definition) || ts.isPropertyAssignment(definition)) return definition.initializer;
  if (ts.isShorthandPropertyAssignment(definition)) return definition.name;
  const assignment = isAccess(definition) ? wrapped(definition).parent : undefined;
  return assignment && isAssignment(assignment) ? assignment.right : undefined;
}

function stepBack(codebase: Codebase, node: ts.Node, depth: number): ts.Node | undefined {
  if (!ts.isIdentifier(node) && !isAccess(node) && !ts.isCallExpression(node)) return undefined;
  const target = codebase.modules.targetOfExpression(node);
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
    const owner = key === undefined ? undefined : originOf(codebase, node.expression, depth + 1);
    if (!owner || !ts.isObjectLiteralExpression(owner) || owner.properties.some(ts.isSpreadAssignment)) {
      return undefined;
    }
    const definition = owner.properties.findLast((it) => keyOfName(it.name) === key);
    const isAssigned =
      codebase.properties.storesNamed(key!).length > 0 && codebase.properties.definitionsOf(node).some(isAccess);
    return definition && !isAssigned && !ts.isAccessor(definition) ? valueOfDefinition(definition) : undefined;
  }
  const argument = passedThrough(codebase, node);
  if (argument) return argument;
  const callee = originOf(codebase, node.expression, depth + 1);
  const results =
    isFunctionNode(callee) &&
    !callee.asteriskToken &&
    !callee.modifiers?.some((it) => it.kind === ts.SyntaxKind.AsyncKeyword)
      ? resultsOf(callee)
      : [];
  const result = results.length === 1 ? originOf(codebase, results[0], depth + 1) : undefined;
  return result && isFunctionNode(result) ? result : undefined;
}

/** Follows constants, imports and factories back to the one place that a value can come from, as far as that is certain. */
export function originOf(codebase: Codebase, start: ts.Node, depth = 0): ts.Node {
  const node = ts.isExpression(start) ? unwrap(start) : start;
  const previous = depth < 16 ? stepBack(codebase, node, depth) : undefined;
  return previous ? originOf(codebase, previous, depth + 1) : node;
}

/** The package export that an expression is, or is a member of. */
export function packageOf(codebase: Codebase, expression: ts.Expression): string | undefined {
  for (let node = unwrap(expression); ; node = unwrap(node.expression)) {
    const target = codebase.modules.targetOfExpression(node);
    if (target?.kind === 'package') return target.module;
    if (!isAccess(node)) return undefined;
  }
}

export const isGlobal = (node: ts.Node): node is ts.Identifier => ts.isIdentifier(node) && !bindingOf(node);
