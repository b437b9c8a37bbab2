import * as _enclose from "enclose-ts/marks";
_enclose.fn(price, _enclose$price(), () => ({
  round: [() => round],
  markup: [() => markup]
}));
import { Socket } from 'node:net';
export const link = new Socket();
let markup = 0;
const round = _enclose.fn({
  round: n => Math.round(n * 100) / 100
}.round, _enclose$round());
export function configure(value) {
  markup = value;
}
export function price(n) {
  return round(n / 3 + markup);
}
function _enclose$price() {
  return '{"v":1,"at":"src/modules/imported-helper/lib/pricing.ts:7:1","label":"price","form":"function","code":"function (n) { return round(n / 3 + markup.value); }","captures":[{"name":"round","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"markup","kind":"shared","usage":{"whole":true},"certain":true}]}';
}
function _enclose$round() {
  return '{"v":1,"at":"src/modules/imported-helper/lib/pricing.ts:5:15","label":"round","form":"arrow","code":"n => Math.round(n * 100) / 100","captures":[]}';
}
