// The spread replaces the compiled method, whose code must not travel in its place.
// refuses: not-compiled
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const foreign = {
  m: new Function('return 2')
};
const merged = _enclose.object({
  m() {
    return 1;
  },
  ..._enclose.foreign(foreign)
}, _enclose$definition());
export const main = () => remote(_enclose.fn(() => merged.m(), _enclose$main(), () => ({
  merged: merged
})));
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"m","at":"src/methods/spread-overrides-method/input.ts:8:3","label":"merged.m","form":"method","code":"_() {\\n    return 1;\\n}","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/spread-overrides-method/input.ts:14:34","label":"main","form":"arrow","code":"() => merged.m()","captures":[{"name":"merged","kind":"value","usage":{"members":[["m",{"call":true}]]}}]}';
}
