import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import { configure, price } from './lib';
export function main() {
  configure(3);
  return remote(_enclose.fn(n => price(n), _enclose$main(), () => ({
    price: [() => price]
  })), 2);
}
function _enclose$main() {
  return '{"v":1,"at":"src/modules/imported-helper/input.ts:5:17","label":"main","form":"arrow","code":"n => price(n)","captures":[{"name":"price","kind":"value","usage":{"call":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["price"],0]]}]}';
}
