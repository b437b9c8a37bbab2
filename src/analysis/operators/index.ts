// Finds the calls that ship a closure or send data.
import type ts from 'typescript';
import type { OperatorDescription } from '../../plan/types';
import type { Neighbourhood } from '../origins/neighbourhood';
import type { Types } from '../types/checker';
import { type OperatorCall, withoutOtherArguments } from './calls';
import { findOperatorCalls } from './find';
import { Focus } from './focus';
import type { OperatorsInput } from './input';

export interface Operators {
  /** In the order of the files, and of their places within them. */
  calls: OperatorCall[];
  /** The declarations of the classes that have a codec. */
  codecs: Set<ts.Node>;
  /** The files that may be loaded together with the calls. */
  neighbourhood: Neighbourhood;
  /** With a focus: every name under which the project may call or declare an operator. */
  operatorNames?: string[];
}

function classesWithCodecs(types: Types, calls: OperatorCall[]): ts.Node[] {
  return calls.flatMap(({ call, operator, isDirect }) => {
    if (!isDirect || operator.name !== 'codec' || !call.arguments?.[0]) return [];
    const instances = types.signaturesOf(types.of(call.arguments[0])).map((it) => it.getReturnType());
    return instances.flatMap((it) => types.declarationsOf(it));
  });
}

/** With `focusedFiles`, it gives the calls of those files alone. */
export function findOperators(
  input: OperatorsInput,
  configured: OperatorDescription[],
  focusedFiles?: string[],
): Operators {
  const { types, originOf } = input;
  const focus = focusedFiles && new Focus(originOf, focusedFiles);
  const { found, neighbourhood } = findOperatorCalls(input, configured, focus?.select);
  return {
    codecs: new Set(classesWithCodecs(types, found)),
    calls: found.filter(({ call }) => !focus || focus.holds(call)).map((it) => withoutOtherArguments(types, it)),
    neighbourhood,
    operatorNames: focus && [...focus.operatorNames],
  };
}
