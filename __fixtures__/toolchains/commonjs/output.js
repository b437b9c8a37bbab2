import * as _enclose from "enclose-ts/marks";
import { remote } from '../../support/remote';
import tools from './scale.cjs';
export const main = () => remote(_enclose.fn(n => tools.scale(n), _enclose$main(), () => ({
  tools: [() => tools]
})), 2);
function _enclose$main() {
  return '{"v":1,"at":"src/toolchains/commonjs/input.ts:4:34","label":"main","form":"arrow","code":"n => tools.scale(n)","captures":[{"name":"tools","kind":"namespace","usage":{"members":[["scale",{"call":true}]]},"late":true,"certain":true}],"parameters":[{"argumentOf":[[["tools","scale"],0]]}]}';
}
