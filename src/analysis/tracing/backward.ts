// From an expression to where its value may come from.
import ts from 'typescript';
import { lookupOf } from '../lookups';
import { passedThrough } from '../origins/calls';
import { isForeignValue } from '../origins/foreign';
import { assignmentsTo, type Binding, bindingDeclaredBy, bindingOf } from '../syntax/bindings';
import { indexOf } from '../syntax/file-index';
import { requiredSpecifier } from '../syntax/module-syntax';
import {
  type Invocation,
  isAccess,
  isAssignment,
  isErased,
  isFunctionNode,
  isInvocation,
  isStatic,
  isWrapper,
  keyOfName,
  lastName,
  receiverOf,
  rootOf,
  unwrap,
  wrapped,
} from '../syntax/nodes';
import { alternativesOf, thisContainerOf } from '../syntax/roles';
import { needAssigned } from './assignments';
import { needProperty } from './backward-properties';
import { isGivenProperties, reachClass, reachFunction, reachLiteral, reachNamespace } from './creations';
import { argumentOf, callOf, deepen, type Demand, EVERY, resultOf, SHIP, SHIP_WHOLE, storeOf } from './demands';
import { calleesOf, isCallback, STORES_IN_FIRST_ARGUMENT, TRANSFORMS } from './foreign-calls';
import { needCommonJs, needDynamicImport, needImported } from './imports';
import { tracePackageValue } from './package-values';
import { watchParameter } from './parameters';
import { isBinding, type Subject } from './subjects';
import { makesSymbol, mayBeSymbol, needsNoMarks } from './symbols';
import type { Tracer } from './tracer';

export function traceBackward(tracer: Tracer, subject: Subject, demand: Demand): void {
  if (demand.goal === 'find') return;
  if (isBinding(subject)) return variable(tracer, subject, demand);
  const node = subject;
  const alternatives = alternativesOf(node);
  if (alternatives) return alternatives.forEach((it) => tracer.need(it, demand));
  if (isWrapper(node) || ts.isAwaitExpression(node)) return tracer.need(node.expression, demand);
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return tracer.need(node.expression, deepen(demand));
  if (isFunctionNode(node)) return reachFunction(tracer, node, demand);
  if (ts.isClassLike(node)) return reachClass(tracer, node, demand);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    return declared(tracer, node, demand);
  }
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) {
    return reachLiteral(tracer, node, demand);
  }
  if (ts.isTaggedTemplateExpression(node)) return tracer.need(node.tag, resultOf(demand));
  if (ts.isModuleDeclaration(node)) return reachNamespace(tracer, node, demand);
  if (ts.isImportEqualsDeclaration(node)) return aliased(tracer, node.moduleReference, demand);
  const isThis = node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
  if (!(isThis || ts.isIdentifier(node) || isAccess(node) || isInvocation(node))) return;

  if (makesSymbol(node)) {
    return demand.goal === 'ship' ? tracer.find({ kind: 'symbols', node: node as ts.CallExpression }) : undefined;
  }
  if (demand === SHIP_WHOLE && tracer.types.isBareFunction(tracer.types.of(node))) {
    return tracer.need(node, SHIP);
  }
  if (!mayAnswer(tracer, node, demand)) return;
  if (isThis) return receiver(tracer, thisContainerOf(node), demand);
  if (needImported(tracer, node as ts.Expression, demand)) return;
  if (ts.isIdentifier(node)) identifier(tracer, node, demand);
  else if (isAccess(node)) needProperty(tracer, node, demand);
  else invocation(tracer, node as Invocation, demand);
}

/** Types end the search early, and name the classes of values that come from where tracing cannot follow. */
function mayAnswer(tracer: Tracer, node: ts.Node, demand: Demand): boolean {
  const { types, verdicts, properties } = tracer;
  const type = types.of(node);
  if (demand === SHIP && mayBeSymbol(tracer.types, type)) return true;
  // A promise is taken for its value.
  if (!demand.deep) {
    return types.mayBeFunction(type) || types.objects(type).some((it) => types.propertiesOf(it).has('then'));
  }
  if (needsNoMarks(tracer.types, tracer.classifier, type) || verdicts.hasCodec(type)) return false;
  if (demand.goal !== 'ship') return true;
  for (const unit of verdicts.judge(type).code) {
    for (const candidate of [unit, ...properties.descendantsOf(unit)]) tracer.need(candidate, demand);
  }
  return true;
}

function identifier(tracer: Tracer, node: ts.Identifier, demand: Demand): void {
  const binding = bindingOf(node);
  if (binding) tracer.need(binding, demand);
  else if (node.text === 'arguments' && demand.deep) tracer.watch(thisContainerOf(node), argumentOf(EVERY, demand));
  else if (node.text === 'module' || node.text === 'exports') {
    needCommonJs(tracer, node.getSourceFile(), undefined, demand);
  }
}

function variable(tracer: Tracer, binding: Binding, demand: Demand): void {
  for (const declaration of binding.declarations) tracer.need(declaration, demand);
  for (const target of assignmentsTo(binding)) needAssigned(tracer, target, demand);
  if (demand.deep && !binding.declarations.every((it) => isFunctionNode(it) && !isGivenProperties(tracer, it))) {
    tracer.watch(binding, storeOf(demand));
  }
}

function declared(
  tracer: Tracer,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  demand: Demand,
): void {
  tracer.need(node.initializer, demand);
  if (ts.isBindingElement(node)) return needProperty(tracer, node, demand);
  if (ts.isVariableDeclaration(node)) {
    if (ts.isForOfStatement(node.parent.parent)) tracer.need(node.parent.parent.expression, deepen(demand));
    if (!ts.isCatchClause(node.parent)) return;
    tracer.lookups.note(lookupOf('throw'));
    return tracer.neighbourhood.files.flatMap((file) => indexOf(file).thrown).forEach((it) => tracer.need(it, demand));
  }
  const callable = node.parent;
  if (ts.isSetAccessor(callable)) {
    const stores = tracer.properties.storesNamed(keyOfName(callable.name) ?? '');
    return stores.forEach((store) => needAssigned(tracer, store, demand));
  }
  if (node.dotDotDotToken && !demand.deep) return;
  const index = node.dotDotDotToken ? EVERY : callable.parameters.filter((it) => !isErased(it)).indexOf(node);
  tracer.watch(callable, argumentOf(index, demand));
}

/** `import alias = Namespace.member`. */
function aliased(tracer: Tracer, reference: ts.ModuleReference, demand: Demand): void {
  for (const declaration of tracer.types.declarationsNamed(
    ts.isQualifiedName(reference) ? reference.right : reference,
  )) {
    if (tracer.modules.isOwn(declaration)) tracer.need(bindingDeclaredBy(declaration), demand);
  }
}

/** `Object.assign(target, { … })` gives the literal's methods to the target. */
function literalReceiver(tracer: Tracer, literal: ts.ObjectLiteralExpression, demand: Demand): void {
  tracer.need(literal, demand);
  const call = wrapped(literal).parent;
  if (ts.isCallExpression(call) && STORES_IN_FIRST_ARGUMENT.has(lastName(call.expression) ?? '')) {
    tracer.need(call.arguments[0], demand);
  }
}

function receiver(tracer: Tracer, container: ts.Node, demand: Demand): void {
  const owner = container.parent;
  if (ts.isSourceFile(container)) return needCommonJs(tracer, container, undefined, demand);
  if (ts.isClassLike(owner)) {
    for (const node of [owner, ...tracer.properties.descendantsOf(owner)]) {
      tracer.need(node, demand);
      // Whoever constructs it may store into it: `job.onDone = …`.
      if (demand.deep && !isStatic(container)) tracer.watch(node, callOf(storeOf(demand)));
    }
    return;
  }
  if (ts.isObjectLiteralExpression(owner)) return literalReceiver(tracer, owner, demand);
  if (!demand.deep) return;
  const holder = wrapped(container).parent;
  if (ts.isPropertyAssignment(holder)) literalReceiver(tracer, holder.parent, demand);
  else if (isAssignment(holder) && isAccess(holder.left)) tracer.need(rootOf(holder.left), demand);
  else tracer.need(container, demand);
  tracer.watch(container, argumentOf(EVERY, demand));
}

function invocation(tracer: Tracer, call: Invocation, demand: Demand): void {
  const { modules, types } = tracer;
  const passed = passedThrough(modules, types, call);
  if (passed) return tracer.need(passed, demand);
  if (requiredSpecifier(call)) return;
  if (ts.isCallExpression(call) && call.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return needDynamicImport(tracer, call, demand);
  }
  if (demand.deep) tracer.watch(call, storeOf(demand));
  const target = ts.isCallExpression(call) ? receiverOf(call) : undefined;
  const method = target && lastName(call.expression);
  if (method === 'bind' && types.mayBeFunction(types.of(target!))) {
    if (demand.goal === 'ship' && !ts.isOptionalChain(unwrap(target!))) {
      tracer.find({ kind: 'bindTargets', node: unwrap(target!) });
    }
    tracer.need(target, demand);
    if (demand.goal === 'ship' && isGivenProperties(tracer, call)) {
      const holder = wrapped(call).parent;
      tracer.watch(ts.isVariableDeclaration(holder) ? holder : call, storeOf(SHIP_WHOLE));
    }
    // A built-in takes its receiver whole: `Function.prototype.call.bind(f)`.
    const bound = call.arguments!.slice(isForeignValue(modules, target!) ? 0 : 1);
    if (demand.goal === 'ship') for (const argument of bound) tracer.need(argument, deepen(demand));
  }
  if (method === 'call' || method === 'apply') tracer.need(target, resultOf(demand));

  const { own, foreign } = calleesOf(tracer, call);
  if (ts.isNewExpression(call) && demand.deep) tracer.need(call.expression, demand);
  if (own) tracer.need(call.expression, resultOf(demand));
  if (!foreign || method === 'bind') return;
  tracePackageValue(tracer, call, demand);
  const isInvoked = method === 'call' || method === 'apply';
  if (target && !isInvoked && !TRANSFORMS.has(method ?? '') && !isForeignValue(modules, target)) {
    tracer.need(target, deepen(demand));
  }
  call.arguments?.forEach((argument, index) => {
    if (!isCallback(types, call, index)) return tracer.need(argument, deepen(demand));
    tracer.need(argument, resultOf(deepen(demand)));
    if (ts.isNewExpression(call) && lastName(call.expression) === 'Promise' && isFunctionNode(argument)) {
      watchParameter(tracer, argument, 0, argumentOf(0, demand));
    }
  });
}
