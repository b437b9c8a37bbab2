import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';

// The checker knows that the left side is never missing, and gives the whole expression its type.
class Preferred {
  static {
    _enclose.type(this, _enclose$Preferred(), () => ({
      "#rate": object => object.#rate,
      "#": object => #rate in object
    }));
  }
  #rate = 2;
  get total() {
    return this.#rate;
  }
  scale(n) {
    return n * this.#rate;
  }
}
class Fallback {
  static {
    _enclose.type(this, _enclose$Fallback());
  }
  static get total() {
    return 3;
  }
  static scale(n) {
    return n;
  }
}
const preferred = new Preferred();
export const main = () => remote(_enclose.fn(() => [(preferred ?? Fallback).scale(4), (preferred || Fallback).total], _enclose$main(), () => ({
  preferred: preferred,
  Fallback: [() => Fallback]
})));
function _enclose$Preferred() {
  return '{"v":1,"id":"src/methods/fallback-receiver/input.ts:4:1","at":"src/methods/fallback-receiver/input.ts:4:1","label":"Preferred","members":[{"key":"total","at":"src/methods/fallback-receiver/input.ts:4:30","label":"Preferred.total","form":"get","code":"get _() { return this.#rate; }","captures":[],"this":{"members":[["#rate",{"whole":true},"src/methods/fallback-receiver/input.ts:4:1"]]},"within":{"classId":"src/methods/fallback-receiver/input.ts:4:1","privateNames":true}},{"key":"scale","at":"src/methods/fallback-receiver/input.ts:4:65","label":"Preferred.scale","form":"method","code":"_(n) { return n * this.#rate; }","captures":[],"this":{"members":[["#rate",{"whole":true},"src/methods/fallback-receiver/input.ts:4:1"]]},"within":{"classId":"src/methods/fallback-receiver/input.ts:4:1","privateNames":true}}],"privateNames":[{"name":"#rate","kind":"field"}]}';
}
function _enclose$Fallback() {
  return '{"v":1,"id":"src/methods/fallback-receiver/input.ts:5:1","at":"src/methods/fallback-receiver/input.ts:5:1","label":"Fallback","members":[{"key":"total","static":true,"at":"src/methods/fallback-receiver/input.ts:5:18","label":"Fallback.total","form":"get","code":"get _() { return 3; }","captures":[]},{"key":"scale","static":true,"at":"src/methods/fallback-receiver/input.ts:5:51","label":"Fallback.scale","form":"method","code":"_(n) { return n; }","captures":[]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/fallback-receiver/input.ts:8:34","label":"main","form":"arrow","code":"() => [(preferred ?? Fallback).scale(4), (preferred || Fallback).total]","captures":[{"name":"preferred","kind":"value","usage":{"members":[["scale",{"call":true}],["total",{"whole":true}]]}},{"name":"Fallback","kind":"value","usage":{"members":[["scale",{"call":true}],["total",{"whole":true}]]},"late":true}]}';
}
