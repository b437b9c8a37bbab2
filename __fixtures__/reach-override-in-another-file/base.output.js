import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../support/remote';
const SEPARATOR = ': ';
export class Base {
  static {
    _enclose.type(this, '{"v":1,"id":"src/reach-override-in-another-file/base.ts:5:1","at":"src/reach-override-in-another-file/base.ts:5:1","label":"Base","members":[{"key":"format","at":"src/reach-override-in-another-file/base.ts:8:3","label":"Base.format","form":"method","code":"_(word) { return this.#prefix + SEPARATOR + word; }","captures":[{"name":"SEPARATOR","kind":"value","usage":{"whole":true}}],"this":{"members":[["#prefix",{"whole":true},"src/reach-override-in-another-file/base.ts:5:1"]]},"within":{"classId":"src/reach-override-in-another-file/base.ts:5:1","privateNames":true}}],"privateNames":[{"name":"#prefix","kind":"field"}]}', () => ({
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
    return remote(_enclose.fn(w => this.format(w), '{"v":1,"at":"src/reach-override-in-another-file/base.ts:9:37","label":"Base.run","form":"arrow","code":"w => this.format(w)","captures":[],"this":{"members":[["format",{"call":true}]]},"parameters":[{"argumentOf":[[["this","format"],0]]}]}', () => ({
      this: this
    })), word);
  }
}
