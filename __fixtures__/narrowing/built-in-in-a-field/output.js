import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Reader {
  static {
    _enclose.type(this, _enclose$Reader(), () => ({
      "#round": object => object.#round,
      "#": object => #round in object
    }));
  }
  socket = new Socket();
  parse = parseFloat;
  #round = Math.round;
  read(text) {
    return this.#round(this.parse(text));
  }
}
const reader = new Reader();
export const main = () => remote(_enclose.fn(text => reader.read(text), _enclose$main(), () => ({
  reader: reader
})), '2.6 kg');
function _enclose$Reader() {
  return '{"v":1,"id":"src/narrowing/built-in-in-a-field/input.ts:4:1","at":"src/narrowing/built-in-in-a-field/input.ts:4:1","label":"Reader","members":[{"key":"read","at":"src/narrowing/built-in-in-a-field/input.ts:8:3","label":"Reader.read","form":"method","code":"_(text) { return this.#round(this.parse(text)); }","captures":[],"this":{"members":[["#round",{"call":true},"src/narrowing/built-in-in-a-field/input.ts:4:1"],["parse",{"call":true}]]},"parameters":[{"argumentOf":[[["this","parse"],0]]}],"within":{"classId":"src/narrowing/built-in-in-a-field/input.ts:4:1","privateNames":true}}],"privateNames":[{"name":"#round","kind":"field"}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/narrowing/built-in-in-a-field/input.ts:12:34","label":"main","form":"arrow","code":"text => reader.read(text)","captures":[{"name":"reader","kind":"value","usage":{"members":[["read",{"call":true}]]}}],"parameters":[{"argumentOf":[[["reader","read"],0]]}]}';
}
