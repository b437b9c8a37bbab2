import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
class Point {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-instanceof-a-bound-class/input.ts:3:1","at":"src/found-instanceof-a-bound-class/input.ts:3:1","label":"Point","members":[],"construct":{"at":"src/found-instanceof-a-bound-class/input.ts:3:1","label":"Point","form":"class","code":"class {\\n    x = 1;\\n}","captures":[]}}');
  }
  x = 1;
}
const Origin = _enclose.bindable(Point).bind(null);
const point = new Point();
export const main = () => remote(_enclose.fn(() => point instanceof Origin, '{"v":1,"at":"src/found-instanceof-a-bound-class/input.ts:7:34","label":"main","form":"arrow","code":"() => point instanceof Origin","captures":[{"name":"point","kind":"value","usage":{"whole":true}},{"name":"Origin","kind":"value","usage":{"instanceOf":true}}]}', () => ({
  point: point,
  Origin: Origin
})));
