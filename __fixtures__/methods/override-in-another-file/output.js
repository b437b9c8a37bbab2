import * as _enclose from "enclose-ts/marks";
import { Base } from './base';
class Loud extends Base {
  static {
    _enclose.type(this, _enclose$Loud(), () => ({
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
function _enclose$Loud() {
  return '{"v":1,"id":"src/methods/override-in-another-file/input.ts:2:1","at":"src/methods/override-in-another-file/input.ts:2:1","label":"Loud","members":[{"key":"format","at":"src/methods/override-in-another-file/input.ts:4:3","label":"Loud.format","form":"method","code":"_(word) { return super.format(word).toUpperCase() + this.#mark; }","captures":[],"this":{"members":[["#mark",{"whole":true},"src/methods/override-in-another-file/input.ts:2:1"]]},"super":{"members":[["format",{"call":true}]]},"parameters":[{"argumentOf":[[["super","format"],0]]}],"within":{"classId":"src/methods/override-in-another-file/input.ts:2:1","privateNames":true}}],"derived":true,"privateNames":[{"name":"#mark","kind":"field"}]}';
}
