import * as _enclose from "enclose-ts/marks";
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
class Vault {
  static {
    _enclose.type(this, _enclose$Vault(), () => ({
      Vault: [() => Vault],
      "#base": object => object.#base,
      "#code": object => object.#code,
      "#": object => #code in object
    }));
  }
  link = new Socket();
  static #base = 10;
  static #twice(n) {
    return n * 2;
  }
  #code = 7;
  get #masked() {
    return this.#code + Vault.#base;
  }
  #mix(n) {
    return Vault.#twice(n) + this.#masked;
  }
  bound = _enclose.bindable(_enclose.privateMethod(this.#mix, Vault, "src/classes/private-members/input.ts:4:1", "#mix", true)).bind(this);
  has(other) {
    return #code in other;
  }
  async run() {
    return [await remote(_enclose.fn(n => [this.#mix(n), this.has({})], _enclose$Vault_run(), () => ({
      "class Vault": () => Vault,
      this: this
    })), 1), await remote(this.bound, 2)];
  }
}
export const main = () => new Vault().run();
function _enclose$Vault() {
  return '{"v":1,"id":"src/classes/private-members/input.ts:4:1","at":"src/classes/private-members/input.ts:4:1","label":"Vault","members":[{"key":"#twice","static":true,"private":true,"at":"src/classes/private-members/input.ts:7:3","label":"Vault.#twice","form":"method","code":"_(n) {\\n    return n * 2;\\n}","captures":[]},{"key":"#masked","private":true,"at":"src/classes/private-members/input.ts:11:3","label":"Vault.#masked","form":"get","code":"get _() {\\n    return this.#code + Vault.#base;\\n}","captures":[{"name":"Vault","kind":"value","usage":{"members":[["#base",{"whole":true},"src/classes/private-members/input.ts:4:1"]]},"late":true,"certain":true}],"this":{"members":[["#code",{"whole":true},"src/classes/private-members/input.ts:4:1"]]},"within":{"classId":"src/classes/private-members/input.ts:4:1","privateNames":true}},{"key":"#mix","private":true,"at":"src/classes/private-members/input.ts:14:3","label":"Vault.#mix","form":"method","code":"_(n) {\\n    return Vault.#twice(n) + this.#masked;\\n}","captures":[{"name":"Vault","kind":"value","usage":{"members":[["#twice",{"call":true},"src/classes/private-members/input.ts:4:1"]]},"late":true,"certain":true}],"this":{"members":[["#masked",{"whole":true},"src/classes/private-members/input.ts:4:1"]]},"parameters":[{"argumentOf":[[["Vault","#twice"],0]]}],"within":{"classId":"src/classes/private-members/input.ts:4:1","privateNames":true}},{"key":"has","at":"src/classes/private-members/input.ts:18:3","label":"Vault.has","form":"method","code":"_(other) {\\n    return #code in other;\\n}","captures":[],"within":{"classId":"src/classes/private-members/input.ts:4:1","privateNames":true}}],"privateNames":[{"name":"#base","kind":"field","static":true},{"name":"#twice","kind":"method","static":true},{"name":"#code","kind":"field"},{"name":"#masked","kind":"accessor"},{"name":"#mix","kind":"method"}]}';
}
function _enclose$Vault_run() {
  return '{"v":1,"at":"src/classes/private-members/input.ts:22:26","label":"Vault.run","form":"arrow","code":"n => [this.#mix(n), this.has({})]","captures":[],"this":{"members":[["#mix",{"call":true},"src/classes/private-members/input.ts:4:1"],["has",{"call":true}]]},"parameters":[{"argumentOf":[[["this","#mix"],0]]}],"within":{"classId":"src/classes/private-members/input.ts:4:1","anchor":"class Vault","named":true,"privateNames":true}}';
}
