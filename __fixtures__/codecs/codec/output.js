import * as _enclose from "enclose-ts/marks";
import { codec } from 'enclose-ts';
import { remote } from '../../support/remote';
import Decimal from 'decimal.js';
codec(Decimal, _enclose.fn(value => value.toString(), _enclose$anonymous()), _enclose.fn(text => new Decimal(text), _enclose$anonymous$2(), () => ({
  Decimal: [() => Decimal]
})));
const rate = new Decimal('0.1');
export const main = () => remote(_enclose.fn(n => rate.plus(n).toString(), _enclose$main(), () => ({
  rate: rate
})), '0.2');
function _enclose$anonymous() {
  return '{"v":1,"at":"src/codecs/codec/input.ts:4:16","label":"anonymous","form":"arrow","code":"value => value.toString()","captures":[],"parameters":[{"members":[["toString",{"call":true}]]}]}';
}
function _enclose$anonymous$2() {
  return '{"v":1,"at":"src/codecs/codec/input.ts:4:45","label":"anonymous","form":"arrow","code":"text => new Decimal(text)","captures":[{"name":"Decimal","kind":"import","module":"decimal.js","export":"default"}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/codecs/codec/input.ts:6:34","label":"main","form":"arrow","code":"n => rate.plus(n).toString()","captures":[{"name":"rate","kind":"value","usage":{"members":[["plus",{"call":true}]]}}],"parameters":[{"argumentOf":[[["rate","plus"],0]]}]}';
}
