// Every form of assignment reaches the variables that the functions share.
import * as _enclose from "enclose-ts/marks";
_enclose.fn(change, _enclose$change(), () => ({
  a: [() => a, value => {
    a = value;
  }],
  b: [() => b, value => {
    b = value;
  }],
  f: [() => f, value => {
    f = value;
  }],
  value: [() => value, next => {
    value = next;
  }]
}));
import { remote } from '../../support/remote';
let a = 1,
  b = 2,
  f = _enclose.fn({
    f: () => 1
  }.f, _enclose$f()),
  value = 0;
function change() {
  ({
    a,
    b = 5
  } = {
    a: 7
  });
  [a, b] = [b, a];
  f = _enclose.fn({
    f: function () {
      return this === undefined ? 2 : 3;
    }
  }.f, _enclose$change_f());
  for (value of [4]);
  return {
    a,
    b,
    value
  };
}
export const main = () => remote(_enclose.fn(() => [change(), f(), typeof a, {
  a
}], _enclose$main(), () => ({
  change: change,
  f: [() => f],
  a: [() => a]
})));
function _enclose$change() {
  return '{"v":1,"at":"src/narrowing/assignment-patterns/input.ts:8:1","label":"change","form":"function","code":"function () {\\n    ({ a: a.value, b: b.value = 5 } = { a: 7 });\\n    [a.value, b.value] = [b.value, a.value];\\n    f.value = { \\"f\\": function () {\\n            return this === undefined ? 2 : 3;\\n        } }[\\"f\\"];\\n    for (value.value of [4])\\n        ;\\n    return { a: a.value, b: b.value, value: value.value };\\n}","captures":[{"name":"a","kind":"shared","usage":{"whole":true,"write":"also"}},{"name":"b","kind":"shared","usage":{"whole":true,"write":"also"}},{"name":"f","kind":"shared","usage":{"write":"only"}},{"name":"value","kind":"shared","usage":{"whole":true,"write":"also"}}]}';
}
function _enclose$f() {
  return '{"v":1,"at":"src/narrowing/assignment-patterns/input.ts:6:7","label":"f","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$change_f() {
  return '{"v":1,"at":"src/narrowing/assignment-patterns/input.ts:11:7","label":"change.f","form":"function","code":"function () {\\n    return this === undefined ? 2 : 3;\\n}","captures":[],"this":{}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/assignment-patterns/input.ts:18:34","label":"main","form":"arrow","code":"() => [change(), (0, f.value)(), typeof a.value, { a: a.value }]","captures":[{"name":"change","kind":"value","usage":{"call":true}},{"name":"f","kind":"shared","usage":{"call":true}},{"name":"a","kind":"shared","usage":{"whole":true}}]}';
}
