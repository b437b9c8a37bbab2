import * as _enclose from "enclose-ts/marks";
_enclose.fn(bump, _enclose$bump(), () => ({
  count: [() => count, value => {
    count = value;
  }]
}));
_enclose.fn(_default, _enclose$default());
import { Socket } from 'node:net';
export const link = new Socket();
export let count = 1;
export const state = {
  on: true,
  link
};
export function bump() {
  count++;
}
export const twice = _enclose.fn({
  twice: n => n * 2
}.twice, _enclose$twice());
export default function _default(n) {
  return n * 3;
}
export * as tools from './tools';
function _enclose$bump() {
  return '{"v":1,"at":"src/modules/namespace-import/math.ts:7:1","label":"bump","form":"function","code":"function () {\\n    count.value++;\\n}","captures":[{"name":"count","kind":"shared","usage":{"whole":true,"write":"also"},"certain":true}]}';
}
function _enclose$default() {
  return '{"v":1,"at":"src/modules/namespace-import/math.ts:13:1","label":"default","form":"function","code":"function (n) {\\n    return n * 3;\\n}","captures":[]}';
}
function _enclose$twice() {
  return '{"v":1,"at":"src/modules/namespace-import/math.ts:11:22","label":"twice","form":"arrow","code":"n => n * 2","captures":[]}';
}
