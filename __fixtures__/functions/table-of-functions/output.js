import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const bonus = 100;
const operations = _enclose.object({
  double: _enclose.fn({
    double: n => n * 2
  }.double, _enclose$operations_double()),
  bonus(n) {
    return n + bonus;
  }
}, _enclose$definition(), () => ({
  bonus: bonus
}));
export const main = () => remote(_enclose.fn(names => names.map(name => operations[name](1)), _enclose$main(), () => ({
  operations: operations
})), ['double', 'bonus']);
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"bonus","at":"src/functions/table-of-functions/input.ts:4:83","label":"operations.bonus","form":"method","code":"_(n) { return n + bonus; }","captures":[{"name":"bonus","kind":"value","usage":{"whole":true}}]}]}';
}
function _enclose$operations_double() {
  return '{"v":1,"at":"src/functions/table-of-functions/input.ts:4:69","label":"operations.double","form":"arrow","code":"n => n * 2","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/table-of-functions/input.ts:5:34","label":"main","form":"arrow","code":"names => names.map((name) => operations[name](1))","captures":[{"name":"operations","kind":"value","usage":{"whole":true}}],"parameters":[{"members":[["map",{"call":true}]]}]}';
}
