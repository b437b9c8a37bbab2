// Follows a start to the other names that the project gives it: variables, exports, parameters, members and results.
import ts from 'typescript';
import { usesOf, valueOfDefinition } from '../origins/calls';
import type { Modules } from '../program/modules';
import { bindingDeclaredBy, bindingOf, isConstant } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { commonJsExports } from '../syntax/module-syntax';
import {
  constructorOf,
  isAccess,
  isAssignment,
  isFunctionNode,
  isInvocation,
  isParameterProperty,
  keyOf,
  keyOfName,
  lastName,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { accessOn, alternativesOf, invocationOf, writeOf } from '../syntax/roles';
import type { Start } from './start';

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

const uncertain = (start: Start): Start => ({ ...start, uncertain: true });

/** Only a whole export is followed by a member's name. `{ type: String }` would make a start of every `.type`. */
const isWholeExport = ({ from, keys }: Start): boolean => !!from && keys.every((key) => key === 'default');

export function startsBoundBy(modules: Modules, declaration: Declaration, start: Start): Start[] {
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) => {
      const key = keyOf(element);
      return key === undefined ? [] : startsBoundBy(modules, element, { ...start, keys: [...start.keys, key] });
    });
  }
  const binding = bindingDeclaredBy(declaration);
  if (!binding) return [];
  const uses = usesOf(modules, binding).filter((node) => !writeOf(node));
  const starts = uses.map((node) => ({ ...(isConstant(binding) ? start : uncertain(start)), node }));
  return isParameterProperty(declaration) ? [...starts, ...readsOf(modules, keyOfName(name), start)] : starts;
}

function readsOf(modules: Modules, key: string | undefined, start: Start): Start[] {
  if (key === undefined || !isWholeExport(start)) return [];
  const alias: Start = { ...uncertain(start), namesakeOf: start.namesakeOf ?? start.node };
  return modules.files
    .flatMap((file) => indexOf(file).reads.get(key) ?? [])
    .flatMap((node) => (isAccess(node) ? [{ ...alias, node }] : startsBoundBy(modules, node, alias)));
}

function calleesOf(modules: Modules, { expression }: ts.CallExpression | ts.NewExpression, start: Start): ts.Node[] {
  const target = modules.targetOfExpression(expression);
  if (target?.kind === 'binding') return target.binding.declarations.slice(-1);
  if (target) return target.kind === 'node' ? [target.node] : [];
  const name = isAccess(unwrap(expression)) && isWholeExport(start) ? lastName(expression) : undefined;
  const definitions = name ? modules.files.flatMap((file) => indexOf(file).definitions.get(name) ?? []) : [];
  return definitions.flatMap((definition) => valueOfDefinition(definition) ?? []);
}

function parametersFor(modules: Modules, argument: ts.Node, start: Start): ts.ParameterDeclaration[] {
  const call = argument.parent;
  if (!isInvocation(call) || call.expression === argument) return [];
  return calleesOf(modules, call, start).flatMap((declared) => {
    const value = ts.isVariableDeclaration(declared) && declared.initializer ? unwrap(declared.initializer) : declared;
    const callee = ts.isClassLike(value) ? constructorOf(value) : isFunctionNode(value) ? value : undefined;
    const parameter = callee?.parameters[call.arguments!.indexOf(argument as ts.Expression)];
    return parameter && !parameter.dotDotDotToken ? [parameter] : [];
  });
}

/** The calls of a function that returns the start, or the reads of such a getter. */
function resultsFrom(modules: Modules, fn: ts.SignatureDeclaration, start: Start): Start[] {
  if (!isWholeExport(start)) return [];
  if (ts.isGetAccessor(fn)) return readsOf(modules, keyOfName(fn.name), start);
  const binding = ts.isFunctionDeclaration(fn) && bindingDeclaredBy(fn);
  const callees = binding
    ? usesOf(modules, binding).map((node) => ({ ...start, node }))
    : ts.isMethodDeclaration(fn)
      ? readsOf(modules, keyOfName(fn.name), start)
      : holdersOf(modules, wrapped(fn), start);
  return callees.flatMap((callee) => {
    const call = invocationOf(callee.node);
    if (!call || !ts.isCallExpression(call)) return [];
    const { parent } = wrapped(call);
    return [{ ...uncertain(callee), node: ts.isAwaitExpression(parent) ? parent : call }];
  });
}

/** The variable that takes each element in turn: `for (const type of [Big, Decimal])`, or the same with `forEach`. */
function loopVariableOver(list: ts.ArrayLiteralExpression): Declaration | undefined {
  const { parent } = wrapped(list);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations[0];
  }
  const access = accessOn(list);
  const call = access && keyOf(access) === 'forEach' ? invocationOf(access) : undefined;
  const callback = call && ts.isCallExpression(call) && call.arguments[0] && unwrap(call.arguments[0]);
  return callback && isFunctionNode(callback) ? callback.parameters[0] : undefined;
}

/** The uses of the variable or member that is given the value here. */
function holdersOf(modules: Modules, held: ts.Node, start: Start): Start[] {
  const { parent } = held;
  if (ts.isVariableDeclaration(parent) && parent.initializer === held) return startsBoundBy(modules, parent, start);
  if ((ts.isParameter(parent) || ts.isBindingElement(parent)) && parent.initializer === held) {
    return startsBoundBy(modules, parent, uncertain(start));
  }
  const element = ts.isArrayLiteralExpression(parent) && loopVariableOver(parent);
  if (element) return startsBoundBy(modules, element, uncertain(start));
  if (valueOfDefinition(parent) === held) {
    return readsOf(modules, keyOfName((parent as ts.NamedDeclaration).name), start);
  }
  if (!isAssignment(parent) || parent.right !== held) return [];
  const target = unwrap(parent.left);
  if (isAccess(target)) return readsOf(modules, keyOf(target), start);
  const binding = ts.isIdentifier(target) && bindingOf(target);
  const uses = binding ? usesOf(modules, binding).filter((node) => !writeOf(node)) : [];
  return uses.map((node) => ({ ...uncertain(start), node }));
}

/** The other names that the value, or a member of it, is given where the start stands. */
export function aliasesOf(modules: Modules, start: Start): Start[] {
  let { node, keys } = start;
  for (let access = accessOn(node); access; access = accessOn(node)) {
    const key = keyOf(access);
    if (key === undefined) return [];
    [node, keys] = [access, [...keys, key]];
  }
  const held = wrapped(node) as ts.Expression;
  const { parent } = held;
  const alias = { ...start, node, keys };
  const usesOfExport = (exported: ts.Node): Start[] =>
    modules.importsOf(exported).map((use) => ({ ...alias, node: use }));
  if (ts.isExportAssignment(parent) && !parent.isExportEquals) return usesOfExport(node);
  if (commonJsExports(node.getSourceFile()).includes(held)) return usesOfExport(node.getSourceFile());
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === held)) {
    const fn = ts.findAncestor(parent, ts.isFunctionLike);
    return fn ? resultsFrom(modules, fn, alias) : [];
  }
  const isChoice = isWholeExport(alias) && !isAssignment(parent) && alternativesOf(parent)?.includes(held);
  return [
    ...(isChoice ? [{ ...uncertain(alias), node: parent as ts.Expression }] : []),
    ...holdersOf(modules, held, alias),
    ...parametersFor(modules, held, alias).flatMap((it) => startsBoundBy(modules, it, uncertain(alias))),
  ];
}
