// skip-hosts: vite-minified esbuild-minified webpack-minified (they rename the function)
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
_enclose.fn(count, _enclose$count(), () => ({
  count: count
}));
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
function count(n) {
  return n * count.step + count.helper(n);
}
count.step = 3;
count.helper = _enclose.fn(n => n + 1, _enclose$count_helper());
count.link = new Socket();
const fact = _enclose.fn(function self(n) {
  return n < 2 ? 1 : n * self(n - 1);
}, _enclose$self());
const named = _enclose.fn({
  named: () => 1
}.named, _enclose$named());
export const main = async () => [await remote(_enclose.fn(n => [count(n), fact(n), named.name, fact.length], _enclose$main(), () => ({
  count: count,
  fact: fact,
  named: named
})), 4), named.name];
function _enclose$count() {
  return '{"v":1,"at":"src/functions/function-properties/input.ts:5:1","label":"count","form":"function","code":"function (n) {\\n    return n * count.step + count.helper(n);\\n}","captures":[{"name":"count","kind":"value","usage":{"members":[["step",{"whole":true}],["helper",{"call":true}]]}}]}';
}
function _enclose$count_helper() {
  return '{"v":1,"at":"src/functions/function-properties/input.ts:10:16","label":"count.helper","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$self() {
  return '{"v":1,"at":"src/functions/function-properties/input.ts:13:14","label":"self","form":"function","code":"function (n) {\\n    return n < 2 ? 1 : n * self(n - 1);\\n}","captures":[{"name":"self","kind":"self","usage":{"call":true}}]}';
}
function _enclose$named() {
  return '{"v":1,"at":"src/functions/function-properties/input.ts:17:15","label":"named","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/function-properties/input.ts:20:16","label":"main","form":"arrow","code":"n => [count(n), fact(n), named.name, fact.length]","captures":[{"name":"count","kind":"value","usage":{"call":true}},{"name":"fact","kind":"value","usage":{"call":true,"members":[["length",{"whole":true}]]}},{"name":"named","kind":"value","usage":{"members":[["name",{"whole":true}]]}}],"parameters":[{"argumentOf":[[["count"],0],[["fact"],0]]}]}';
}
