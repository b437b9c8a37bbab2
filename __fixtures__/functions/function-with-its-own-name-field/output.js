import * as _enclose from "enclose-ts/marks";
_enclose.fn(step, _enclose$step());
import { remote } from '../../support/remote';
function step() {
  return 1;
}
Object.defineProperty(step, 'name', {
  value: 'renamed',
  enumerable: true
});
export const main = () => remote(_enclose.fn(() => [step(), {
  ...step
}], _enclose$main(), () => ({
  step: step
})));
function _enclose$step() {
  return '{"v":1,"at":"src/functions/function-with-its-own-name-field/input.ts:3:1","label":"step","form":"function","code":"function () { return 1; }","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/function-with-its-own-name-field/input.ts:6:34","label":"main","form":"arrow","code":"() => [step(), { ...step }]","captures":[{"name":"step","kind":"value","usage":{"whole":true,"call":true}}]}';
}
