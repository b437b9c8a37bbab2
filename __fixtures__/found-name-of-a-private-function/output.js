import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
class Steps {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-name-of-a-private-function/input.ts:3:1","at":"src/found-name-of-a-private-function/input.ts:3:1","label":"Steps","members":[{"key":"name","at":"src/found-name-of-a-private-function/input.ts:3:33","label":"Steps.name","form":"method","code":"_() { return this.#first.name; }","captures":[],"this":{"members":[["#first",{"members":[["name",{"whole":true}]]},"src/found-name-of-a-private-function/input.ts:3:1"]]},"within":{"classId":"src/found-name-of-a-private-function/input.ts:3:1","privateNames":true}}],"construct":{"at":"src/found-name-of-a-private-function/input.ts:3:1","label":"Steps","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#first = { \\"#first\\": () => 1 }[\\"#first\\"];\\n}","captures":[],"within":{"classId":"src/found-name-of-a-private-function/input.ts:3:1","privateNames":true}},"privateNames":[{"name":"#first","kind":"field"}]}', () => ({
      "#first": object => object.#first,
      "#": object => #first in object,
      "#access": () => ({
        "#first": [object => object.#first, (object, value) => {
          object.#first = value;
        }]
      })
    }));
  }
  #first = _enclose.fn({
    "#first": () => 1
  }["#first"], '{"v":1,"at":"src/found-name-of-a-private-function/input.ts:3:24","label":"Steps.#first","form":"arrow","code":"() => 1","captures":[]}');
  name() {
    return this.#first.name;
  }
}
export const main = () => remote(_enclose.fn(() => new Steps().name(), '{"v":1,"at":"src/found-name-of-a-private-function/input.ts:5:34","label":"main","form":"arrow","code":"() => new Steps().name()","captures":[{"name":"Steps","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({
  Steps: [() => Steps]
})));
