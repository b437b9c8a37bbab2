import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const limits = {
  range: {
    low: 1,
    high: 5
  },
  link: new Socket()
};
const low = _enclose.fn({
  low: () => limits.range.low
}.low, _enclose$low(), () => ({
  limits: limits
}));
export const main = () => remote(_enclose.fn(x => [x > low(), x < limits.range.high], _enclose$main(), () => ({
  low: low,
  limits: limits
})), 3);
function _enclose$low() {
  return '{"v":1,"at":"src/narrowing/paths-merge/input.ts:5:13","label":"low","form":"arrow","code":"() => limits.range.low","captures":[{"name":"limits","kind":"value","usage":{"members":[["range",{"members":[["low",{"whole":true}]]}]]}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/paths-merge/input.ts:6:34","label":"main","form":"arrow","code":"x => [x > low(), x < limits.range.high]","captures":[{"name":"low","kind":"value","usage":{"call":true}},{"name":"limits","kind":"value","usage":{"members":[["range",{"members":[["high",{"whole":true}]]}]]}}]}';
}
