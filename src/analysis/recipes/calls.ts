// The syntax that runs a package's function: a call, a `new` or a tagged template.
import ts from 'typescript';
import { isInvocation, wrapped } from '../syntax/nodes';

export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export const isCall = (node: ts.Node): node is Call => isInvocation(node) || ts.isTaggedTemplateExpression(node);

export const calleeOf = (call: Call): ts.Expression =>
  ts.isTaggedTemplateExpression(call) ? call.tag : call.expression;

export const isStatement = (call: Call): boolean => ts.isExpressionStatement(wrapped(call).parent);

export const argumentsOf = (call: Call): readonly ts.Expression[] =>
  !ts.isTaggedTemplateExpression(call)
    ? (call.arguments ?? [])
    : ts.isTemplateExpression(call.template)
      ? call.template.templateSpans.map((span) => span.expression)
      : [];
