import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Scaler {
  static {
    _enclose.type(this, _enclose$Scaler());
  }
  socket = new Socket();
  factor = 2;
  scale(n) {
    return n * this.factor;
  }
  scaleAll(list) {
    return list.map(this.scale.bind(this));
  }
}
const scaler = new Scaler();
export const main = () => remote(_enclose.fn(list => scaler.scaleAll(list), _enclose$main(), () => ({
  scaler: scaler
})), [1, 2]);
function _enclose$Scaler() {
  return '{"v":1,"id":"src/methods/bind-in-a-method/input.ts:4:1","at":"src/methods/bind-in-a-method/input.ts:4:1","label":"Scaler","members":[{"key":"scale","at":"src/methods/bind-in-a-method/input.ts:7:3","label":"Scaler.scale","form":"method","code":"_(n) { return n * this.factor; }","captures":[],"this":{"members":[["factor",{"whole":true}]]}},{"key":"scaleAll","at":"src/methods/bind-in-a-method/input.ts:8:3","label":"Scaler.scaleAll","form":"method","code":"_(list) { return list.map(this.scale.bind(this)); }","captures":[],"this":{"members":[["scale",{"members":[["bind",{"call":true}]]}]],"receiverOf":[["this","scale"]]},"parameters":[{"members":[["map",{"call":true}]]}]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/methods/bind-in-a-method/input.ts:12:34","label":"main","form":"arrow","code":"list => scaler.scaleAll(list)","captures":[{"name":"scaler","kind":"value","usage":{"members":[["scaleAll",{"call":true}]]}}],"parameters":[{"argumentOf":[[["scaler","scaleAll"],0]]}]}';
}
