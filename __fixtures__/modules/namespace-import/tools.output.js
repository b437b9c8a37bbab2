import * as _enclose from "enclose-ts/marks";
_enclose.fn(twice, '{"v":1,"at":"src/reach-namespace-import/tools.ts:4:1","label":"twice","form":"function","code":"function (n) {\\n    return n + n;\\n}","captures":[]}');
export const inner = _enclose.fn({
  inner: n => n + 1
}.inner, '{"v":1,"at":"src/reach-namespace-import/tools.ts:1:22","label":"inner","form":"arrow","code":"n => n + 1","captures":[]}');
export const half = _enclose.fn({
  half: n => n / 2
}.half, '{"v":1,"at":"src/reach-namespace-import/tools.ts:2:21","label":"half","form":"arrow","code":"n => n / 2","captures":[]}');
export function twice(n) {
  return n + n;
}
