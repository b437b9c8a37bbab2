// refuses: unserializable-capture live
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const live = new Proxy({
  offset: 0
}, {
  get: _enclose.fn({
    get: () => 7
  }.get, _enclose$get())
});
export const main = () => remote(_enclose.fn(n => n + live.offset, _enclose$main(), () => ({
  live: live
})), 1);
function _enclose$get() {
  return '{"v":1,"at":"src/types/proxy/input.ts:4:46","label":"get","form":"arrow","code":"() => 7","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/types/proxy/input.ts:5:34","label":"main","form":"arrow","code":"n => n + live.offset","captures":[{"name":"live","kind":"value","usage":{"members":[["offset",{"whole":true}]]}}]}';
}
