// On the JVM: Task not serializable, although the method needs nothing from its object.
import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { sc } from '../../support/rdd';
class Adder {
  static {
    _enclose.type(this, _enclose$Adder());
  }
  link = new Socket();
  addOne(n) {
    return n + 1;
  }
  addTwo = _enclose.fn({
    addTwo: n => n + 2
  }.addTwo, _enclose$Adder_addTwo());
}
export async function main() {
  const adder = new Adder();
  const numbers = sc.parallelize([1, 2, 3]);
  return [await numbers.map(adder.addOne).collect(), await numbers.map(_enclose.fn(n => adder.addOne(n), _enclose$main(), () => ({
    adder: adder
  }))).collect(), await numbers.map(adder.addTwo).collect(), await numbers.map(_enclose.fn(n => adder.addTwo(n), _enclose$main$2(), () => ({
    adder: adder
  }))).collect()];
}
function _enclose$Adder() {
  return '{"v":1,"id":"src/spark/handle-with-pure-method/input.ts:5:1","at":"src/spark/handle-with-pure-method/input.ts:5:1","label":"Adder","members":[{"key":"addOne","at":"src/spark/handle-with-pure-method/input.ts:7:3","label":"Adder.addOne","form":"method","code":"_(n) { return n + 1; }","captures":[]}]}';
}
function _enclose$Adder_addTwo() {
  return '{"v":1,"at":"src/spark/handle-with-pure-method/input.ts:8:12","label":"Adder.addTwo","form":"arrow","code":"n => n + 2","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/spark/handle-with-pure-method/input.ts:15:23","label":"main","form":"arrow","code":"n => adder.addOne(n)","captures":[{"name":"adder","kind":"value","usage":{"members":[["addOne",{"call":true}]]}}],"parameters":[{"argumentOf":[[["adder","addOne"],0]]}]}';
}
function _enclose$main$2() {
  return '{"v":1,"at":"src/spark/handle-with-pure-method/input.ts:17:23","label":"main","form":"arrow","code":"n => adder.addTwo(n)","captures":[{"name":"adder","kind":"value","usage":{"members":[["addTwo",{"call":true}]]}}],"parameters":[{"argumentOf":[[["adder","addTwo"],0]]}]}';
}
