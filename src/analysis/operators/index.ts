// Finds the calls that ship a closure or send data.
import type ts from 'typescript';
import type { OperatorDescription } from '../../plan/types';
import type { Types } from '../types/checker';
import { type OperatorCall, withoutOtherArguments } from './calls';
import { findOperatorCalls, type Found, type Search } from './find';
import { focusOn } from './focus';
import type { OperatorsInput } from './input';

export interface Operators extends Found {
  /** The declarations of the classes that have a codec. */
  codecs: Set<ts.Node>;
}

/** The files whose calls are wanted, and what an earlier analysis knew of the others. */
export interface Part {
  files: ReadonlySet<ts.SourceFile>;
  others?: { teachers: ts.SourceFile[]; callers: ts.SourceFile[] };
}

function classesWithCodecs(types: Types, calls: OperatorCall[]): ts.Node[] {
  return calls.flatMap(({ call, operator, isDirect }) => {
    if (!isDirect || operator.name !== 'codec' || !call.arguments?.[0]) return [];
    const instances = types.signaturesOf(types.of(call.arguments[0])).map((it) => it.getReturnType());
    return instances.flatMap((it) => types.declarationsOf(it));
  });
}

function searchFor({ originOf }: OperatorsInput, { files, others }: Part): Search {
  if (!others) return { select: focusOn(originOf, files) };
  return { only: [...new Set([...files, ...others.teachers])], callers: others.callers };
}

export function findOperators(input: OperatorsInput, configured: OperatorDescription[], part?: Part): Operators {
  const { types } = input;
  const found = findOperatorCalls(input, configured, part ? searchFor(input, part) : {});
  const wanted = found.calls.filter(({ call }) => part?.files.has(call.getSourceFile()) ?? true);
  return {
    ...found,
    calls: wanted.map((it) => withoutOtherArguments(types, it)),
    codecs: new Set(classesWithCodecs(types, found.calls)),
  };
}
