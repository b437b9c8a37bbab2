import * as _enclose from "enclose-ts/marks";
_enclose.fn(twice, _enclose$twice());
export const inner = _enclose.fn({
  inner: n => n + 1
}.inner, _enclose$inner());
export const half = _enclose.fn({
  half: n => n / 2
}.half, _enclose$half());
export function twice(n) {
  return n + n;
}
function _enclose$twice() {
  return '{"v":1,"at":"src/modules/namespace-import/tools.ts:4:1","label":"twice","form":"function","code":"function (n) {\\n    return n + n;\\n}","captures":[]}';
}
function _enclose$inner() {
  return '{"v":1,"at":"src/modules/namespace-import/tools.ts:1:22","label":"inner","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$half() {
  return '{"v":1,"at":"src/modules/namespace-import/tools.ts:2:21","label":"half","form":"arrow","code":"n => n / 2","captures":[]}';
}
