import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
const withValue = (Base, value) => class Valued extends Base {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-named-mixin-applied-twice/input.ts:4:3","at":"src/found-named-mixin-applied-twice/input.ts:4:3","label":"withValue.Valued","members":[],"derived":true,"privateNames":[{"name":"#value","kind":"field"}]}', () => ({
      "#value": object => object.#value,
      "#": object => #value in object
    }));
  }
  #value = value;
  readers() {
    return [...(super.readers?.() ?? []), _enclose.fn(() => this.#value, '{"v":1,"at":"src/found-named-mixin-applied-twice/input.ts:6:73","label":"withValue.Valued.readers","form":"arrow","code":"() => this.#value","captures":[],"this":{"members":[["#value",{"whole":true},"src/found-named-mixin-applied-twice/input.ts:4:3"]]},"within":{"classId":"src/found-named-mixin-applied-twice/input.ts:4:3","anchor":"class Valued","named":true,"privateNames":true}}', () => ({
      "class Valued": () => Valued,
      this: this
    }))];
  }
};
const readers = new (withValue(withValue(class {}, 1), 10))().readers();
export const main = () => remote(_enclose.fn(() => readers.map(read => read()), '{"v":1,"at":"src/found-named-mixin-applied-twice/input.ts:10:34","label":"main","form":"arrow","code":"() => readers.map((read) => read())","captures":[{"name":"readers","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}', () => ({
  readers: readers
})));
