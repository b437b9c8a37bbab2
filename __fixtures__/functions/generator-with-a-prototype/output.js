// refuses: unserializable-capture count prototype
import * as _enclose from "enclose-ts/marks";
_enclose.fn(count, _enclose$count());
import { remote } from '../../support/remote';
function* count() {
  yield 1;
}
count.prototype.label = 'numbers';
export const main = () => remote(_enclose.fn(() => count().label, _enclose$main(), () => ({
  count: count
})));
function _enclose$count() {
  return '{"v":1,"at":"src/functions/generator-with-a-prototype/input.ts:4:1","label":"count","form":"function","code":"function* () { yield 1; }","coroutine":true,"captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/generator-with-a-prototype/input.ts:7:34","label":"main","form":"arrow","code":"() => (count()).label","captures":[{"name":"count","kind":"value","usage":{"call":true}}]}';
}
