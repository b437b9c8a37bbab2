// Follows a start to the other names that the project gives it: variables, exports, parameters, members and results.
import ts from 'typescript';
import { usesOf, valueOfDefinition } from '../origins/calls';
import type { Modules } from '../program/modules';
import { bindingDeclaredBy, bindingOf, isConstant } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { pathText } from '../syntax/labels';
import { commonJsExports } from '../syntax/module-syntax';
import {
  constructorOf,
  contains,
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
import { writerOn } from './writers';

type Declaration = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

const uncertain = (start: Start): Start => ({ ...start, uncertain: true });

const inside = (start: Start): Start => ({ ...start, uncertain: true, isInside: true });

/** The keys of what is within a value are left to the run time's search. */
const memberOf = (start: Start, key: string): Start =>
  start.isInside ? start : { ...start, keys: [...start.keys, key] };

/** `Math.PI` or `Symbol.iterator`. */
const isPrimitive = ({ from, keys }: Start): boolean =>
  !from && keys.length === 2 && /^(?:Math|Number|Symbol)$/.test(keys[0]) && keys[1] !== 'prototype';

/** What is followed by a member's name, and out of functions. `{ type: String }` would make a start of every `.type`. */
function isFollowedFar({ from, keys, isInside }: Start): boolean {
  if (!from) return keys.length === 0 || keys.at(-1) === 'prototype';
  const isEnumMember = keys.length > 0 && [from.export, ...keys].slice(-2).every((key) => /^[A-Z]/.test(key));
  return !isInside && !isEnumMember;
}

export function startsBoundBy(modules: Modules, declaration: Declaration, start: Start): Start[] {
  const { name } = declaration;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) => {
      const key = keyOf(element);
      return key === undefined ? [] : startsBoundBy(modules, element, memberOf(start, key));
    });
  }
  if (ts.isArrayBindingPattern(name)) {
    const elements = start.from ? name.elements.filter(ts.isBindingElement) : [];
    return elements.flatMap((element) => startsBoundBy(modules, element, inside(start)));
  }
  const binding = bindingDeclaredBy(declaration);
  if (!binding) return [];
  const uses = usesOf(modules, binding).filter((node) => !writeOf(node));
  const starts = uses.map((node) => ({ ...(isConstant(binding) ? start : uncertain(start)), node }));
  return isParameterProperty(declaration) ? [...starts, ...readsOf(modules, keyOfName(name), start)] : starts;
}

const declaresPrivate = (node: ts.Node, key: string): boolean =>
  ts.isClassLike(node) && node.members.some(({ name }) => name && ts.isPrivateIdentifier(name) && name.text === key);

function readsOf(modules: Modules, key: string | undefined, start: Start): Start[] {
  if (key === undefined || !isFollowedFar(start)) return [];
  const alias: Start = { ...uncertain(start), namesakeOf: start.namesakeOf ?? start.node };
  const owner = key.startsWith('#') ? ts.findAncestor(start.node, (it) => declaresPrivate(it, key)) : undefined;
  return modules.files
    .flatMap((file) => indexOf(file).reads.get(key) ?? [])
    .filter((node) => !owner || (node.getSourceFile() === owner.getSourceFile() && contains(owner, node)))
    .flatMap((node) => (isAccess(node) ? [{ ...alias, node }] : startsBoundBy(modules, node, alias)));
}

function calleesOf(modules: Modules, { expression }: ts.CallExpression | ts.NewExpression, start: Start): ts.Node[] {
  const target = modules.targetOfExpression(expression);
  if (target?.kind === 'binding') return target.binding.declarations.slice(-1);
  if (target) return target.kind === 'node' ? [target.node] : [];
  const name = isAccess(unwrap(expression)) && isFollowedFar(start) ? lastName(expression) : undefined;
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
  if (!isFollowedFar(start)) return [];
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
function loopVariableOver(list: ts.Expression): Declaration | undefined {
  const { parent } = wrapped(list);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations[0];
  }
  const access = accessOn(list);
  const call = access && keyOf(access) === 'forEach' ? invocationOf(access) : undefined;
  const callback = call && ts.isCallExpression(call) && call.arguments[0] && unwrap(call.arguments[0]);
  return callback && isFunctionNode(callback) ? callback.parameters[0] : undefined;
}

/** The variable that takes one element of a literal: a loop's, or one in `const [a, b] = [Big, Decimal]`. */
function variableForElement(list: ts.ArrayLiteralExpression, element: ts.Node): Declaration | undefined {
  const { parent } = wrapped(list);
  if (!ts.isVariableDeclaration(parent) || !ts.isArrayBindingPattern(parent.name)) return loopVariableOver(list);
  const variable = parent.name.elements[list.elements.indexOf(element as ts.Expression)];
  return variable && ts.isBindingElement(variable) ? variable : undefined;
}

/** The variable of a loop over what a package's value holds: over itself, its `Object.values` or its `Object.entries`. */
function elementsOf(modules: Modules, start: Start): Start[] {
  const { parent } = wrapped(start.node);
  const isListed = ts.isCallExpression(parent) && /^Object\.(?:values|entries)$/.test(pathText(parent.expression));
  const variable = start.from && loopVariableOver(isListed ? parent : start.node);
  return variable ? startsBoundBy(modules, variable, inside(start)) : [];
}

/** The uses of the variable or member that is given the value here. */
function holdersOf(modules: Modules, held: ts.Node, start: Start): Start[] {
  const { parent } = held;
  if (ts.isVariableDeclaration(parent) && parent.initializer === held) return startsBoundBy(modules, parent, start);
  if ((ts.isParameter(parent) || ts.isBindingElement(parent)) && parent.initializer === held) {
    return startsBoundBy(modules, parent, uncertain(start));
  }
  const element = ts.isArrayLiteralExpression(parent) && variableForElement(parent, held);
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

/** `{ ...defaults }` is another object, but its members are the same. */
function sharedWithCopy(modules: Modules, copy: ts.ObjectLiteralExpression, start: Start): Start[] {
  const { parent } = wrapped(copy);
  if (!start.from || !ts.isVariableDeclaration(parent)) return [];
  if (!ts.isIdentifier(parent.name)) return startsBoundBy(modules, parent, uncertain(start));
  return startsBoundBy(modules, parent, start).flatMap(({ node }) => {
    const access = accessOn(node);
    const key = access && !writeOf(access) ? keyOf(access) : undefined;
    return key === undefined ? [] : [{ ...uncertain(memberOf(start, key)), node: access! }];
  });
}

/** The other names that the value, or a member of it, is given where the start stands. */
export function aliasesOf(modules: Modules, start: Start): Start[] {
  let alias = start;
  for (let access = accessOn(alias.node); access; access = accessOn(alias.node)) {
    const key = keyOf(access);
    if (key === undefined && !start.from) return [];
    if (key === 'forEach') return elementsOf(modules, alias);
    alias = { ...(key === undefined ? inside(alias) : memberOf(alias, key)), node: access };
  }
  if (isPrimitive(alias)) return [];
  const { node } = alias;
  const held = wrapped(node) as ts.Expression;
  const { parent } = held;
  const usesOfExport = (exported: ts.Node): Start[] =>
    modules.importsOf(exported).map((use) => ({ ...alias, node: use }));
  if (ts.isExportAssignment(parent) && !parent.isExportEquals) return usesOfExport(node);
  if (commonJsExports(node.getSourceFile()).includes(held)) return usesOfExport(node.getSourceFile());
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === held)) {
    const fn = ts.findAncestor(parent, ts.isFunctionLike);
    return fn ? resultsFrom(modules, fn, alias) : [];
  }
  const isChoice =
    (alias.from || isFollowedFar(alias)) && !isAssignment(parent) && alternativesOf(parent)?.includes(held);
  const writer = writerOn(modules, node);
  return [
    ...(isChoice ? [{ ...uncertain(alias), node: parent as ts.Expression }] : []),
    ...(writer?.givesTarget ? [{ ...uncertain(alias), node: writer.call }] : []),
    ...elementsOf(modules, alias),
    ...(ts.isSpreadAssignment(parent) ? sharedWithCopy(modules, parent.parent, alias) : []),
    ...holdersOf(modules, held, alias),
    ...parametersFor(modules, held, alias).flatMap((it) => startsBoundBy(modules, it, uncertain(alias))),
  ];
}
