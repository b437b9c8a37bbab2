import * as _enclose from "enclose-ts/marks";
_enclose.fn(y, '{"v":1,"at":"src/reach-namespace-used-whole/things.ts:3:1","label":"y","form":"function","code":"function () {\\n    return 2;\\n}","captures":[]}');
export const x = _enclose.fn({
  x: () => 1
}.x, '{"v":1,"at":"src/reach-namespace-used-whole/things.ts:1:18","label":"x","form":"arrow","code":"() => 1","captures":[]}');
export function y() {
  return 2;
}
export default new class {
  static {
    _enclose.type(this, '{"v":1,"id":"src/reach-namespace-used-whole/things.ts:7:21","at":"src/reach-namespace-used-whole/things.ts:7:21","label":"anonymous","members":[{"key":"hi","at":"src/reach-namespace-used-whole/things.ts:8:3","label":"hi","form":"method","code":"_() {\\n    return 3;\\n}","captures":[]}],"construct":{"at":"src/reach-namespace-used-whole/things.ts:7:21","label":"anonymous","form":"class","code":"class {\\n}","captures":[]}}');
  }
  hi() {
    return 3;
  }
}();
