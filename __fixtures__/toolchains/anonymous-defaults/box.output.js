import * as _enclose from "enclose-ts/marks";
export default class {
  static {
    _enclose.type(this, _enclose$default(), () => ({
      "#value": object => object.#value,
      "#": object => #value in object,
      "#access": () => ({
        "#value": [object => object.#value, (object, value) => {
          object.#value = value;
        }]
      })
    }));
  }
  #value = 2;
  get value() {
    return this.#value;
  }
}
function _enclose$default() {
  return '{"v":1,"id":"src/toolchains/anonymous-defaults/box.ts:1:1","at":"src/toolchains/anonymous-defaults/box.ts:1:1","label":"default","members":[{"key":"value","at":"src/toolchains/anonymous-defaults/box.ts:3:3","label":"default.value","form":"get","code":"get _() { return this.#value; }","captures":[],"this":{"members":[["#value",{"whole":true},"src/toolchains/anonymous-defaults/box.ts:1:1"]]},"within":{"classId":"src/toolchains/anonymous-defaults/box.ts:1:1","privateNames":true}}],"construct":{"at":"src/toolchains/anonymous-defaults/box.ts:1:1","label":"default","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#value = 2;\\n}","captures":[],"within":{"classId":"src/toolchains/anonymous-defaults/box.ts:1:1","privateNames":true}},"privateNames":[{"name":"#value","kind":"field"}]}';
}
