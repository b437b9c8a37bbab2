import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Salted {
  static {
    _enclose.type(this, _enclose$Salted(), () => ({
      "#salt": object => object.#salt,
      "#": object => #salt in object
    }));
  }
  #salt = 'pepper';
  link = new Socket();
  run() {
    return remote(_enclose.closure(s => s + this.#salt, _enclose$Salted_run(), () => ({
      "class Salted": () => Salted,
      this: this
    }), () => {
      const salt = this.#salt;
      return [salt];
    }), 'a-');
  }
}
export const main = () => new Salted().run();
function _enclose$Salted() {
  return '{"v":1,"id":"src/basics/private-field/input.ts:4:1","at":"src/basics/private-field/input.ts:4:1","label":"Salted","members":[],"privateNames":[{"name":"#salt","kind":"field"}]}';
}
function _enclose$Salted_run() {
  return '{"v":1,"at":"src/basics/private-field/input.ts:7:25","label":"Salted.run","form":"arrow","code":"s => s + this.#salt","captures":[],"this":{"members":[["#salt",{"whole":true},"src/basics/private-field/input.ts:4:1"]]},"within":{"classId":"src/basics/private-field/input.ts:4:1","anchor":"class Salted","named":true,"privateNames":true},"fields":[{"key":"#salt","private":true,"name":"salt","spans":[[9,19]]}]}';
}
