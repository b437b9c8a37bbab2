import * as _enclose from "enclose-ts/marks";
_enclose.fn(even, '{"v":1,"at":"src/reach-import-cycle/even.ts:3:1","label":"even","form":"function","code":"function (n) {\\n    return n === 0 || odd(n - 1);\\n}","captures":[{"name":"odd","kind":"value","usage":{"call":true},"late":true}]}', () => ({
  odd: [() => odd]
}));
import { odd } from './odd';
export function even(n) {
  return n === 0 || odd(n - 1);
}
