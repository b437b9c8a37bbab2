// From an expression to where its value may be called, or stored into.
import ts from 'typescript';
import { usesOf } from '../origins/calls';
import { bindingDeclaredBy, bindingOf, isExported } from '../syntax/bindings';
import type { PropertyDefinition } from '../syntax/file-index';
import {
  constructorOf,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionNode,
  isInvocation,
  isMethod,
  isParameterProperty,
  isWrapper,
  keyOf,
  keyOfName,
  lastName,
  rootOf,
  unwrap,
  walk,
  wrapped,
} from '../syntax/nodes';
import { accessOn, activationOf, alternativesOf, invocationOf, isOnlyTested, writeOf } from '../syntax/roles';
import { contained } from './containers';
import { callOf, deepen, type Watch } from './demands';
import { isStoredInto } from './foreign-calls';
import { accessed, called, passed } from './forward-calls';
import { isBinding, type Subject } from './subjects';
import { needsNoMarks } from './symbols';
import type { Tracer } from './tracer';

export function traceForward(tracer: Tracer, subject: Subject, watch: Watch): void {
  const { modules } = tracer;
  if (isBinding(subject)) {
    const qualified =
      ts.isModuleBlock(subject.scope) && isExported(subject) ? tracer.properties.readsNamed(subject.name) : [];
    const uses = usesOf(modules, subject, (file) => tracer.neighbourhood.has(file));
    return [...uses, ...qualified].forEach((use) => tracer.watch(use, watch));
  }
  const node = subject;
  if (ts.isConstructorDeclaration(node)) return tracer.watch(node.parent, watch);
  if (ts.isClassLike(node) || ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node)) {
    tracer.watch(bindingDeclaredBy(node), watch);
    if (hasModifier(node, ts.SyntaxKind.DefaultKeyword)) {
      modules.importsOf(node).forEach((use) => tracer.watch(use, watch));
    }
    if (ts.isClassLike(node) && watch.goal === 'argument') constructions(tracer, node, watch);
  }
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    declared(tracer, node, watch);
  }
  if (
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node) ||
    isParameterProperty(node) ||
    (isAccess(node) && writeOf(node))
  ) {
    stored(tracer, node as PropertyDefinition, watch);
  } else if (ts.isExpression(node)) {
    used(tracer, node, watch);
  }
}

function declared(
  tracer: Tracer,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  watch: Watch,
): void {
  if (ts.isIdentifier(node.name)) return tracer.watch(bindingDeclaredBy(node), watch);
  if (watch.deep) {
    for (const element of node.name.elements) if (ts.isBindingElement(element)) tracer.watch(element, watch);
  }
}

/** `super(…)` in subclasses, and `new this(…)` in the class's statics. */
function constructions(tracer: Tracer, node: ts.ClassLikeDeclaration, watch: Watch): void {
  for (const descendant of [node, ...tracer.properties.descendantsOf(node)]) {
    const constructor = constructorOf(descendant);
    if (!constructor && descendant !== node) tracer.watch(descendant, watch);
    walk(descendant, (child) => {
      if (!isInvocation(child)) return;
      const callee = unwrap(child.expression);
      const isSelf =
        ts.isNewExpression(child) && (callee.kind === ts.SyntaxKind.ThisKeyword || lastName(callee) === 'constructor');
      if (isSelf || (descendant !== node && callee.kind === ts.SyntaxKind.SuperKeyword)) {
        called(tracer, child, watch, 0);
      }
    });
  }
}

/** The value is put in a property: it goes on wherever that is read. */
function stored(tracer: Tracer, definition: PropertyDefinition, watch: Watch): void {
  const { modules } = tracer;
  const key = isAccess(definition) ? keyOf(definition) : keyOfName((definition as ts.NamedDeclaration).name);
  if (ts.isGetAccessor(definition)) {
    if (watch.goal !== 'call') return;
    watch = watch.then;
  }
  if (key !== undefined) for (const read of tracer.properties.readsOf(definition, key)) tracer.watch(read, watch);
  if (key === 'exports') {
    for (const use of modules.importsOf(definition.getSourceFile())) tracer.watch(use, watch);
  }
  // Stores into what a container holds are watched from the container. Calls by computed key are not.
  if (watch.goal === 'store') return;
  if (isAccess(definition)) {
    if (key === undefined) contained(tracer, definition.expression, watch);
  } else if (ts.isObjectLiteralExpression(definition.parent)) tracer.watch(definition.parent, deepen(watch));
}

/** Typing a callback's parameter makes the checker infer the whole call, which costs more than tracing on does. */
function isContextual(expression: ts.Expression): boolean {
  const root = rootOf(expression);
  const declaration = ts.isIdentifier(root) ? bindingOf(root)?.declarations[0] : undefined;
  return (
    !!declaration &&
    ts.isParameter(declaration) &&
    !declaration.type &&
    isInvocation(wrapped(declaration.parent).parent)
  );
}

function used(tracer: Tracer, expression: ts.Expression, watch: Watch): void {
  const node = wrapped(expression);
  const { parent } = node;
  if (isOnlyTested(node) || (ts.isIdentifier(expression) && writeOf(expression) === 'only')) return;
  const { types, modules } = tracer;
  const isCheapToType = isInvocation(expression)
    ? !ts.isReturnStatement(parent)
    : (isAccess(expression) || ts.isIdentifier(expression)) && !isContextual(expression);
  if (isCheapToType) {
    const type = types.of(expression);
    const holdsNothing = watch.goal === 'store' && !accessOn(node) && !isStoredInto(node) && types.isBareFunction(type);
    if (holdsNothing || needsNoMarks(tracer.types, tracer.classifier, type)) return;
  }
  const invocation = invocationOf(node);
  const access = accessOn(node);
  if (invocation) return called(tracer, invocation, watch, 0);
  if (access) return accessed(tracer, access, watch);
  if (isInvocation(parent)) return passed(tracer, parent, parent.arguments!.indexOf(node as ts.Expression), watch);

  if (isAssignment(parent) && parent.right === node) assigned(tracer, unwrap(parent.left), watch);
  if (alternativesOf(parent) || ts.isAwaitExpression(parent) || isWrapper(parent)) tracer.watch(parent, watch);
  else if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) tracer.watch(parent, deepen(watch));
  else if (ts.isSpreadAssignment(parent)) tracer.watch(parent.parent, deepen(watch));
  else if (ts.isExportAssignment(parent)) {
    modules.importsOf(parent.isExportEquals ? parent.parent : expression).forEach((use) => tracer.watch(use, watch));
  } else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    if (watch.deep) tracer.watch(parent.initializer.declarations[0], watch);
  } else if (ts.isReturnStatement(parent) || ts.isYieldExpression(parent) || ts.isArrowFunction(parent)) {
    const callable = activationOf(parent);
    if (isFunctionNode(callable)) tracer.watch(callable, callOf(ts.isYieldExpression(parent) ? deepen(watch) : watch));
  } else if ((parent as ts.HasExpressionInitializer).initializer === node || ts.isShorthandPropertyAssignment(parent)) {
    if (!isMethod(parent)) tracer.watch(parent, watch);
  }
}

function assigned(tracer: Tracer, target: ts.Expression, watch: Watch): void {
  if (ts.isIdentifier(target)) return tracer.watch(bindingOf(target), watch);
  if (isAccess(target)) return tracer.watch(target, watch);
  walk(target, (part) => {
    if (watch.deep && (ts.isIdentifier(part) || isAccess(part)) && writeOf(part)) assigned(tracer, part, watch);
  });
}
