import * as _enclose from "enclose-ts/marks";
_enclose.fn(y, _enclose$y());
export const x = _enclose.fn({
  x: () => 1
}.x, _enclose$x());
export function y() {
  return 2;
}
export default new class {
  static {
    _enclose.type(this, _enclose$anonymous());
  }
  hi() {
    return 3;
  }
}();
function _enclose$y() {
  return '{"v":1,"at":"src/modules/namespace-used-whole/things.ts:3:1","label":"y","form":"function","code":"function () {\\n    return 2;\\n}","captures":[]}';
}
function _enclose$x() {
  return '{"v":1,"at":"src/modules/namespace-used-whole/things.ts:1:18","label":"x","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$anonymous() {
  return '{"v":1,"id":"src/modules/namespace-used-whole/things.ts:7:21","at":"src/modules/namespace-used-whole/things.ts:7:21","label":"anonymous","members":[{"key":"hi","at":"src/modules/namespace-used-whole/things.ts:8:3","label":"hi","form":"method","code":"_() {\\n    return 3;\\n}","captures":[]}],"construct":{"at":"src/modules/namespace-used-whole/things.ts:7:21","label":"anonymous","form":"class","code":"class {\\n}","captures":[]}}';
}
