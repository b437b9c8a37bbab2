import * as _enclose from "enclose-ts/marks";
_enclose.fn(make, _enclose$make());
import { remote } from '../../support/remote';
let Counter;
(function (_Counter) {
  _enclose.fn(next, _enclose$Counter_next(), () => ({
    step: [() => step]
  }));
  const step = _Counter.step = 2;
  function next(n) {
    return n + step;
  }
  _Counter.next = next;
})(Counter || (Counter = {}));
(function (_Counter2) {
  const twice = _Counter2.twice = _enclose.fn({
    twice: n => Counter.next(Counter.next(n))
  }.twice, _enclose$Counter_twice(), () => ({
    Counter: [() => Counter]
  }));
})(Counter || (Counter = {}));
function make() {
  return 1;
}
(function (_make) {
  const extra = _make.extra = _enclose.fn({
    extra: () => 2
  }.extra, _enclose$make_extra());
})(make || (make = {}));
export const main = () => remote(_enclose.fn(() => [Counter.twice(1), make(), make.extra(), Object.keys(Counter)], _enclose$main(), () => ({
  Counter: [() => Counter],
  make: make
})));
function _enclose$make() {
  return '{"v":1,"at":"src/types/merged-namespaces/input.ts:14:1","label":"make","form":"function","code":"function () {\\n    return 1;\\n}","captures":[]}';
}
function _enclose$Counter_next() {
  return '{"v":1,"at":"src/types/merged-namespaces/input.ts:5:3","label":"Counter.next","form":"function","code":"function (n) {\\n    return n + step;\\n}","captures":[{"name":"step","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
function _enclose$Counter_twice() {
  return '{"v":1,"at":"src/types/merged-namespaces/input.ts:11:24","label":"Counter.twice","form":"arrow","code":"n => Counter.next(Counter.next(n))","captures":[{"name":"Counter","kind":"value","usage":{"members":[["next",{"call":true}]]},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Counter","next"],0]]}]}';
}
function _enclose$make_extra() {
  return '{"v":1,"at":"src/types/merged-namespaces/input.ts:19:24","label":"make.extra","form":"arrow","code":"() => 2","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/types/merged-namespaces/input.ts:22:34","label":"main","form":"arrow","code":"() => [Counter.twice(1), make(), make.extra(), Object.keys(Counter)]","captures":[{"name":"Counter","kind":"value","usage":{"whole":true,"members":[["twice",{"call":true}]]},"late":true,"certain":true},{"name":"make","kind":"value","usage":{"call":true,"members":[["extra",{"call":true}]]}}]}';
}
