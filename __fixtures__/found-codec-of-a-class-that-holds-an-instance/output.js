// refuses: unserializable-capture Money.zero decode perWorker
import * as _enclose from "enclose-ts/marks";
import { codec } from 'enclose-ts';
import { remote } from '../support/remote';
class Money {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:5:1","at":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:5:1","label":"Money","members":[],"construct":{"at":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:5:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}');
  }
  static zero = new Money(0);
  constructor(cents) {
    this.cents = cents;
  }
}
codec(Money, _enclose.fn(money => money.cents, '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:9:14","label":"anonymous","form":"arrow","code":"money => money.cents","captures":[],"parameters":[{"members":[["cents",{"whole":true}]]}]}'), _enclose.fn(cents => new Money(cents), '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:9:38","label":"anonymous","form":"arrow","code":"cents => new Money(cents)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Money"],0,"new"]]}]}', () => ({
  Money: [() => Money]
})));
const price = new Money(5);
export const main = () => remote(_enclose.fn(() => [price, Money.zero].map(money => money.cents), '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance/input.ts:12:34","label":"main","form":"arrow","code":"() => [price, Money.zero].map((money) => money.cents)","captures":[{"name":"price","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"members":[["zero",{"whole":true}]]},"late":true,"certain":true}]}', () => ({
  price: price,
  Money: [() => Money]
})));
