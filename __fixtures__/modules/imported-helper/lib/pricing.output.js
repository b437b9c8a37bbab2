import * as _enclose from "enclose-ts/marks";
_enclose.fn(price, '{"v":1,"at":"src/reach-imported-helper/lib/pricing.ts:7:1","label":"price","form":"function","code":"function (n) { return round(n / 3 + markup.value); }","captures":[{"name":"round","kind":"value","usage":{"call":true},"late":true,"certain":true},{"name":"markup","kind":"shared","usage":{"whole":true},"certain":true}]}', () => ({
  round: [() => round],
  markup: [() => markup]
}));
import { Socket } from 'node:net';
export const link = new Socket();
let markup = 0;
const round = _enclose.fn({
  round: n => Math.round(n * 100) / 100
}.round, '{"v":1,"at":"src/reach-imported-helper/lib/pricing.ts:5:15","label":"round","form":"arrow","code":"n => Math.round(n * 100) / 100","captures":[]}');
export function configure(value) {
  markup = value;
}
export function price(n) {
  return round(n / 3 + markup);
}
