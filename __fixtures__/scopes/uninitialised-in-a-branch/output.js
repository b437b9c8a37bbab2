// `later` is not initialised when the closure is packed, and the call never reads it.
import * as _enclose from "enclose-ts/marks";
_enclose.fn(maybe, _enclose$maybe(), () => ({
  later: [() => later]
}));
import { remote } from '../../support/remote';
function maybe(now) {
  return now ? later : 'skipped';
}
const result = remote(_enclose.fn(() => maybe(false), _enclose$anonymous(), () => ({
  maybe: maybe
})));
const later = 'late';
export const main = () => result;
function _enclose$maybe() {
  return '{"v":1,"at":"src/scopes/uninitialised-in-a-branch/input.ts:4:1","label":"maybe","form":"function","code":"function (now) {\\n    return now ? later : \'skipped\';\\n}","captures":[{"name":"later","kind":"value","usage":{"whole":true},"late":true}],"parameters":[{}]}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/scopes/uninitialised-in-a-branch/input.ts:8:23","label":"anonymous","form":"arrow","code":"() => maybe(false)","captures":[{"name":"maybe","kind":"value","usage":{"call":true}}]}';
}
