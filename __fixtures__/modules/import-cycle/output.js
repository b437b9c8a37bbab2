import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import { even } from './even';
export const main = () => remote(_enclose.fn(n => even(n), _enclose$main(), () => ({
  even: [() => even]
})), 7);
function _enclose$main() {
  return '{"v":1,"at":"src/modules/import-cycle/input.ts:4:34","label":"main","form":"arrow","code":"n => even(n)","captures":[{"name":"even","kind":"value","usage":{"call":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["even"],0]]}]}';
}
