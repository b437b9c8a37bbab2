// Owns the recursion of a description: values have members, members are code, and code captures values.
import type ts from 'typescript';
import type { Uses } from '../captures/uses';
import type { Unit } from '../syntax/nodes';
import { describeClass, describeFunction, describeUnit } from './code';
import { describeMembers } from './members';
import { Reach, type Route, type Value } from './reach/reach';
import { describeValue } from './values';
import type { Call, Lookup, Walk } from './walk';

export class Walker extends Reach implements Walk {
  value(value: Value, uses: Uses, route: Route, call?: Call): void {
    describeValue(this, value, uses, route, call);
  }

  members(owner: Value, uses: Uses, route: Route, lookup?: Lookup): void {
    describeMembers(this, owner, uses, route, lookup);
  }

  unit(unit: Unit, route: Route, call?: Call): boolean {
    return describeUnit(this, unit, route, call);
  }

  function(value: Value, unit: ts.Node, route: Route, call?: Call): void {
    describeFunction(this, value, unit, route, call);
  }

  class(node: ts.ClassLikeDeclaration, route: Route, isConstructed: boolean): void {
    describeClass(this, node, route, isConstructed);
  }
}
