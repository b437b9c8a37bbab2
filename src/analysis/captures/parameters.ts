// What a function does with each of its parameters, so that an object that is passed to it can be narrowed.
import type { Codebase } from '../codebase';
import { memoizeWithin } from '../memo';
import { type Unit } from '../syntax/nodes';
import { calleePath } from './callees';
import { namedParametersOf, UseFollower, Uses } from './uses';
import { isKnownClass } from './variables';

/** By position. An argument past these is used whole. */
export const parameterUsesOf = memoizeWithin((codebase: Codebase, unit: Unit): Uses[] =>
  namedParametersOf(unit).map((parameter) => {
    const uses = new Uses();
    new UseFollower({
      unit,
      pathOfCallee: (callee) => calleePath(codebase, unit, parameter, callee),
      isKnownClass: (expression) => isKnownClass(codebase, expression, unit),
    }).parameter(parameter, uses);
    return uses;
  }),
);
