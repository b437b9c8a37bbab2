// refuses: unserializable-capture Money.zero decode perWorker
import * as _enclose from "enclose-ts/marks";
import { codec } from 'enclose-ts';
import { remote } from '../../support/remote';
class Money {
  static {
    _enclose.type(this, _enclose$Money());
  }
  static zero = new Money(0);
  constructor(cents) {
    this.cents = cents;
  }
}
codec(Money, _enclose.fn(money => money.cents, _enclose$anonymous()), _enclose.fn(cents => new Money(cents), _enclose$anonymous$2(), () => ({
  Money: [() => Money]
})));
const price = new Money(5);
export const main = () => remote(_enclose.fn(() => [price, Money.zero].map(money => money.cents), _enclose$main(), () => ({
  price: price,
  Money: [() => Money]
})));
function _enclose$Money() {
  return '{"v":1,"id":"src/codecs/class-that-holds-an-instance/input.ts:5:1","at":"src/codecs/class-that-holds-an-instance/input.ts:5:1","label":"Money","members":[],"construct":{"at":"src/codecs/class-that-holds-an-instance/input.ts:5:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance/input.ts:9:14","label":"anonymous","form":"arrow","code":"money => money.cents","captures":[],"parameters":[{"members":[["cents",{"whole":true}]]}]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance/input.ts:9:38","label":"anonymous","form":"arrow","code":"cents => new Money(cents)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Money"],0,"new"]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance/input.ts:12:34","label":"main","form":"arrow","code":"() => [price, Money.zero].map((money) => money.cents)","captures":[{"name":"price","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"members":[["zero",{"whole":true}]]},"late":true,"certain":true}]}';
}
