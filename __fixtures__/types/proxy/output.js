// refuses: unserializable-capture live
import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
const live = new Proxy({
  offset: 0
}, {
  get: _enclose.fn({
    get: () => 7
  }.get, '{"v":1,"at":"src/types-proxy/input.ts:4:46","label":"get","form":"arrow","code":"() => 7","captures":[]}')
});
export const main = () => remote(_enclose.fn(n => n + live.offset, '{"v":1,"at":"src/types-proxy/input.ts:5:34","label":"main","form":"arrow","code":"n => n + live.offset","captures":[{"name":"live","kind":"value","usage":{"members":[["offset",{"whole":true}]]}}]}', () => ({
  live: live
})), 1);
