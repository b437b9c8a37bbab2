import * as _enclose from "enclose-ts/marks";
import { codec, perWorker } from 'enclose-ts';
import { remote } from '../support/remote';
class Money {
  static {
    _enclose.type(this, '{"v":1,"id":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:4:1","at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:4:1","label":"Money","members":[],"construct":{"at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:4:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}');
  }
  static zero = perWorker(_enclose.fn(() => new Money(0), '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:5:27","label":"Money.zero","form":"arrow","code":"() => new Money(0)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}', () => ({
    Money: [() => Money]
  })));
  constructor(cents) {
    this.cents = cents;
  }
}
codec(Money, _enclose.fn(money => money.cents, '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:8:14","label":"anonymous","form":"arrow","code":"money => money.cents","captures":[],"parameters":[{"members":[["cents",{"whole":true}]]}]}'), _enclose.fn(cents => new Money(cents), '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:8:38","label":"anonymous","form":"arrow","code":"cents => new Money(cents)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Money"],0,"new"]]}]}', () => ({
  Money: [() => Money]
})));
const price = new Money(5);
export const main = () => remote(_enclose.fn(() => [price, Money.zero.get()].map(money => [money.cents, money instanceof Money]), '{"v":1,"at":"src/found-codec-of-a-class-that-holds-an-instance-per-worker/input.ts:11:34","label":"main","form":"arrow","code":"() => [price, Money.zero.get()].map((money) => [money.cents, money instanceof Money])","captures":[{"name":"price","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"instanceOf":true,"members":[["zero",{"members":[["get",{"call":true}]]}]]},"late":true,"certain":true}]}', () => ({
  price: price,
  Money: [() => Money]
})));
