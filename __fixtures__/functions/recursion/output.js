import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const even = _enclose.fn({
  even: n => n === 0 || odd(n - 1)
}.even, _enclose$even(), () => ({
  odd: [() => odd]
}));
const odd = _enclose.fn({
  odd: n => n !== 0 && even(n - 1)
}.odd, _enclose$odd(), () => ({
  even: even
}));
export function main() {
  _enclose.fn(describe, _enclose$main_describe(), () => ({
    even: [() => even],
    describe: describe
  }));
  return remote(describe, 7);
  function describe(n) {
    return n === 0 ? '' : `${even(n) ? 'e' : 'o'}${describe(n - 1)}`;
  }
}
function _enclose$even() {
  return '{"v":1,"at":"src/functions/recursion/input.ts:3:14","label":"even","form":"arrow","code":"n => n === 0 || odd(n - 1)","captures":[{"name":"odd","kind":"value","usage":{"call":true},"late":true}]}';
}
function _enclose$odd() {
  return '{"v":1,"at":"src/functions/recursion/input.ts:4:13","label":"odd","form":"arrow","code":"n => n !== 0 && even(n - 1)","captures":[{"name":"even","kind":"value","usage":{"call":true}}]}';
}
function _enclose$main_describe() {
  return '{"v":1,"at":"src/functions/recursion/input.ts:7:3","label":"main.describe","form":"function","code":"function (n) { return n === 0 ? \'\' : `${even(n) ? \'e\' : \'o\'}${describe(n - 1)}`; }","captures":[{"name":"even","kind":"value","usage":{"call":true},"late":true},{"name":"describe","kind":"value","usage":{"call":true}}]}';
}
