import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const registry = new Map();
const table = {};
function register(name, fn) {
  registry.set(name, fn);
}
function fill(into) {
  for (const by of [1, 2]) into[`add${by}`] = _enclose.fn(n => n + by, _enclose$fill_into(), () => ({
    by: by
  }));
}
register('neg', _enclose.fn(n => -n, _enclose$anonymous()));
fill(table);
Object.assign(table, _enclose.object({
  sq(n) {
    return n * n;
  }
}, _enclose$definition()));
const built = Object.fromEntries([2, 3].map(by => [`x${by}`, _enclose.fn(n => n * by, _enclose$anonymous$2(), () => ({
  by: by
}))]));
const set = new Set([_enclose.fn(n => n + 9, _enclose$anonymous$3())]);
async function later() {
  return _enclose.fn(n => n - 1, _enclose$later());
}
export async function main() {
  const awaited = await later();
  const [first] = [_enclose.fn(n => n * 11, _enclose$main())];
  const {
    g = _enclose.fn({
      g: n => n * 13
    }.g, _enclose$main_g())
  } = {};
  const out = [];
  for (const f of [_enclose.fn(n => n + 100, _enclose$main$2()), _enclose.fn(n => n + 200, _enclose$main$3())]) out.push(await remote(f, 1));
  out.push(await Promise.all([_enclose.fn(n => n + 300, _enclose$main$4())].map(f => remote(_enclose.fn(n => f(n), _enclose$main$5(), () => ({
    f: f
  })), 1))));
  return [out, await remote(_enclose.fn(n => [registry.get('neg')(n), table.add2(n), table.sq(n), built.x3(n), [...set][0](n), awaited(n), first(n), g(n)], _enclose$main$6(), () => ({
    registry: [() => registry],
    table: [() => table],
    built: [() => built],
    set: [() => set],
    awaited: awaited,
    first: first,
    g: g
  })), 5)];
}
function _enclose$fill_into() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:11:47","label":"fill.into[…]","form":"arrow","code":"n => n + by","captures":[{"name":"by","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:14:17","label":"anonymous","form":"arrow","code":"n => -n","captures":[]}';
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"sq","at":"src/functions/functions-in-collections/input.ts:18:3","label":"sq","form":"method","code":"_(n) {\\n    return n * n;\\n}","captures":[]}]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:23:64","label":"anonymous","form":"arrow","code":"n => n * by","captures":[{"name":"by","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$anonymous$3() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:24:22","label":"anonymous","form":"arrow","code":"n => n + 9","captures":[]}';
}
function _enclose$later() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:27:10","label":"later","form":"arrow","code":"n => n - 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:32:20","label":"main","form":"arrow","code":"n => n * 11","captures":[]}';
}
function _enclose$main_g() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:33:15","label":"main.g","form":"arrow","code":"n => n * 13","captures":[]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:35:20","label":"main","form":"arrow","code":"n => n + 100","captures":[]}';
}
function _enclose$main$3() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:35:44","label":"main","form":"arrow","code":"n => n + 200","captures":[]}';
}
function _enclose$main$4() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:36:31","label":"main","form":"arrow","code":"n => n + 300","captures":[]}';
}
function _enclose$main$5() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:36:73","label":"main","form":"arrow","code":"n => f(n)","captures":[{"name":"f","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["f"],0]]}]}';
}
function _enclose$main$6() {
  return '{"v":1,"at":"src/functions/functions-in-collections/input.ts:40:7","label":"main","form":"arrow","code":"n => [\\n    registry.get(\'neg\')(n),\\n    table.add2(n),\\n    table.sq(n),\\n    built.x3(n),\\n    [...set][0](n),\\n    awaited(n),\\n    first(n),\\n    g(n),\\n]","captures":[{"name":"registry","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true},{"name":"table","kind":"value","usage":{"members":[["add2",{"call":true}],["sq",{"call":true}]]},"late":true,"certain":true},{"name":"built","kind":"value","usage":{"members":[["x3",{"call":true}]]},"late":true,"certain":true},{"name":"set","kind":"value","usage":{"whole":true},"late":true,"certain":true},{"name":"awaited","kind":"value","usage":{"call":true}},{"name":"first","kind":"value","usage":{"call":true}},{"name":"g","kind":"value","usage":{"call":true}}]}';
}
