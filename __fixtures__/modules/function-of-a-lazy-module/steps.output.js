import * as _enclose from "enclose-ts/marks";
export const next = _enclose.fn({
  next: n => n + 1
}.next, _enclose$next());
function _enclose$next() {
  return '{"v":1,"at":"src/modules/function-of-a-lazy-module/steps.ts:1:21","label":"next","form":"arrow","code":"n => n + 1","captures":[]}';
}
