import * as _enclose from "enclose-ts/marks";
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
const price = new Money(5);
export const main = () => remote(_enclose.fn(() => [price, Money.zero].map(money => [money.cents, money instanceof Money]), _enclose$main(), () => ({
  price: price,
  Money: [() => Money]
})));
function _enclose$Money() {
  return '{"v":1,"id":"src/codecs/class-without-a-codec-that-holds-an-instance/input.ts:3:1","at":"src/codecs/class-without-a-codec-that-holds-an-instance/input.ts:3:1","label":"Money","members":[],"construct":{"at":"src/codecs/class-without-a-codec-that-holds-an-instance/input.ts:3:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/class-without-a-codec-that-holds-an-instance/input.ts:9:34","label":"main","form":"arrow","code":"() => [price, Money.zero].map((money) => [money.cents, money instanceof Money])","captures":[{"name":"price","kind":"value","usage":{"whole":true}},{"name":"Money","kind":"value","usage":{"instanceOf":true,"members":[["zero",{"whole":true}]]},"late":true,"certain":true}]}';
}
