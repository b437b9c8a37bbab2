import * as _enclose from "enclose-ts/marks";
_enclose.fn(even, _enclose$even(), () => ({
  odd: [() => odd]
}));
import { odd } from './odd';
export function even(n) {
  return n === 0 || odd(n - 1);
}
function _enclose$even() {
  return '{"v":1,"at":"src/modules/import-cycle/even.ts:3:1","label":"even","form":"function","code":"function (n) {\\n    return n === 0 || odd(n - 1);\\n}","captures":[{"name":"odd","kind":"value","usage":{"call":true},"late":true}]}';
}
