// In CommonJS and in namespaces, an exported variable becomes a property.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
export const base = 10;
export let count = 1;
count += 1;
export let Space;
(function (_Space) {
  _enclose.fn(add, _enclose$Space_add(), () => ({
    inner: [() => inner],
    base: [() => base]
  }));
  const inner = _Space.inner = 5;
  function add(n) {
    return n + inner + base;
  }
  _Space.add = add;
})(Space || (Space = {}));
export const main = () => remote(_enclose.fn(n => Space.add(n) + count, _enclose$main(), () => ({
  Space: [() => Space],
  count: count
})), 1);
function _enclose$Space_add() {
  return '{"v":1,"at":"src/toolchains/exported-variables/input.ts:9:3","label":"Space.add","form":"function","code":"function (n) { return n + inner + base; }","captures":[{"name":"inner","kind":"value","usage":{"whole":true},"late":true,"certain":true},{"name":"base","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/exported-variables/input.ts:11:34","label":"main","form":"arrow","code":"n => Space.add(n) + count","captures":[{"name":"Space","kind":"value","usage":{"members":[["add",{"call":true}]]},"late":true,"certain":true},{"name":"count","kind":"value","usage":{"whole":true}}],"parameters":[{"argumentOf":[[["Space","add"],0]]}]}';
}
