// captures: offset
import * as _enclose from "enclose-ts/marks";
_enclose.fn(scale, _enclose$scale(), () => ({
  BASE: [() => BASE]
}));
import { remote } from '../../support/remote';
const BASE = 10;
function scale(n) {
  return n * BASE;
}
export function main() {
  const offset = Number('4');
  return remote(_enclose.fn(n => scale(n) + offset, _enclose$main(), () => ({
    scale: scale,
    offset: offset
  })), 3);
}
function _enclose$scale() {
  return '{"v":1,"at":"src/basics/locals-and-helpers/input.ts:5:1","label":"scale","form":"function","code":"function (n) { return n * BASE; }","captures":[{"name":"BASE","kind":"value","usage":{"whole":true},"late":true,"certain":true}]}';
}
function _enclose$main() {
  return '{"v":1,"at":"src/basics/locals-and-helpers/input.ts:8:17","label":"main","form":"arrow","code":"n => scale(n) + offset","captures":[{"name":"scale","kind":"value","usage":{"call":true}},{"name":"offset","kind":"value","usage":{"whole":true}}],"parameters":[{"argumentOf":[[["scale"],0]]}]}';
}
