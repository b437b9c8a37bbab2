// refuses: unserializable-capture readers[0] name
import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
const withValue = (Base, value) => class extends Base {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-mixin-applied-twice/input.ts:5:3","at":"src/found-mixin-applied-twice/input.ts:5:3","label":"withValue","members":[],"derived":true,"privateNames":[{"name":"#value","kind":"field"}]}', () => ({
      "#value": object => object.#value,
      "#": object => #value in object
    }));
  }
  #value = value;
  readers() {
    return [...(super.readers?.() ?? []), _enclose.fn(() => this.#value, '{"v":1,"at":"src/found-mixin-applied-twice/input.ts:7:73","label":"withValue.readers","form":"arrow","code":"() => this.#value","captures":[],"this":{"members":[["#value",{"whole":true},"src/found-mixin-applied-twice/input.ts:5:3"]]},"within":{"classId":"src/found-mixin-applied-twice/input.ts:5:3","anchor":"class 143","privateNames":true}}', () => ({
      "class 143": () => this,
      this: this
    }))];
  }
};
const readers = new (withValue(withValue(class {}, 1), 10))().readers();
export const main = () => remote(_enclose.fn(() => readers.map(read => read()), '{"v":1,"at":"src/found-mixin-applied-twice/input.ts:11:34","label":"main","form":"arrow","code":"() => readers.map((read) => read())","captures":[{"name":"readers","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}', () => ({
  readers: readers
})));
