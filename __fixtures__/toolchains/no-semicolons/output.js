'use strict';

// Added text must neither run into its neighbours nor join two statements.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const seen = [];
const first = _enclose.fn({
  first: n => {
    return n + 1;
  }
}.first, _enclose$first());
[1, 2].forEach(n => seen.push(n));
class Steps {
  second = _enclose.fn({
    second: n => {
      return n * 2;
    }
  }.second, _enclose$Steps_second());
  *[Symbol.iterator]() {
    yield 1;
  }
}
function third() {
  return _enclose.fn(n => n - 3, _enclose$third());
}
function fourth() {
  return _enclose.object({
    step(n) {
      return n * 5;
    }
  }, _enclose$definition());
}
export function main() {
  'use strict';

  _enclose.fn(fifth, _enclose$main_fifth(), () => ({
    seen: [() => seen]
  }));
  function fifth(n) {
    return n + seen.length;
  }
  const steps = new Steps();
  const less = third();
  const more = fourth();
  return remote(_enclose.fn(n => fifth(more.step(less(steps.second(first(n))))), _enclose$main(), () => ({
    fifth: fifth,
    more: more,
    less: less,
    steps: steps,
    first: [() => first]
  })), 4);
}
function _enclose$first() {
  return '{"v":1,"at":"src/toolchains/no-semicolons/input.ts:6:15","label":"first","form":"arrow","code":"n => { return n + 1; }","captures":[]}';
}
function _enclose$Steps_second() {
  return '{"v":1,"at":"src/toolchains/no-semicolons/input.ts:10:12","label":"Steps.second","form":"arrow","code":"n => { return n * 2; }","captures":[]}';
}
function _enclose$third() {
  return '{"v":1,"at":"src/toolchains/no-semicolons/input.ts:13:24","label":"third","form":"arrow","code":"n => n - 3","captures":[]}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"step","at":"src/toolchains/no-semicolons/input.ts:14:26","label":"fourth.step","form":"method","code":"_(n) { return n * 5; }","captures":[]}]}';
}
function _enclose$main_fifth() {
  return '{"v":1,"at":"src/toolchains/no-semicolons/input.ts:18:3","label":"main.fifth","form":"function","code":"function (n) { return n + seen.length; }","captures":[{"name":"seen","kind":"value","usage":{"members":[["length",{"whole":true}]]},"late":true,"certain":true}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/no-semicolons/input.ts:22:17","label":"main","form":"arrow","code":"n => fifth(more.step(less(steps.second(first(n)))))","captures":[{"name":"fifth","kind":"value","usage":{"call":true}},{"name":"more","kind":"value","usage":{"members":[["step",{"call":true}]]}},{"name":"less","kind":"value","usage":{"call":true}},{"name":"steps","kind":"value","usage":{"members":[["second",{"call":true}]]}},{"name":"first","kind":"value","usage":{"call":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["first"],0]]}]}';
}
