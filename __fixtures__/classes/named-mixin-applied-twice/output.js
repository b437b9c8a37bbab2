import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const withValue = (Base, value) => class Valued extends Base {
  static {
    _enclose.type(this, _enclose$withValue_Valued(), () => ({
      "#value": object => object.#value,
      "#": object => #value in object
    }));
  }
  #value = value;
  readers() {
    return [...(super.readers?.() ?? []), _enclose.fn(() => this.#value, _enclose$withValue_Valued_readers(), () => ({
      "class Valued": () => Valued,
      this: this
    }))];
  }
};
const readers = new (withValue(withValue(class {}, 1), 10))().readers();
export const main = () => remote(_enclose.fn(() => readers.map(read => read()), _enclose$main(), () => ({
  readers: readers
})));
function _enclose$withValue_Valued() {
  return '{"v":1,"id":"src/classes/named-mixin-applied-twice/input.ts:4:3","at":"src/classes/named-mixin-applied-twice/input.ts:4:3","label":"withValue.Valued","members":[],"derived":true,"privateNames":[{"name":"#value","kind":"field"}]}';
}
function _enclose$withValue_Valued_readers() {
  return '{"v":1,"at":"src/classes/named-mixin-applied-twice/input.ts:6:73","label":"withValue.Valued.readers","form":"arrow","code":"() => this.#value","captures":[],"this":{"members":[["#value",{"whole":true},"src/classes/named-mixin-applied-twice/input.ts:4:3"]]},"within":{"classId":"src/classes/named-mixin-applied-twice/input.ts:4:3","anchor":"class Valued","named":true,"privateNames":true}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/named-mixin-applied-twice/input.ts:10:34","label":"main","form":"arrow","code":"() => readers.map((read) => read())","captures":[{"name":"readers","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
