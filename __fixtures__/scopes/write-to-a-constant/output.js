// skip-hosts: esbuild vite rollup (they refuse to compile it)
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const attempt = _enclose.fn({
  attempt: action => {
    try {
      return action();
    } catch (error) {
      return error.name;
    }
  }
}.attempt, _enclose$attempt());
const limit = 1;
// @ts-expect-error
const raise = _enclose.fn({
  raise: () => limit += 1
}.raise, _enclose$raise(), () => ({
  limit: limit
}));
// @ts-expect-error
const replace = _enclose.fn(function own() {
  own = null;
  return typeof own;
}, _enclose$own());
export const main = () => remote(_enclose.fn(() => [attempt(raise), attempt(replace), limit], _enclose$main(), () => ({
  attempt: attempt,
  raise: raise,
  replace: replace,
  limit: limit
})));
function _enclose$attempt() {
  return '{"v":1,"at":"src/scopes/write-to-a-constant/input.ts:4:17","label":"attempt","form":"arrow","code":"action => { try {\\n    return action();\\n}\\ncatch (error) {\\n    return (error).name;\\n} }","captures":[],"parameters":[{"call":true}]}';
}
function _enclose$raise() {
  return '{"v":1,"at":"src/scopes/write-to-a-constant/input.ts:7:15","label":"raise","form":"arrow","code":"() => (({ get value() { return limit; }, set value(next) { const constant = 0; constant = next; } }).value += 1)","captures":[{"name":"limit","kind":"value","usage":{"whole":true,"write":"also"}}]}';
}
function _enclose$own() {
  return '{"v":1,"at":"src/scopes/write-to-a-constant/input.ts:9:17","label":"own","form":"function","code":"function () { ({ get value() { return own; } }).value = null; return typeof own; }","captures":[{"name":"own","kind":"self","usage":{"write":"also"}}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/scopes/write-to-a-constant/input.ts:11:34","label":"main","form":"arrow","code":"() => [attempt(raise), attempt(replace), limit]","captures":[{"name":"attempt","kind":"value","usage":{"call":true}},{"name":"raise","kind":"value","usage":{"argumentOf":[[["attempt"],0]]}},{"name":"replace","kind":"value","usage":{"argumentOf":[[["attempt"],0]]}},{"name":"limit","kind":"value","usage":{"whole":true}}]}';
}
