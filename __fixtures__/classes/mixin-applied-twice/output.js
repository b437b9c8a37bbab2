// refuses: unserializable-capture readers[0] name
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
const withValue = (Base, value) => class extends Base {
  static {
    _enclose.type(this, _enclose$withValue(), () => ({
      "#value": object => object.#value,
      "#": object => #value in object
    }));
  }
  #value = value;
  readers() {
    return [...(super.readers?.() ?? []), _enclose.fn(() => this.#value, _enclose$withValue_readers(), () => ({
      "class 146": () => this,
      this: this
    }))];
  }
};
const readers = new (withValue(withValue(class {}, 1), 10))().readers();
export const main = () => remote(_enclose.fn(() => readers.map(read => read()), _enclose$main(), () => ({
  readers: readers
})));
function _enclose$withValue() {
  return '{"v":1,"id":"src/classes/mixin-applied-twice/input.ts:5:3","at":"src/classes/mixin-applied-twice/input.ts:5:3","label":"withValue","members":[],"derived":true,"privateNames":[{"name":"#value","kind":"field"}]}';
}
function _enclose$withValue_readers() {
  return '{"v":1,"at":"src/classes/mixin-applied-twice/input.ts:7:73","label":"withValue.readers","form":"arrow","code":"() => this.#value","captures":[],"this":{"members":[["#value",{"whole":true},"src/classes/mixin-applied-twice/input.ts:5:3"]]},"within":{"classId":"src/classes/mixin-applied-twice/input.ts:5:3","anchor":"class 146","privateNames":true}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/mixin-applied-twice/input.ts:11:34","label":"main","form":"arrow","code":"() => readers.map((read) => read())","captures":[{"name":"readers","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
