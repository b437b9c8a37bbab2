import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
class Money {
  static {
    _enclose.type(this, _enclose$Money(), () => ({
      Money: [() => Money],
      "#cents": object => object.#cents,
      "#": object => #cents in object,
      "#access": () => ({
        "#cents": [object => object.#cents, (object, value) => {
          object.#cents = value;
        }]
      })
    }));
  }
  #cents;
  constructor(cents) {
    if (_enclose.isBlank()) return;
    this.#cents = cents;
  }
  plus(other) {
    return new Money(this.#cents + other.#cents);
  }
  toString() {
    return `${this.#cents}c`;
  }
}
const prices = [new Money(5), new Money(7)];
export const main = () => remote(_enclose.fn(() => [String(prices.reduce((a, b) => a.plus(b))), prices[0] instanceof Money], _enclose$main(), () => ({
  prices: prices,
  Money: [() => Money]
})));
function _enclose$Money() {
  return '{"v":1,"id":"src/classes/whole-instance/input.ts:3:1","at":"src/classes/whole-instance/input.ts:3:1","label":"Money","members":[{"key":"plus","at":"src/classes/whole-instance/input.ts:6:3","label":"Money.plus","form":"method","code":"_(other) { return new Money(this.#cents + other.#cents); }","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"this":{"members":[["#cents",{"whole":true},"src/classes/whole-instance/input.ts:3:1"]]},"parameters":[{"members":[["#cents",{"whole":true},"src/classes/whole-instance/input.ts:3:1"]]}],"within":{"classId":"src/classes/whole-instance/input.ts:3:1","privateNames":true}},{"key":"toString","at":"src/classes/whole-instance/input.ts:7:3","label":"Money.toString","form":"method","code":"_() { return `${this.#cents}c`; }","captures":[],"this":{"members":[["#cents",{"whole":true,"printed":true},"src/classes/whole-instance/input.ts:3:1"]]},"within":{"classId":"src/classes/whole-instance/input.ts:3:1","privateNames":true}}],"construct":{"at":"src/classes/whole-instance/input.ts:3:1","label":"Money","form":"class","code":"class {\\n    #$enclose_0 = $enclose_brand(this);\\n    constructor(cents) { this.#cents = cents; }\\n}","captures":[],"within":{"classId":"src/classes/whole-instance/input.ts:3:1","privateNames":true}},"privateNames":[{"name":"#cents","kind":"field"}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/whole-instance/input.ts:10:34","label":"main","form":"arrow","code":"() => [String(prices.reduce((a, b) => a.plus(b))), prices[0] instanceof Money]","captures":[{"name":"prices","kind":"value","usage":{"members":[["reduce",{"call":true}],["0",{"classTested":true}]]}},{"name":"Money","kind":"value","usage":{"instanceOf":true},"late":true,"certain":true}]}';
}
