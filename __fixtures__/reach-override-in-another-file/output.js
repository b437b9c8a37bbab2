import * as _enclose from "enclose-ts/marks";
import { Base } from './base';
class Loud extends Base {
  static {
    _enclose.type(this, '{"v":1,"id":"src/reach-override-in-another-file/input.ts:2:1","at":"src/reach-override-in-another-file/input.ts:2:1","label":"Loud","members":[{"key":"format","at":"src/reach-override-in-another-file/input.ts:4:3","label":"Loud.format","form":"method","code":"_(word) { return super.format(word).toUpperCase() + this.#mark; }","captures":[],"this":{"members":[["#mark",{"whole":true},"src/reach-override-in-another-file/input.ts:2:1"]]},"super":{"members":[["format",{"call":true}]]},"parameters":[{"argumentOf":[[["super","format"],0]]}],"within":{"classId":"src/reach-override-in-another-file/input.ts:2:1","privateNames":true}}],"derived":true,"privateNames":[{"name":"#mark","kind":"field"}]}', () => ({
      "#mark": object => object.#mark,
      "#": object => #mark in object
    }));
  }
  #mark = '!';
  format(word) {
    return super.format(word).toUpperCase() + this.#mark;
  }
}
export const main = async () => [await new Base().run('a'), await new Loud().run('a')];
