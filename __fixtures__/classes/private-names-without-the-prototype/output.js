// skip-hosts: babel-7-es5-loose (it makes private methods properties of the instance)
import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Vault {
  static {
    _enclose.type(this, _enclose$Vault(), () => ({
      "#code": object => object.#code,
      "#": object => #code in object,
      "#access": () => ({
        "#code": [object => object.#code, (object, value) => {
          object.#code = value;
        }],
        "#twice": [object => object.#twice]
      })
    }));
  }
  #code = 7;
  #twice() {
    return this.#code * 2;
  }
  static open(vault) {
    return vault.#twice();
  }
}
const moved = Object.setPrototypeOf(new Vault(), Object.prototype);
class Token {
  static {
    _enclose.type(this, _enclose$Token(), () => ({
      "#": object => #sign in object,
      "#access": () => ({
        "#sign": [object => object.#sign]
      })
    }));
  }
  #sign() {}
  static isReal(value) {
    return #sign in value;
  }
}
const tokens = [Object.create(Token.prototype), new Token()];
export const main = () => remote(_enclose.fn(() => [Vault.open(moved), tokens.map(Token.isReal)], _enclose$main(), () => ({
  Vault: [() => Vault],
  moved: moved,
  tokens: tokens,
  Token: [() => Token]
})));
function _enclose$Vault() {
  return '{"v":1,"id":"src/classes/private-names-without-the-prototype/input.ts:4:1","at":"src/classes/private-names-without-the-prototype/input.ts:4:1","label":"Vault","members":[{"key":"#twice","private":true,"at":"src/classes/private-names-without-the-prototype/input.ts:4:26","label":"Vault.#twice","form":"method","code":"_() { return this.#code * 2; }","captures":[],"this":{"members":[["#code",{"whole":true},"src/classes/private-names-without-the-prototype/input.ts:4:1"]]},"within":{"classId":"src/classes/private-names-without-the-prototype/input.ts:4:1","privateNames":true}},{"key":"open","static":true,"at":"src/classes/private-names-without-the-prototype/input.ts:4:62","label":"Vault.open","form":"method","code":"_(vault) { return vault.#twice(); }","captures":[],"parameters":[{"members":[["#twice",{"call":true},"src/classes/private-names-without-the-prototype/input.ts:4:1"]]}],"within":{"classId":"src/classes/private-names-without-the-prototype/input.ts:4:1","privateNames":true}}],"construct":{"at":"src/classes/private-names-without-the-prototype/input.ts:4:1","label":"Vault","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    #$enclose_1 = this.#code = 7;\\n}","captures":[],"within":{"classId":"src/classes/private-names-without-the-prototype/input.ts:4:1","privateNames":true}},"privateNames":[{"name":"#code","kind":"field"},{"name":"#twice","kind":"method"}]}';
}
function _enclose$Token() {
  return '{"v":1,"id":"src/classes/private-names-without-the-prototype/input.ts:7:1","at":"src/classes/private-names-without-the-prototype/input.ts:7:1","label":"Token","members":[{"key":"#sign","private":true,"at":"src/classes/private-names-without-the-prototype/input.ts:7:15","label":"Token.#sign","form":"method","code":"_() { }","captures":[]},{"key":"isReal","static":true,"at":"src/classes/private-names-without-the-prototype/input.ts:7:26","label":"Token.isReal","form":"method","code":"_(value) { return #sign in value; }","captures":[],"within":{"classId":"src/classes/private-names-without-the-prototype/input.ts:7:1","privateNames":true}}],"construct":{"at":"src/classes/private-names-without-the-prototype/input.ts:7:1","label":"Token","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n}","captures":[],"within":{"classId":"src/classes/private-names-without-the-prototype/input.ts:7:1","privateNames":true}},"privateNames":[{"name":"#sign","kind":"method"}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/private-names-without-the-prototype/input.ts:10:34","label":"main","form":"arrow","code":"() => [Vault.open(moved), tokens.map(Token.isReal)]","captures":[{"name":"Vault","kind":"value","usage":{"members":[["open",{"call":true}]]},"late":true,"certain":true},{"name":"moved","kind":"value","usage":{"argumentOf":[[["Vault","open"],0]]}},{"name":"tokens","kind":"value","usage":{"members":[["map",{"call":true}]]}},{"name":"Token","kind":"value","usage":{"members":[["isReal",{"argumentOf":[[["tokens","map"],0]]}]]},"late":true,"certain":true}]}';
}
