// `later` is not initialised when the closure is packed, and the call never reads it.
import * as _enclose from "enclose-ts/marks";
_enclose.fn(maybe, '{"v":1,"at":"src/reach-uninitialised-in-a-branch/input.ts:4:1","label":"maybe","form":"function","code":"function (now) {\\n    return now ? later : \'skipped\';\\n}","captures":[{"name":"later","kind":"value","usage":{"whole":true},"late":true}],"parameters":[{}]}', () => ({
  later: [() => later]
}));
import { remote } from '../support/remote';
function maybe(now) {
  return now ? later : 'skipped';
}
const result = remote(_enclose.fn(() => maybe(false), '{"v":1,"at":"src/reach-uninitialised-in-a-branch/input.ts:8:23","label":"anonymous","form":"arrow","code":"() => maybe(false)","captures":[{"name":"maybe","kind":"value","usage":{"call":true}}]}', () => ({
  maybe: maybe
})));
const later = 'late';
export const main = () => result;
