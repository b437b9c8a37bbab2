import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Point {
  static {
    _enclose.type(this, _enclose$Point());
  }
  x = 1;
}
const Origin = _enclose.bindable(Point).bind(null);
const point = new Point();
export const main = () => remote(_enclose.fn(() => point instanceof Origin, _enclose$main(), () => ({
  point: point,
  Origin: Origin
})));
function _enclose$Point() {
  return '{"v":1,"id":"src/classes/instanceof-a-bound-class/input.ts:3:1","at":"src/classes/instanceof-a-bound-class/input.ts:3:1","label":"Point","members":[],"construct":{"at":"src/classes/instanceof-a-bound-class/input.ts:3:1","label":"Point","form":"class","code":"class {\\n    x = 1;\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/instanceof-a-bound-class/input.ts:7:34","label":"main","form":"arrow","code":"() => point instanceof Origin","captures":[{"name":"point","kind":"value","usage":{"whole":true}},{"name":"Origin","kind":"value","usage":{"instanceOf":true}}]}';
}
