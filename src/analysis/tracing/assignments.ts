// From a place that is written to what is written there.
import ts from 'typescript';
import { valueOfDefinition } from '../origins/calls';
import type { PropertyDefinition } from '../syntax/file-index';
import { isAccess, isAssignment, wrapped } from '../syntax/nodes';
import { deepen, type Demand, resultOf } from './demands';
import type { Tracer } from './tracer';

/** What is assigned to a target, directly or through a pattern or a loop. */
export function needAssigned(tracer: Tracer, target: ts.Node, demand: Demand): void {
  for (let node = wrapped(target); !ts.isStatement(node); node = node.parent) {
    const { parent } = node;
    const asked = node === wrapped(target) ? demand : deepen(demand);
    if (isAssignment(parent) && parent.left === node) tracer.need(parent.right, asked);
    if (ts.isForOfStatement(parent) && parent.initializer === node) tracer.need(parent.expression, deepen(demand));
    if (ts.isFunctionLike(parent) || ts.isCallExpression(parent)) return;
  }
}

export function needDefinition(tracer: Tracer, definition: PropertyDefinition, demand: Demand): void {
  if (ts.isGetAccessor(definition)) tracer.need(definition, resultOf(demand));
  else if (isAccess(definition)) needAssigned(tracer, definition, demand);
  else if (ts.isParameter(definition)) tracer.need(definition.name, demand);
  else if (!ts.isCallExpression(definition)) tracer.need(valueOfDefinition(definition), demand);
  else for (const asked of [demand, resultOf(demand)]) tracer.need(definition.arguments[2], deepen(asked));
}
