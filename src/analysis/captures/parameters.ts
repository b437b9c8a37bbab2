// What a function does with each of its parameters, so that an object that is passed to it can be narrowed.
import type { OriginOf } from '../origins/origin';
import type { Modules } from '../program/modules';
import type { Unit } from '../syntax/nodes';
import type { Types } from '../types/checker';
import { calleePath } from './callees';
import { namedParametersOf, UseFollower, Uses } from './uses';
import { isKnownClass } from './variables';

/** By position. An argument past these is used whole. */
export type ParameterUsesOf = (unit: Unit) => Uses[];

export const followParameters = (modules: Modules, types: Types, originOf: OriginOf, unit: Unit): Uses[] =>
  namedParametersOf(unit).map((parameter) => {
    const uses = new Uses();
    new UseFollower({
      unit,
      pathOfCallee: (callee) => calleePath(modules, types, unit, parameter, callee),
      isKnownClass: (expression) => isKnownClass(originOf, expression, unit),
    }).parameter(parameter, uses);
    return uses;
  });
