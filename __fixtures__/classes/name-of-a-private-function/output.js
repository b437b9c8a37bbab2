import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Steps {
  static {
    _enclose.type(this, _enclose$Steps(), () => ({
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
  }["#first"], _enclose$Steps_first());
  name() {
    return this.#first.name;
  }
}
export const main = () => remote(_enclose.fn(() => new Steps().name(), _enclose$main(), () => ({
  Steps: [() => Steps]
})));
function _enclose$Steps() {
  return '{"v":1,"id":"src/classes/name-of-a-private-function/input.ts:3:1","at":"src/classes/name-of-a-private-function/input.ts:3:1","label":"Steps","members":[{"key":"name","at":"src/classes/name-of-a-private-function/input.ts:3:33","label":"Steps.name","form":"method","code":"_() { return this.#first.name; }","captures":[],"this":{"members":[["#first",{"members":[["name",{"whole":true}]]},"src/classes/name-of-a-private-function/input.ts:3:1"]]},"within":{"classId":"src/classes/name-of-a-private-function/input.ts:3:1","privateNames":true}}],"construct":{"at":"src/classes/name-of-a-private-function/input.ts:3:1","label":"Steps","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#first = { \\"#first\\": () => 1 }[\\"#first\\"];\\n}","captures":[],"within":{"classId":"src/classes/name-of-a-private-function/input.ts:3:1","privateNames":true}},"privateNames":[{"name":"#first","kind":"field"}]}';
}
function _enclose$Steps_first() {
  return '{"v":1,"at":"src/classes/name-of-a-private-function/input.ts:3:24","label":"Steps.#first","form":"arrow","code":"() => 1","captures":[]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/name-of-a-private-function/input.ts:5:34","label":"main","form":"arrow","code":"() => new Steps().name()","captures":[{"name":"Steps","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
