// What each function takes from outside itself, and what it does with its parameters. Each is worked out when first asked.
import type { Lookups } from '../lookups';
import type { Unit } from '../syntax/nodes';
import { type CapturesOf, collectCaptures } from './captures';
import type { CapturesInput } from './input';
import { followParameters, type ParameterUsesOf } from './parameters';

export function readCaptures(
  input: CapturesInput,
  lookups: Lookups,
): { capturesOf: CapturesOf; parameterUsesOf: ParameterUsesOf } {
  const { modules, types, originOf } = input;
  return {
    capturesOf: lookups.memoize((unit: Unit) => collectCaptures(input, unit)),
    parameterUsesOf: lookups.memoize((unit: Unit) => followParameters(modules, types, originOf, unit)),
  };
}
