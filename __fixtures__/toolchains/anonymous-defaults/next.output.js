import * as _enclose from "enclose-ts/marks";
_enclose.fn(_default, _enclose$default(), () => ({
  STEP: [() => STEP]
}));
const STEP = 1;
export default function _default(n) {
  return n + STEP;
}
function _enclose$default() {
  return '{"v":1,"at":"src/toolchains/anonymous-defaults/next.ts:2:1","label":"default","form":"function","code":"function (n) { return n + STEP; }","captures":[{"name":"STEP","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
