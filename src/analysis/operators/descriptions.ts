import { ENGINE_OPERATORS } from '../../operators';
import type { OperatorDescription } from '../../plan/types';
import { OWN_PACKAGE } from '../program/resolver';

export interface Operator extends OperatorDescription {
  /** It keeps its closure for later, so no field is copied at the call. */
  marksOnly?: boolean;
  /** Its argument may as well be data. */
  takesData?: boolean;
  /** Its last closure is a rest parameter. */
  variadic?: boolean;
  /** It hands its closure on to an operator that takes source. */
  endsAsSource?: boolean;
  /** Its workers may be threads of the sender's process, so `pack` judges shared memory. */
  sharesMemory?: boolean;
  /** It reads the iterable that it is given, or the one that its closure gives, and sends the items. */
  iterates?: 'argument' | 'result';
}

const OWN_OPERATORS: Operator[] = [
  { name: 'pack', closures: [0], takesData: true },
  { name: 'inspect', closures: [0], takesData: true },
  { name: 'toSource', closures: [0] },
  { name: 'enclose', closures: [0], marksOnly: true },
  { name: 'perWorker', closures: [0], marksOnly: true },
  { name: 'codec', closures: [2], marksOnly: true },
  { name: 'Pool.run', closures: [0], sends: ['arguments', 'result'], sharesMemory: true },
  { name: 'Pool.map', closures: [1], sends: [0, 'result'], sharesMemory: true, iterates: 'argument' },
  { name: 'Pool.stream', closures: [1], sends: [0, 'result'], sharesMemory: true, iterates: 'argument' },
  { name: 'Pool.iterate', closures: [0], sends: ['arguments', 'result'], sharesMemory: true, iterates: 'result' },
].map((operator) => ({ module: OWN_PACKAGE, ...operator }) as Operator);

/** Methods that are declared to return `any`, and give more of their package's own objects. */
export const UNTYPED_CHAINS: Record<string, string[]> = { 'apache-beam': ['apply', 'applyAsync'] };

/** The user's come first, so that they can correct ours. An engine counts only where its package is in use. */
export function descriptionsFor(configured: OperatorDescription[], usesPackage: (name: string) => boolean): Operator[] {
  return [...configured, ...OWN_OPERATORS, ...ENGINE_OPERATORS.filter(({ module }) => usesPackage(module!))];
}

export const memberNameOf = (operator: Operator): string => operator.name.split('.').at(-1)!;
export const ownerNameOf = (operator: Operator): string | undefined => operator.name.split('.').at(-2);
