// warns: worker-local-write
import * as _enclose from "enclose-ts/marks";
_enclose.fn(prepare, _enclose$prepare(), () => ({
  table: [() => table, value => {
    table = value;
  }]
}));
_enclose.fn(look, _enclose$look(), () => ({
  table: [() => table]
}));
import { remote } from '../../support/remote';
let table;
function prepare() {
  table ??= [1, 4, 9];
}
function look(i) {
  return table[i];
}
export const main = () => remote(_enclose.fn(i => {
  prepare();
  return look(i);
}, _enclose$main(), () => ({
  prepare: prepare,
  look: look
})), 2);
function _enclose$prepare() {
  return '{"v":1,"at":"src/scopes/shared-variable/input.ts:5:1","label":"prepare","form":"function","code":"function () { table.value ??= [1, 4, 9]; }","captures":[{"name":"table","kind":"shared","usage":{"whole":true,"write":"also"}}]}';
}
function _enclose$look() {
  return '{"v":1,"at":"src/scopes/shared-variable/input.ts:6:1","label":"look","form":"function","code":"function (i) { return table.value[i]; }","captures":[{"name":"table","kind":"shared","usage":{"whole":true},"certain":true}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/scopes/shared-variable/input.ts:7:34","label":"main","form":"arrow","code":"i => { prepare(); return look(i); }","captures":[{"name":"prepare","kind":"value","usage":{"call":true}},{"name":"look","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["look"],0]]}]}';
}
