import * as _enclose from "enclose-ts/marks";
import { remote } from '../support/remote';
import { even } from './even';
export const main = () => remote(_enclose.fn(n => even(n), '{"v":1,"at":"src/reach-import-cycle/input.ts:4:34","label":"main","form":"arrow","code":"n => even(n)","captures":[{"name":"even","kind":"value","usage":{"call":true},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["even"],0]]}]}', () => ({
  even: [() => even]
})), 7);
