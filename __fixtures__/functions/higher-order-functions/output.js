import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const compose = (...fns) => fns.reduce((f, g) => _enclose.fn(n => g(f(n)), _enclose$compose(), () => ({
  g: g,
  f: f
})));
const pipe = (...fns) => _enclose.fn(x => fns.reduce((v, f) => f(v), x), _enclose$pipe(), () => ({
  fns: fns
}));
function memoize(fn) {
  const cache = new Map();
  return _enclose.fn(a => {
    if (!cache.has(a)) cache.set(a, fn(a));
    return cache.get(a);
  }, _enclose$memoize(), () => ({
    cache: cache,
    fn: fn
  }));
}
const curry = f => a => _enclose.fn(b => f(a, b), _enclose$curry(), () => ({
  f: f,
  a: a
}));
const twice = a => f => _enclose.fn(n => f(f(n)) + a, _enclose$twice(), () => ({
  f: f,
  a: a
}));
export async function main() {
  const k = 3;
  const slow = memoize(_enclose.fn(n => n * k, _enclose$main(), () => ({
    k: k
  })));
  slow(1);
  return [await remote(compose(_enclose.fn(n => n + 1, _enclose$main$2()), Math.abs, slow), -5), await remote(pipe(_enclose.fn(n => n + k, _enclose$main$3(), () => ({
    k: k
  })), String), 1), await remote(curry(_enclose.fn((a, b) => a - b, _enclose$main$4()))(10), 3), await remote(twice(1)(_enclose.fn(n => n * 2, _enclose$main$5())), 1)];
}
function _enclose$compose() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:3:77","label":"compose","form":"arrow","code":"n => g(f(n))","captures":[{"name":"g","kind":"value","usage":{"call":true}},{"name":"f","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["f"],0]]}]}';
}
function _enclose$pipe() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:6:3","label":"pipe","form":"arrow","code":"x => fns.reduce((v, f) => f(v), x)","captures":[{"name":"fns","kind":"value","usage":{"members":[["reduce",{"call":true}]]}}],"parameters":[{"argumentOf":[[["fns","reduce"],1]]}]}';
}
function _enclose$memoize() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:10:10","label":"memoize","form":"arrow","code":"a => {\\n    if (!cache.has(a))\\n        cache.set(a, fn(a));\\n    return cache.get(a);\\n}","captures":[{"name":"cache","kind":"value","usage":{"members":[["has",{"call":true}],["set",{"call":true}],["get",{"call":true}]]}},{"name":"fn","kind":"value","usage":{"call":true}}],"parameters":[{"argumentOf":[[["cache","has"],0],[["cache","set"],0],[["fn"],0],[["cache","get"],0]]}]}';
}
function _enclose$curry() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:16:71","label":"curry","form":"arrow","code":"b => f(a, b)","captures":[{"name":"f","kind":"value","usage":{"call":true}},{"name":"a","kind":"value","usage":{"argumentOf":[[["f"],0]]}}],"parameters":[{"argumentOf":[[["f"],1]]}]}';
}
function _enclose$twice() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:17:60","label":"twice","form":"arrow","code":"n => f(f(n)) + a","captures":[{"name":"f","kind":"value","usage":{"call":true}},{"name":"a","kind":"value","usage":{"whole":true}}],"parameters":[{"argumentOf":[[["f"],0]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:21:24","label":"main","form":"arrow","code":"n => n * k","captures":[{"name":"k","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:25:15","label":"main","form":"arrow","code":"n => n + 1","captures":[]}';
}
function _enclose$main$3() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:29:12","label":"main","form":"arrow","code":"n => n + k","captures":[{"name":"k","kind":"value","usage":{"whole":true}}]}';
}
function _enclose$main$4() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:32:24","label":"main","form":"arrow","code":"(a, b) => a - b","captures":[]}';
}
function _enclose$main$5() {
  return '{"v":1,"at":"src/functions/higher-order-functions/input.ts:34:16","label":"main","form":"arrow","code":"n => n * 2","captures":[]}';
}
