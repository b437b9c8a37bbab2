import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
const tools = _enclose.object({
  link: new Socket(),
  next(n) {
    return n + 1;
  }
}, _enclose$definition());
export async function main() {
  const alias = tools;
  const numbers = sc.parallelize([1, 2]);
  return [await numbers.map(_enclose.fn(n => tools.next(n), _enclose$main(), () => ({
    tools: [() => tools]
  }))).collect(), await numbers.map(_enclose.fn(n => alias.next(n), _enclose$main$2(), () => ({
    alias: alias
  }))).collect()];
}
function _enclose$definition() {
  return '{"v":1,"members":[{"key":"next","at":"src/spark/singleton-object/input.ts:4:37","label":"tools.next","form":"method","code":"_(n) { return n + 1; }","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/singleton-object/input.ts:8:29","label":"main","form":"arrow","code":"n => tools.next(n)","captures":[{"name":"tools","kind":"value","usage":{"members":[["next",{"call":true}]]},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["tools","next"],0]]}]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/spark/singleton-object/input.ts:8:80","label":"main","form":"arrow","code":"n => alias.next(n)","captures":[{"name":"alias","kind":"value","usage":{"members":[["next",{"call":true}]]}}],"parameters":[{"argumentOf":[[["alias","next"],0]]}]}';
}
