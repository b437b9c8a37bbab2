// What can be told of calls and values without tracing: by names, constants and declarations.
import ts from 'typescript';
import type { Modules } from '../program/modules';
import { type Binding, bindingOf, referencesTo } from '../syntax/bindings';
import { isAccess, isAssignment, isMethod, lastName, rootOf, unwrap, wrapped } from '../syntax/nodes';
import type { Types } from '../types/checker';

/** Every expression that means a variable, in its own file and in any other that is wanted. */
export const usesOf = (
  modules: Modules,
  binding: Binding,
  isWanted?: (file: ts.SourceFile) => boolean,
): ts.Expression[] => [
  ...referencesTo(binding),
  ...(ts.isSourceFile(binding.scope) || ts.isModuleBlock(binding.scope) ? modules.importsOf(binding, isWanted) : []),
];

/** The argument that a package's or the platform's function is declared to give back: `enclose(f)`, `Object.freeze(o)`. */
export function passedThrough(modules: Modules, types: Types, node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return undefined;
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

/** The package export that an expression is, or is a member of. */
export function packageOf(modules: Modules, expression: ts.Expression): string | undefined {
  for (let node = unwrap(expression); ; node = unwrap(node.expression)) {
    const target = modules.targetOfExpression(node);
    if (target?.kind === 'package') return target.module;
    if (!isAccess(node)) return undefined;
  }
}

export const isGlobal = (node: ts.Node): node is ts.Identifier => ts.isIdentifier(node) && !bindingOf(node);
