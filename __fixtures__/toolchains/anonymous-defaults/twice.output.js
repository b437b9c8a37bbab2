import * as _enclose from "enclose-ts/marks";
export default _enclose.fn({
  default: n => n * 2
}.default, _enclose$default());
function _enclose$default() {
  return '{"v":1,"at":"src/toolchains/anonymous-defaults/twice.ts:1:16","label":"default","form":"arrow","code":"n => n * 2","captures":[]}';
}
