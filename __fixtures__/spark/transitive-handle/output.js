// On the JVM the outer class is serializable, but a field of a field is not.
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
class Inner {
  link = new Socket();
}
class Outer {
  static {
    _enclose.type(this, _enclose$Outer());
  }
  inner = new Inner();
  addTwo(n) {
    return n + 2;
  }
}
export function main() {
  const outer = new Outer();
  return sc.parallelize([1, 2]).map(_enclose.fn(n => outer.addTwo(n), _enclose$main(), () => ({
    outer: outer
  }))).collect();
}
function _enclose$Outer() {
  return '{"v":1,"id":"src/spark/transitive-handle/input.ts:6:1","at":"src/spark/transitive-handle/input.ts:6:1","label":"Outer","members":[{"key":"addTwo","at":"src/spark/transitive-handle/input.ts:8:3","label":"Outer.addTwo","form":"method","code":"_(n) { return n + 2; }","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/transitive-handle/input.ts:12:37","label":"main","form":"arrow","code":"n => outer.addTwo(n)","captures":[{"name":"outer","kind":"value","usage":{"members":[["addTwo",{"call":true}]]}}],"parameters":[{"argumentOf":[[["outer","addTwo"],0]]}]}';
}
