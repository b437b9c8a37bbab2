// On the JVM this works, nine times slower, because the table travels too.
// max-bytes: 1000
import * as _enclose from "enclose-ts/marks";
import { sc } from '../../support/rdd';
class Lookup {
  static {
    _enclose.type(this, _enclose$Lookup());
  }
  table = new Map(Array.from({
    length: 100_000
  }, (_, i) => [i, String(i)]));
  step = 2;
  advance(n) {
    return n + this.step;
  }
}
export function main() {
  const lookup = new Lookup();
  return sc.parallelize([1, 2]).map(_enclose.fn(n => lookup.advance(n), _enclose$main(), () => ({
    lookup: lookup
  }))).collect();
}
function _enclose$Lookup() {
  return '{"v":1,"id":"src/spark/huge-unused-table/input.ts:5:1","at":"src/spark/huge-unused-table/input.ts:5:1","label":"Lookup","members":[{"key":"advance","at":"src/spark/huge-unused-table/input.ts:8:3","label":"Lookup.advance","form":"method","code":"_(n) { return n + this.step; }","captures":[],"this":{"members":[["step",{"whole":true}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/huge-unused-table/input.ts:12:37","label":"main","form":"arrow","code":"n => lookup.advance(n)","captures":[{"name":"lookup","kind":"value","usage":{"members":[["advance",{"call":true}]]}}],"parameters":[{"argumentOf":[[["lookup","advance"],0]]}]}';
}
