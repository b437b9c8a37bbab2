// The steps by which one kind of value leads on to another.
import type ts from 'typescript';
import type { Uses } from '../captures/uses';
import type { Unit } from '../syntax/nodes';
import type { Reach, Route, Value } from './reach/reach';
import type { Writer } from './writes';

export interface Call {
  /** What `this` is, where that is a captured value. */
  receiver?: Value;
  writer?: Writer;
}

export interface Lookup {
  /** Members are looked up from the parent class, and run on the value. */
  isSuper?: boolean;
  writer?: Call['writer'];
}

/** A kind of value calls these, and never another kind's file. The `Walker` ties each step to its kind. */
export interface Walk extends Reach {
  value(value: Value, uses: Uses, route: Route, call?: Call): void;
  members(owner: Value, uses: Uses, route: Route, lookup?: Lookup): void;
  /** Says whether the code can be shipped. */
  unit(unit: Unit, route: Route, call?: Call): boolean;
  function(value: Value, unit: ts.Node, route: Route, call?: Call): void;
  class(node: ts.ClassLikeDeclaration, route: Route, isConstructed: boolean): void;
}
