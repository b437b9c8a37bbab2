// One call of an operator, and which of its arguments go where.
import ts from 'typescript';
import { type Invocation, isFunctionLiteral, unwrap } from '../syntax/nodes';
import type { Types } from '../types/checker';
import type { Operator } from './descriptions';

export interface OperatorCall {
  call: Invocation;
  operator: Operator;
  /** The arguments that are shipped. */
  closures: ts.Expression[];
  /** Whether the function that gets the closure is the engine's own, and not a wrapper around it. */
  isDirect: boolean;
}

/** The arguments that an operator sends as data. */
export function dataArgumentsOf({ call, operator, closures }: OperatorCall): ts.Expression[] {
  const { sends = [] } = operator;
  return (call.arguments ?? []).filter(
    (argument, index) => sends.includes(index) || (sends.includes('arguments') && !closures.includes(argument)),
  );
}

/** Engines also take strings and options where they take a closure. Those are none of our business. */
export function withoutOtherArguments(types: Types, site: OperatorCall): OperatorCall {
  const { takesData, methods } = site.operator;
  const isClosure = (argument: ts.Expression): boolean => {
    if (isFunctionLiteral(unwrap(argument))) return true;
    const type = types.of(argument);
    return (
      ts.isSpreadElement(argument) ||
      types.mayBeFunction(type) ||
      (!!(takesData || methods) && types.objects(type).length > 0)
    );
  };
  return { ...site, closures: site.closures.filter(isClosure) };
}
