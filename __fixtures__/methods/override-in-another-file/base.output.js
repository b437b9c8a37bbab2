import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const SEPARATOR = ': ';
export class Base {
  static {
    _enclose.type(this, _enclose$Base(), () => ({
      SEPARATOR: SEPARATOR,
      "#prefix": object => object.#prefix,
      "#": object => #prefix in object
    }));
  }
  link = new Socket();
  #prefix = 'word';
  format(word) {
    return this.#prefix + SEPARATOR + word;
  }
  run(word) {
    return remote(_enclose.fn(w => this.format(w), _enclose$Base_run(), () => ({
      this: this
    })), word);
  }
}
function _enclose$Base() {
  return '{"v":1,"id":"src/methods/override-in-another-file/base.ts:5:1","at":"src/methods/override-in-another-file/base.ts:5:1","label":"Base","members":[{"key":"format","at":"src/methods/override-in-another-file/base.ts:8:3","label":"Base.format","form":"method","code":"_(word) { return this.#prefix + SEPARATOR + word; }","captures":[{"name":"SEPARATOR","kind":"value","usage":{"whole":true}}],"this":{"members":[["#prefix",{"whole":true},"src/methods/override-in-another-file/base.ts:5:1"]]},"within":{"classId":"src/methods/override-in-another-file/base.ts:5:1","privateNames":true}}],"privateNames":[{"name":"#prefix","kind":"field"}]}';
}
function _enclose$Base_run() {
  return '{"v":1,"at":"src/methods/override-in-another-file/base.ts:9:37","label":"Base.run","form":"arrow","code":"w => this.format(w)","captures":[],"this":{"members":[["format",{"call":true}]]},"parameters":[{"argumentOf":[[["this","format"],0]]}]}';
}
