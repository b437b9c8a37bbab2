// Some compilers leave no variable for a const enum, and none leaves one for a type.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import { Level } from './levels';
var Unit = /*#__PURE__*/function (Unit) {
  Unit["Metre"] = "m";
  return Unit;
}(Unit || {});
const read = _enclose.fn({
  read: () => ({
    level: Level.High
  })
}.read, _enclose$read());
export const main = () => remote(_enclose.fn(() => `${Math.abs(Level.Low - read().level)}${Unit.Metre}`, _enclose$main(), () => ({
  read: read
})));
function _enclose$read() {
  return '{"v":1,"at":"src/toolchains/erased-declarations/input.ts:7:14","label":"read","form":"arrow","code":"() => ({ level: (10) })","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/erased-declarations/input.ts:8:34","label":"main","form":"arrow","code":"() => `${Math.abs((1) - read().level)}${\\"m\\"}`","captures":[{"name":"read","kind":"value","usage":{"call":true}}]}';
}
