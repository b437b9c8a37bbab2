// Each counter and each turn of the loop has a variable of its own; the shared object stays one.
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
function counter() {
  let n = 0;
  return {
    up: _enclose.fn({
      up: () => ++n
    }.up, _enclose$counter_up(), () => ({
      n: [() => n, value => {
        n = value;
      }]
    })),
    read: _enclose.fn({
      read: () => n
    }.read, _enclose$counter_read(), () => ({
      n: [() => n]
    }))
  };
}
const [a, b] = [counter(), counter()];
a.up();
const shared = {
  v: 1
};
const holder = {
  x: shared,
  y: shared
};
const loops = [];
for (let i = 0; i < 3; i++) loops.push(_enclose.fn(() => i, _enclose$anonymous(), () => ({
  i: i
})));
export const main = () => remote(_enclose.fn(() => {
  a.up();
  b.up();
  return [a.read(), b.read(), holder.x === holder.y, holder.x === shared, loops.map(f => f())];
}, _enclose$main(), () => ({
  a: a,
  b: b,
  holder: holder,
  shared: shared,
  loops: loops
})));
function _enclose$counter_up() {
  return '{"v":1,"at":"src/narrowing/identity/input.ts:6:16","label":"counter.up","form":"arrow","code":"() => ++n.value","captures":[{"name":"n","kind":"shared","usage":{"whole":true,"write":"also"}}]}';
}
function _enclose$counter_read() {
  return '{"v":1,"at":"src/narrowing/identity/input.ts:6:33","label":"counter.read","form":"arrow","code":"() => n.value","captures":[{"name":"n","kind":"shared","usage":{"whole":true}}]}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/narrowing/identity/input.ts:14:40","label":"anonymous","form":"arrow","code":"() => i","captures":[{"name":"i","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/identity/input.ts:17:10","label":"main","form":"arrow","code":"() => {\\n    a.up();\\n    b.up();\\n    return [a.read(), b.read(), holder.x === holder.y, holder.x === shared, loops.map((f) => f())];\\n}","captures":[{"name":"a","kind":"value","usage":{"members":[["up",{"call":true}],["read",{"call":true}]]}},{"name":"b","kind":"value","usage":{"members":[["up",{"call":true}],["read",{"call":true}]]}},{"name":"holder","kind":"value","usage":{"members":[["x",{}],["y",{}]]}},{"name":"shared","kind":"value","usage":{}},{"name":"loops","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
