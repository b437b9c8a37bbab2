import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { perWorker } from 'enclose-ts';
import { sc } from '../../support/rdd';
const state = perWorker(_enclose.fn(() => ({
  link: new Socket(),
  counter: 1
}), _enclose$anonymous(), () => ({
  Socket: [() => Socket]
})));
export async function main() {
  const onWorker = await sc.parallelize([0, 0, 0]).map(_enclose.fn(() => ++state.get().counter, _enclose$main(), () => ({
    state: [() => state]
  }))).collect();
  return [onWorker, state.get().counter];
}
export const expected = [[2, 3, 4], 1];
function _enclose$anonymous() {
  return '{"v":1,"at":"src/spark/state-per-worker/input.ts:5:25","label":"anonymous","form":"arrow","code":"() => ({ link: new Socket(), counter: 1 })","captures":[{"name":"Socket","kind":"import","module":"node:net","export":"Socket"}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/state-per-worker/input.ts:7:56","label":"main","form":"arrow","code":"() => ++state.get().counter","captures":[{"name":"state","kind":"value","usage":{"members":[["get",{"call":true}]]},"late":true,"certain":true}]}';
}
