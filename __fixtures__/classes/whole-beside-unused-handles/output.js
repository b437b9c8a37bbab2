// Nothing calls `audit` or reads `Money.link`, so their sockets stay behind.
import * as _enclose from "enclose-ts/marks";
_enclose.imported(() => Socket, "node:net", "Socket");
import { Socket } from 'node:net';
import { remote } from '../../support/remote';
const logger = new Socket();
class Money {
  static {
    _enclose.type(this, _enclose$Money(), () => ({
      logger: logger,
      Money: [() => Money]
    }));
  }
  static link = new Socket();
  constructor(cents) {
    this.cents = cents;
  }
  audit() {
    logger.write('x');
  }
  twice() {
    return new Money(this.cents * 2);
  }
}
const prices = [new Money(2)];
export const main = () => remote(_enclose.fn(() => prices.map(p => p.twice().cents), _enclose$main(), () => ({
  prices: prices
})));
function _enclose$Money() {
  return '{"v":1,"id":"src/classes/whole-beside-unused-handles/input.ts:7:1","at":"src/classes/whole-beside-unused-handles/input.ts:7:1","label":"Money","members":[{"key":"audit","at":"src/classes/whole-beside-unused-handles/input.ts:10:3","label":"Money.audit","form":"method","code":"_() {\\n    logger.write(\'x\');\\n}","captures":[{"name":"logger","kind":"value","usage":{"members":[["write",{"call":true}]]}}]},{"key":"twice","at":"src/classes/whole-beside-unused-handles/input.ts:13:3","label":"Money.twice","form":"method","code":"_() {\\n    return new Money(this.cents * 2);\\n}","captures":[{"name":"Money","kind":"value","usage":{"construct":true},"late":true,"certain":true}],"this":{"members":[["cents",{"whole":true}]]}}],"construct":{"at":"src/classes/whole-beside-unused-handles/input.ts:7:1","label":"Money","form":"class","code":"class {\\n    constructor(cents) {\\n        this.cents = cents;\\n    }\\n}","captures":[]}}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/classes/whole-beside-unused-handles/input.ts:20:34","label":"main","form":"arrow","code":"() => prices.map((p) => p.twice().cents)","captures":[{"name":"prices","kind":"value","usage":{"members":[["map",{"call":true}]]}}]}';
}
