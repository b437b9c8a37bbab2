import * as _enclose from "enclose-ts/marks";
_enclose.fn(odd, _enclose$odd(), () => ({
  even: [() => even]
}));
import { even } from './even';
export const zero = even(0);
export function odd(n) {
  return n !== 0 && even(n - 1);
}
function _enclose$odd() {
  return '{"v":1,"at":"src/modules/import-cycle/odd.ts:5:1","label":"odd","form":"function","code":"function (n) {\\n    return n !== 0 && even(n - 1);\\n}","captures":[{"name":"even","kind":"value","usage":{"call":true},"late":true}]}';
}
