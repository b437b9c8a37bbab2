import * as _enclose from "enclose-ts/marks";
import { codec, perWorker } from 'enclose-ts';
import { remote } from '../../support/remote';
class Money {
  static {
    _enclose.type(this, _enclose$Money());
  }
  static zero = perWorker(_enclose.fn(() => new Money(0), _enclose$Money_zero(), () => ({
    Money: [() => Money]
  })));
  constructor(cents) {
    this.cents = cents;
  }
}
codec(Money, _enclose.fn(money => money.cents, _enclose$anonymous()), _enclose.fn(cents => new Money(cents), _enclose$anonymous$2(), () => ({
  Money: [() => Money]
})));
const price = new Money(5);
export const main = () => remote(_enclose.fn(() => [price, Money.zero.get()].map(money => [money.cents, money instanceof Money]), _enclose$main(), () => ({
  price: price,
  Money: [() => Money]
})));
function _enclose$Money() {
  return '{"v":1,"id":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:4:1","at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:4:1","label":"Money","members":[],"construct":{"at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:4:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}';
}
function _enclose$Money_zero() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:5:27","label":"Money.zero","form":"arrow","code":"() => new Money(0)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}]}';
}
function _enclose$anonymous() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:8:14","label":"anonymous","form":"arrow","code":"money => money.cents","captures":[],"parameters":[{"members":[["cents",{"whole":true}]]}]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:8:38","label":"anonymous","form":"arrow","code":"cents => new Money(cents)","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["Money"],0,"new"]]}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/class-that-holds-an-instance-per-worker/input.ts:11:34","label":"main","form":"arrow","code":"() => [price, Money.zero.get()].map((money) => [money.cents, money instanceof Money])","captures":[{"name":"price","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"instanceOf":true,"members":[["zero",{"members":[["get",{"call":true}]]}]]},"late":true,"certain":true}]}';
}
