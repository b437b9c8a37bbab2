// A watched value at a call: as the callee, as the receiver, or as an argument.
import ts from 'typescript';
import { passedThrough } from '../origins/calls';
import { isBuiltInMember, isForeignValue } from '../origins/foreign';
import { type Access, type Invocation, keyOf, lastName, receiverOf } from '../syntax/nodes';
import { invocationOf, writeOf } from '../syntax/roles';
import { needAssigned } from './assignments';
import { contained } from './containers';
import { argumentOf, deepen, EVERY, parameterOf, resultOf, SHIP, type Watch } from './demands';
import { calleesOf, isCallback, STORES_IN_FIRST_ARGUMENT, STORES_IN_RECEIVER } from './foreign-calls';
import type { Tracer } from './tracer';

function argumentsOf(call: Invocation | ts.TaggedTemplateExpression): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const { template } = call;
  return [
    template,
    ...(ts.isTemplateExpression(template) ? template.templateSpans.map((span) => span.expression) : []),
  ];
}

/** `skipped` arguments come before the function's own, as in `f.call(receiver, …)`. */
export function called(
  tracer: Tracer,
  call: Invocation | ts.TaggedTemplateExpression,
  watch: Watch,
  skipped: number,
): void {
  if (watch.goal === 'call') tracer.watch(call, watch.then);
  if (watch.goal !== 'argument') return;
  const args = argumentsOf(call);
  const isExact = watch.index !== EVERY && !args.some(ts.isSpreadElement);
  for (const argument of isExact ? [args[watch.index + skipped]] : args) tracer.need(argument, watch.then);
}

export function accessed(tracer: Tracer, access: Access, watch: Watch): void {
  const key = keyOf(access);
  const invocation = invocationOf(access);
  const call = invocation && ts.isCallExpression(invocation) ? invocation : undefined;
  if (call && watch.goal !== 'store' && (key === 'call' || key === 'apply' || key === 'bind')) {
    const anyArgument =
      watch.goal === 'argument' ? argumentOf(EVERY, key === 'apply' ? deepen(watch.then) : watch.then) : watch;
    if (key === 'bind') tracer.watch(call, anyArgument);
    if (key !== 'bind' || watch.goal === 'argument') called(tracer, call, key === 'call' ? watch : anyArgument, 1);
  }
  if (!watch.deep) return;
  if (writeOf(access) && watch.goal === 'store' && watch.then.goal === 'ship' && ts.isElementAccessExpression(access)) {
    tracer.need(access.argumentExpression, SHIP);
  }
  if (writeOf(access)) return watch.goal === 'store' ? needAssigned(tracer, access, watch.then) : undefined;
  if (!call || key === undefined || !isBuiltInMember(key)) {
    // Named properties are followed by their names, which is more exact.
    if (watch.goal === 'store' || key === undefined || /^\d+$/.test(key)) tracer.watch(access, watch);
    return;
  }
  tracer.watch(call, watch);
  call.arguments.forEach((argument, index) => {
    if (isCallback(tracer.types, call, index)) tracer.need(argument, parameterOf(EVERY, watch));
    else if (watch.goal === 'store' && STORES_IN_RECEIVER.has(key)) tracer.need(argument, watch.then);
  });
}

export function passed(tracer: Tracer, call: Invocation, index: number, watch: Watch): void {
  const { modules, types } = tracer;
  const args = call.arguments!;
  if (passedThrough(modules, types, call) === args[index]) return tracer.watch(call, watch);
  const target = receiverOf(call);
  const method = lastName(call.expression) ?? '';
  const position = args.slice(0, index + 1).some(ts.isSpreadElement) ? EVERY : index;
  if (target && (method === 'call' || method === 'apply' || method === 'bind')) {
    tracer.need(target, parameterOf(method === 'apply' || position === EVERY ? EVERY : index - 1, watch));
  }
  const { own, foreign } = calleesOf(tracer, call);
  if (own) tracer.need(call.expression, parameterOf(position, watch));
  if (!foreign) return;

  const others = (): ts.Expression[] => args.filter((_, at) => at !== index && !isCallback(types, call, at));
  if (watch.goal === 'store') {
    if (index === 0 && STORES_IN_FIRST_ARGUMENT.has(method)) {
      for (const other of others()) tracer.need(other, watch.then);
    }
  } else if (target && STORES_IN_RECEIVER.has(method)) {
    contained(tracer, target, watch);
  } else if (watch.goal === 'call' || !isCallback(types, call, index)) {
    tracer.watch(call, deepen(watch.goal === 'call' && isCallback(types, call, index) ? watch.then : watch));
  } else {
    // A callback is given what its neighbours hold, and by `reduce` its own results.
    const sources = target && !isForeignValue(modules, target) ? [target, ...others()] : others();
    for (const source of sources) tracer.need(source, deepen(watch.then));
    if (method.startsWith('reduce')) tracer.need(args[index], resultOf(watch.then));
  }
}
