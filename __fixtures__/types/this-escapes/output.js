// warns: whole-object-capture
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Point {
  static {
    _enclose.type(this, _enclose$Point(), () => ({
      remote: [() => remote]
    }));
  }
  x = 1;
  y = 2;
  run() {
    return remote(_enclose.fn(() => JSON.stringify(this), _enclose$Point_run(), () => ({
      this: this
    })));
  }
}
export const main = () => new Point().run();
function _enclose$Point() {
  return '{"v":1,"id":"src/types/this-escapes/input.ts:4:1","at":"src/types/this-escapes/input.ts:4:1","label":"Point","members":[{"key":"run","at":"src/types/this-escapes/input.ts:7:3","label":"Point.run","form":"method","code":"_() { return remote(() => JSON.stringify(this)); }","captures":[{"name":"remote","kind":"value","usage":{"call":true},"late":true,"certain":true}],"this":{"whole":true}}],"construct":{"at":"src/types/this-escapes/input.ts:4:1","label":"Point","form":"class","code":"class {\\n    x = 1;\\n    y = 2;\\n}","captures":[]}}';
}
function _enclose$Point_run() {
  return '{"v":1,"at":"src/types/this-escapes/input.ts:7:25","label":"Point.run","form":"arrow","code":"() => JSON.stringify(this)","captures":[],"this":{"whole":true}}';
}
